import { isRecord } from './arguments.ts';
import { checked } from './constructor.ts';
import { cssString } from './css-text.ts';
import { lengthType, numberType, type Length } from './scalars.ts';
import { accepting, scalar, struct, type SpecOf, type TextOf, type ValueType } from './type.ts';

/** The size of a column or a row of a grid. */
export interface GridTrack {
  /** Its size, or with `min` its greatest size. */
  readonly size?: Length | undefined;
  /** Its share of the free room. */
  readonly flex?: number | undefined;
  readonly min?: Length | undefined;
}

const size = lengthType({ min: 0, keywords: ['auto', 'min-content', 'max-content'] });

/** A track. A plain length is a fixed one. */
export const track = accepting<GridTrack | Length>()(
  struct(
    { size, flex: numberType<number>({ min: 0, tokens: [] }), min: size },
    { normalize: (input) => (isRecord(input) ? input : { size: input }) },
  ),
);

/** A track as CSS. `1fr` alone would grow with its content, so a share gets a least size. */
export function trackCss({ size = 'auto', flex, min }: TextOf<typeof track>): string {
  if (flex === undefined) return min === undefined ? size : `minmax(${min}, ${size})`;
  return `minmax(${min ?? 0}, ${flex}fr)`;
}

/** The tracks of one axis. A later list replaces an earlier one. */
export const tracks: ValueType<
  readonly (GridTrack | Length)[],
  readonly SpecOf<typeof track>[],
  string
> = {
  form: 'list',
  item: track,
  expects: 'an array of tracks, such as [GridTrack.fixed(200), GridTrack.fr(1)]',
  replaces: true,
  separator: ' ',
  itemCss: trackCss,
};

const made = (name: string, value: GridTrack): GridTrack =>
  checked(`GridTrack.${name}`, track, value);

/** The sizes of a grid's columns and rows. */
export const GridTrack = Object.freeze({
  /** A length. */
  fixed: (length: Length): GridTrack => made('fixed', { size: length ?? null }),
  /** A share of the room that the other tracks leave. Content never widens it. */
  fr: (share: number): GridTrack => made('fr', { flex: share ?? null }),
  /** The size of its content. */
  auto: (): GridTrack => made('auto', { size: 'auto' }),
  /** From `min` to `max`: `GridTrack.minmax(120, GridTrack.fr(1))`. A share can only be the `max`. */
  minmax: (min: GridTrack | Length, max: GridTrack | Length): GridTrack =>
    made('minmax', {
      ...(isRecord(max) ? max : { size: (max ?? null) as Length }),
      min: (isRecord(min) ? (min.size ?? min) : (min ?? null)) as Length,
    }),
});

const NAME = /^(?!(?:auto|span|inherit|initial|unset|revert|revert-layer|default)$)[a-z_][\w-]*$/i;

/** The name of an area. */
export const areaName = scalar<string, string>({
  expects: `the name of an area, such as 'header'`,
  parse: (input) => (typeof input === 'string' && NAME.test(input) ? input : undefined),
  css: String,
});

/** Whether each name fills one rectangle. Browsers drop the whole value otherwise. */
function isTiled(cells: readonly (readonly string[])[]): boolean {
  const places = cells.flatMap((row, y) => row.map((name, x) => ({ name, x, y })));
  return places.every(({ name }) => {
    const own = places.filter((place) => place.name === name);
    const span = (axis: 'x' | 'y'): number => {
      const values = own.map((place) => place[axis]);
      return Math.max(...values) - Math.min(...values) + 1;
    };
    return /^\.+$/.test(name) || (NAME.test(name) && own.length === span('x') * span('y'));
  });
}

/** The names of a grid's cells, with one string for each row. */
export const areas = scalar<readonly string[], readonly string[]>({
  expects:
    `rows of as many names each, such as ['head head', 'side main'], where each name fills a ` +
    `rectangle and '.' is an empty cell`,
  parse(input) {
    if (!Array.isArray(input) || !input.every((row) => typeof row === 'string')) return undefined;
    const cells = input.map((row: string) => row.trim().split(/\s+/));
    const isRight = cells.every((row) => row.length === cells[0]!.length) && isTiled(cells);
    return isRight ? Object.freeze(cells.map((row) => row.join(' '))) : undefined;
  },
  css: (rows) => rows.map(cssString).join(' ') || 'none',
});
