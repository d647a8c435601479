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

const BOUNDS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'];

export const breakpoint = scalar<Breakpoint, Breakpoint>({
  expects: `numbers of px for some of ${BOUNDS.join(', ')}, with no minimum above its maximum`,
  parse(input) {
    if (!isRecord(input)) return undefined;
    const bounds = Object.entries(input).filter(([, px]) => px !== undefined);
    const isBound = ([key, px]: [string, unknown]): boolean =>
      BOUNDS.includes(key) &&
      typeof px === 'number' &&
      px >= 0 &&
      (px < Infinity || key.startsWith('max'));
    if (bounds.length === 0 || !bounds.every(isBound)) return undefined;
    const {
      minWidth = 0,
      maxWidth = Infinity,
      minHeight = 0,
      maxHeight = Infinity,
    } = input as Breakpoint;
    const isEmpty = minWidth > maxWidth || minHeight > maxHeight;
    return isEmpty ? undefined : Object.freeze(Object.fromEntries(bounds));
  },
  css: JSON.stringify,
});

/** Inclusive bounds on the viewport: `Breakpoint({ minWidth: 500 })`. */
export function Breakpoint(bounds: Breakpoint): Breakpoint {
  return checked('Breakpoint', breakpoint, bounds);
}

/** At least this wide. */
Breakpoint.minWidth = (minWidth: number): Breakpoint => Breakpoint({ minWidth });
/** At most this wide. */
Breakpoint.maxWidth = (maxWidth: number): Breakpoint => Breakpoint({ maxWidth });
/** At least this high. */
Breakpoint.minHeight = (minHeight: number): Breakpoint => Breakpoint({ minHeight });
/** At most this high. */
Breakpoint.maxHeight = (maxHeight: number): Breakpoint => Breakpoint({ maxHeight });
/** Between two widths. */
Breakpoint.widthRange = (minWidth: number, maxWidth: number): Breakpoint =>
  Breakpoint({ minWidth, maxWidth });
/** Between two heights. */
Breakpoint.heightRange = (minHeight: number, maxHeight: number): Breakpoint =>
  Breakpoint({ minHeight, maxHeight });
