import { $box } from 'mixcss';
import { Box, RowBox } from 'mixcss/react';
import { use } from 'react';
import {
  Button,
  Card,
  CardHeader,
  CardNote,
  CardTitle,
  Icon,
  Menu,
  MenuItem,
  Theme,
} from '../kit/index.ts';
import { row } from '../kit/shared.css.ts';
import { color, iris, moss } from '../kit/theme.css.ts';
import { useAppearance } from './appearance.tsx';
import { NotifyContext } from './notices.ts';

const meter = $box.height(6).borderRounded(Infinity);

/** An island in the other theme and brightness. Its menu keeps both, though it opens in a portal. */
export function Plan() {
  const notify = use(NotifyContext);
  const { theme, isDark } = useAppearance();
  const trigger = (
    <Button size="small">
      Upgrade <Icon name="chevron" />
    </Button>
  );
  return (
    <Theme theme={theme === 'iris' ? moss : iris} brightness={isDark ? 'light' : 'dark'}>
      <Card as="section" aria-label="Plan">
        <RowBox style={row.mainAxisAlignment('spaceBetween').spacing(8)}>
          <CardHeader>
            <CardTitle>Free plan</CardTitle>
            <CardNote>Used 720 of 1,000 minutes</CardNote>
          </CardHeader>
          <Menu align="end" trigger={trigger}>
            {['Team', 'Company'].map((plan) => (
              <MenuItem key={plan} onSelect={() => notify({ title: 'Plan changed', text: plan })}>
                {plan}
              </MenuItem>
            ))}
          </Menu>
        </RowBox>
        <Box style={meter.color(color.washStrong())}>
          <Box style={meter.width('72%').color(color.accent())} />
        </Box>
      </Card>
    </Theme>
  );
}
