import { invalid } from '../../errors.ts';
import { splitCss } from '../../values/css-text.ts';
import type { Declarations } from '../../values/field.ts';
import { areas, GridTrack, track, trackCss, tracks } from '../../values/grid.ts';
import { distance, type Length } from '../../values/scalars.ts';
import { group, type Assignment } from '../definition.ts';
import { field, output } from '../field.ts';
import { across, down } from './placement.ts';
import { alignment, layout, probes } from './sizing.ts';

/** Browsers lay out no more tracks than this for sure. */
const MAX_TRACKS = 1000;

function repeated(list: string): string {
  const [first, ...others] = splitCss(list, / /);
  const areEqual =
    others.length > 0 && !list.includes('var(--_') && others.every((each) => each === first);
  return areEqual ? `repeat(${others.length + 1}, ${first})` : list;
}

const columns = field(tracks, (list) => ({ 'grid-template-columns': repeated(list) }));
const autoFit = field(distance, (least) => ({
  'grid-template-columns': `repeat(auto-fit, minmax(min(${least}, 100%), 1fr))`,
}));
const autoRows = field(track, (size) => ({ 'grid-auto-rows': trackCss(size) }));

output(
  [layout],
  (read): Declarations => {
    if (read.literal(layout) !== 'grid') return {};
    const point = read.literal(alignment);
    return {
      // This sizes the one column of a grid with none, and those that only `areas` names.
      'grid-auto-columns': 'minmax(0, 1fr)',
      'align-content': point ? down(point.y) : 'start',
      'justify-content': point && across(point),
    };
  },
  { isDefault: true, alsoReads: [alignment], probes },
);

/** Children in columns and rows. */
export const grid = group({
  start: [[layout, 'grid']],
  fields: {
    /** The columns. Children fill them one row after another, and stretch to their cells. */
    columns,
    /** The first rows. */
    rows: field(tracks, (list) => ({ 'grid-template-rows': repeated(list) })),
    /** The size of each row that `rows` leaves out. The default is that of its content. */
    autoRows,
    /** As many equal columns as fit, each at least this wide. */
    autoFit,
    /** The gap between columns. */
    columnGap: field(distance, 'column-gap'),
    /** The gap between rows. */
    rowGap: field(distance, 'row-gap'),
    /** Names the cells, for `$with.gridItem({ area })`: `['head head', 'side main']`. */
    areas: field(areas, 'grid-template-areas'),
  },
  aliases: {
    /** The columns. Children fill them one row after another, and stretch to their cells. */
    columns: (list: readonly (GridTrack | Length)[]): Assignment[] => [[autoFit], [columns, list]],
    /** So many columns of one width. */
    equalColumns(count: number): Assignment[] {
      if (!Number.isInteger(count) || count < 1 || count > MAX_TRACKS)
        throw invalid('equalColumns', count, `a whole number from 1 to ${MAX_TRACKS}`);
      return [[autoFit], [columns, Array.from({ length: count }, () => GridTrack.fr(1))]];
    },
    /** As many equal columns as fit, each at least this wide. */
    autoFit: (minWidth: Length): Assignment[] => [[columns], [autoFit, minWidth]],
    /** The size of each row that `rows` leaves out. The default is that of its content. */
    autoRows: (size: GridTrack | Length): Assignment[] => [[autoRows], [autoRows, size]],
    /** The gap between columns, and between rows. */
    gap: (size: Length) => ({ columnGap: size, rowGap: size }),
  },
});
