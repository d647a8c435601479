import { $box, $grid } from 'mixcss';
import { Box, GridBox, RowBox, StyledText } from 'mixcss/react';
import { Badge, Card } from '../kit/index.ts';
import { column, row, type } from '../kit/shared.css.ts';
import { color } from '../kit/theme.css.ts';
import { Muted } from './layout.tsx';

const FIGURES = [
  {
    name: 'Requests',
    value: '2.4M',
    change: '+12%',
    tone: 'success',
    days: [34, 46, 40, 58, 52, 44, 66, 60, 78, 70, 84, 100],
  },
  {
    name: 'Build time',
    value: '41s',
    change: '−8%',
    tone: 'success',
    days: [100, 88, 94, 80, 84, 72, 76, 64, 70, 58, 60, 54],
  },
  {
    name: 'Errors',
    value: '0.21%',
    change: '+3%',
    tone: 'warning',
    days: [42, 36, 50, 40, 92, 62, 44, 38, 46, 42, 54, 60],
  },
] as const;

const bar = $box.grow(1).borderRounded(3).color(color.accent().withOpacity(0.22));

export const Figures = () => (
  <GridBox style={$grid.autoFit(180).gap(20)}>
    {FIGURES.map(({ name, value, change, tone, days }) => (
      <Card key={name} style={column.spacing(4)}>
        <RowBox style={row.mainAxisAlignment('spaceBetween')}>
          <Muted text={name} />
          <Badge tone={tone}>
            <bdi dir="ltr">{change}</bdi>
          </Badge>
        </RowBox>
        <StyledText style={type.title.fontSize(28).height(1.2).letterSpacing(-0.8)} text={value} />
        <RowBox
          aria-hidden
          style={row.height(40).marginTop(10).spacing(4).crossAxisAlignment('end')}
        >
          {days.map((share, day) => (
            <Box
              key={day}
              style={[
                bar,
                day === days.length - 1 && $box.color(color.accent()),
                { height: `${share}%` },
              ]}
            />
          ))}
        </RowBox>
      </Card>
    ))}
  </GridBox>
);
