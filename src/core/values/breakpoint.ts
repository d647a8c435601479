import { isRecord } from './arguments.ts';
import { checked } from './constructor.ts';
import { scalar } from './type.ts';

/** Inclusive bounds on the viewport, in px. */
export interface Breakpoint {
  readonly minWidth?: number | undefined;
  readonly maxWidth?: number | undefined;
  readonly minHeight?: number | undefined;
  readonly maxHeight?: number | undefined;
}

/** A number of px, or a length in `rem`, `em` or `px`. */
export type Bound = number | `${number}${'rem' | 'em' | 'px'}`;

/** Inclusive bounds that may follow the reader's font size: `{ minWidth: '48rem' }`. */
export type Bounds = { readonly [Name in keyof Breakpoint]?: Bound | undefined };

const BOUNDS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'];

/** The font size that browsers start with. */
export const PX_IN_REM = 16;

/** A bound in px, at that font size. Text that is no bound gives `NaN`. */
export function pxOf(bound: unknown): number {
  const [, digits, unit] =
    /^(\d*\.?\d+)(r?em|px)$/.exec(typeof bound === 'string' ? bound : '') ?? [];
  return typeof bound === 'number' ? bound : Number(digits) * (unit === 'px' ? 1 : PX_IN_REM);
}

export const breakpoint = scalar<Bounds, Breakpoint>({
  expects: `numbers of px, or lengths in rem or em, for some of ${BOUNDS.join(', ')}, with no minimum above its maximum`,
  parse(input) {
    if (!isRecord(input)) return undefined;
    const bounds = Object.entries(input).filter(([, bound]) => bound !== undefined);
    const isBound = ([key, bound]: [string, unknown]): boolean =>
      BOUNDS.includes(key) && pxOf(bound) >= 0 && (pxOf(bound) < Infinity || key.startsWith('max'));
    if (bounds.length === 0 || !bounds.every(isBound)) return undefined;
    const {
      minWidth = 0,
      maxWidth = Infinity,
      minHeight = 0,
      maxHeight = Infinity,
    } = input as Bounds;
    const isEmpty = pxOf(minWidth) > pxOf(maxWidth) || pxOf(minHeight) > pxOf(maxHeight);
    return isEmpty ? undefined : (Object.freeze(Object.fromEntries(bounds)) as Breakpoint);
  },
  css: JSON.stringify,
});

/** Bounds of numbers are a `Breakpoint`. */
type Made<Given> = [Given] extends [number | undefined] ? Breakpoint : Bounds;

/** Inclusive bounds on the viewport: `Breakpoint({ minWidth: 500 })`. */
export function Breakpoint(bounds: Breakpoint): Breakpoint;
export function Breakpoint(bounds: Bounds): Bounds;
export function Breakpoint(bounds: Bounds): Bounds {
  return checked('Breakpoint', breakpoint, bounds);
}

const between =
  (...names: readonly (keyof Bounds)[]) =>
  (...bounds: readonly Bound[]): never =>
    Breakpoint(
      Object.fromEntries(names.map((name, index) => [name, bounds[index]])) as Bounds,
    ) as never;

type OneBound = <Given extends Bound>(bound: Given) => Made<Given>;
type TwoBounds = <Min extends Bound, Max extends Bound>(min: Min, max: Max) => Made<Min | Max>;

/** At least this wide. */
Breakpoint.minWidth = between('minWidth') as OneBound;
/** At most this wide. */
Breakpoint.maxWidth = between('maxWidth') as OneBound;
/** At least this high. */
Breakpoint.minHeight = between('minHeight') as OneBound;
/** At most this high. */
Breakpoint.maxHeight = between('maxHeight') as OneBound;
/** Between two widths. */
Breakpoint.widthRange = between('minWidth', 'maxWidth') as TwoBounds;
/** Between two heights. */
Breakpoint.heightRange = between('minHeight', 'maxHeight') as TwoBounds;
