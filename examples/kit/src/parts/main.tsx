// parts.html shows every variant at rest, and parts.html?part=menu one component. The visual tests
// take their pictures here.
import { $box } from 'mixcss';
import { Box, ColumnBox } from 'mixcss/react';
import { Direction } from 'radix-ui';
import { createRoot } from 'react-dom/client';
import { Overlays } from '../kit/index.ts';
import { column } from '../kit/shared.css.ts';
import { color, iris, moss } from '../kit/theme.css.ts';
import { OVERLAYS, PARTS } from './parts.tsx';

const query = new URLSearchParams(location.search);
const name = query.get('part') ?? '';
const dir = query.get('dir') === 'rtl' ? 'rtl' : 'ltr';
document.dir = dir;
document.documentElement.className = query.get('theme') === 'moss' ? moss : iris;

const stage = $box.maxWidth(440).paddingAll(16).color(color.surface());

createRoot(document.getElementById('app')!).render(
  <Direction.Provider dir={dir}>
    {/* A transform makes the stage the frame of what is fixed, so overlays stay in the picture. */}
    <Box as="main" style={[stage, name in OVERLAYS && $box.height(260).translate(0, 0)]}>
      <Overlays>
        {OVERLAYS[name] ?? PARTS[name] ?? (
          <ColumnBox style={column.spacing(16)}>
            {Object.entries(PARTS).map(([key, part]) => (
              <div key={key}>{part}</div>
            ))}
          </ColumnBox>
        )}
      </Overlays>
    </Box>
  </Direction.Provider>,
);
