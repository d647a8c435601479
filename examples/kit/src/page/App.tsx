import { $box, $grid, $text, GridTrack } from 'mixcss';
import { Box, ColumnBox, GridBox, RowBox, Spacer, StyledText } from 'mixcss/react';
import { Direction } from 'radix-ui';
import { useLayoutEffect, useRef, useState } from 'react';
import { Badge, Icon, Overlays, Toast } from '../kit/index.ts';
import { column, note, row, type } from '../kit/shared.css.ts';
import { color, radius } from '../kit/theme.css.ts';
import { AppearanceControls } from './appearance.tsx';
import { Deployments } from './Deployments.tsx';
import { Figures } from './Figures.tsx';
import { Cluster } from './layout.tsx';
import { NewProject } from './NewProject.tsx';
import { NotifyContext, type Notice } from './notices.ts';
import { Plan } from './Plan.tsx';
import { Settings } from './Settings.tsx';

const stack = column.spacing(20);

const logo = $box
  .size(30)
  .alignment('center')
  .color(color.accent())
  .borderRounded(radius.field())
  .textStyle($text.color(color.onAccent()));

const columns = $grid
  .columns([GridTrack.fr(1)])
  .gap(20)
  .onDesktop($grid.columns([GridTrack.fr(1), 340]));

export function App() {
  const [dir, setDir] = useState<'ltr' | 'rtl'>('ltr');
  useLayoutEffect(() => void (document.dir = dir), [dir]);

  const [notices, setNotices] = useState<(Notice & { id: number })[]>([]);
  const count = useRef(0);
  const notify = (notice: Notice) => {
    const id = count.current++;
    setNotices((earlier) => [...earlier.slice(-2), { ...notice, id }]);
  };

  return (
    <Direction.Provider dir={dir}>
      <Box
        as="main"
        style={$box.maxWidth(1200).marginX('auto').paddingAll(24).onMobile($box.paddingAll(16))}
      >
        <Overlays>
          <NotifyContext value={notify}>
            <ColumnBox style={stack}>
              <RowBox
                style={row.spacing(10).paddingBottom(20).borderBottom({ color: color.line() })}
              >
                <Box style={logo}>
                  <Icon name="layers" />
                </Box>
                <StyledText style={type.title} text="Kit" />
                <Badge tone="accent">mixcss</Badge>
                <Spacer />
                <AppearanceControls onFlip={() => setDir(dir === 'ltr' ? 'rtl' : 'ltr')} />
              </RowBox>
              <Cluster>
                <Box style={$box.grow(1)}>
                  <Box
                    as="h1"
                    style={$box.marginAll(0).textStyle(type.title.fontSize(24).letterSpacing(-0.6))}
                  >
                    Overview
                  </Box>
                  <Box as="p" style={note}>
                    What shipped this week, and how it is doing
                  </Box>
                </Box>
                <NewProject />
              </Cluster>
              <GridBox style={columns}>
                <ColumnBox style={stack}>
                  <Figures />
                  <Deployments />
                </ColumnBox>
                <ColumnBox style={stack}>
                  <Settings />
                  <Plan />
                </ColumnBox>
              </GridBox>
            </ColumnBox>
            {notices.map(({ id, text, ...notice }) => (
              <Toast key={id} {...notice}>
                {text}
              </Toast>
            ))}
          </NotifyContext>
        </Overlays>
      </Box>
    </Direction.Provider>
  );
}
