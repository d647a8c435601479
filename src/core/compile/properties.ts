import { Cache } from '../values/cache.ts';

/** What a CSS property sets, as far as the cascade is concerned. */
export interface Footprint {
  readonly property: string;
  readonly unprefixed: string;
  /** A group such as `padding`. Two properties in it overlap if their masks share a bit. */
  readonly family: string | undefined;
  readonly mask: number;
  /** The properties that can overwrite this one or be overwritten by it, itself included. */
  readonly overlaps: Set<Footprint>;
}

// Left and right have one bit for each text direction. That way `inline-start` overlaps both `left`
// and `right`, but not `inline-end`.
const [TOP, BOTTOM, LEFT_LTR, LEFT_RTL, RIGHT_LTR, RIGHT_RTL] = [1, 2, 4, 8, 16, 32];
const SIDE_MASKS: Readonly<Record<string, number>> = {
  top: TOP,
  bottom: BOTTOM,
  left: LEFT_LTR | LEFT_RTL,
  right: RIGHT_LTR | RIGHT_RTL,
  'block-start': TOP,
  'block-end': BOTTOM,
  'inline-start': LEFT_LTR | RIGHT_RTL,
  'inline-end': RIGHT_LTR | LEFT_RTL,
  block: TOP | BOTTOM,
  inline: LEFT_LTR | LEFT_RTL | RIGHT_LTR | RIGHT_RTL,
  '': 63,
};
const SIDE = Object.keys(SIDE_MASKS).filter(Boolean).join('|');
const SIDED = new RegExp(
  `^(padding|margin|inset|scroll-padding|scroll-margin|border)(?:-(${SIDE}))?(?:-(width|style|color))?$`,
);
const CORNER = /^border(?:-(top|bottom|start|end)-(left|right|start|end))?-radius$/;
const SIZE = /^(min-|max-)?(?:(width|inline-size)|height|block-size)$/;
const ASPECTS = ['width', 'style', 'color'];

function maskOf(property: string): [family: string | undefined, mask: number] {
  const [, family, side = '', aspect] =
    SIDED.exec(/^(?:top|right|bottom|left)$/.test(property) ? `inset-${property}` : property) ?? [];
  if (family) {
    const aspects = aspect ? [ASPECTS.indexOf(aspect)] : [0, 1, 2];
    return [family, aspects.reduce((mask, index) => mask | (SIDE_MASKS[side]! << (6 * index)), 0)];
  }
  const corner = CORNER.exec(property);
  if (corner) {
    const [, row, column] = corner;
    const across = column
      ? (SIDE_MASKS[column] ?? SIDE_MASKS[`inline-${column}`]!)
      : SIDE_MASKS.inline!;
    return [
      'radius',
      row ? across << (row === 'top' || row === 'start' ? 0 : 6) : across | (across << 6),
    ];
  }
  const size = SIZE.exec(property);
  return size ? [`${size[1] ?? ''}${size[2] ? 'width' : 'height'}`, 1] : [undefined, 0];
}

/** What a shorthand sets besides the properties that start with its name. */
const ALSO_SETS: Readonly<Record<string, RegExp>> = {
  all: /^/,
  font: /^line-height$/,
  gap: /^(?:row|column|grid)-gap$/,
  columns: /^column-(?:count|width)$/,
  'flex-flow': /^flex-(?:direction|wrap)$/,
  'grid-area': /^grid-(?:row|column)/,
  'place-content': /^(?:align|justify)-content$/,
  'place-items': /^(?:align|justify)-items$/,
  'place-self': /^(?:align|justify)-self$/,
  'white-space': /^text-wrap/,
  'word-wrap': /^overflow-wrap$/,
  'overflow-inline': /^overflow-x$/,
  'overflow-block': /^overflow-y$/,
  'overscroll-behavior-inline': /^overscroll-behavior-x$/,
  'overscroll-behavior-block': /^overscroll-behavior-y$/,
  'vertical-align': /^(?:baseline-|alignment-baseline)/,
  // `transform` does not set these, but minifiers fold them into it when they share a rule.
  transform: /^(?:translate|rotate|scale)$/,
};

function sets({ unprefixed: short }: Footprint, { unprefixed: long }: Footprint): boolean {
  return (
    short === long ||
    long.startsWith(`${short}-`) ||
    (Object.hasOwn(ALSO_SETS, short) && ALSO_SETS[short]!.test(long))
  );
}

/** Whether two properties can set the same thing. A wrong `true` only costs a higher rank. */
function overlap(a: Footprint, b: Footprint): boolean {
  if (a.family && b.family) return a.family === b.family && (a.mask & b.mask) !== 0;
  return sets(a, b) || sets(b, a);
}

// Footprints are compared only within the compilation of one style, so none has to outlive that.
const footprints = new Cache<string, Footprint>();
/** The footprints of standard properties. A custom property overlaps only itself. */
const standard = new Cache<string, Footprint>();

function newFootprint(property: string): Footprint {
  const [family, mask] = maskOf(property);
  const unprefixed = property.replace(/^-\w+-/, '');
  const footprint: Footprint = { property, unprefixed, family, mask, overlaps: new Set() };
  footprint.overlaps.add(footprint);
  footprints.set(property, footprint);
  if (property.startsWith('--')) return footprint;
  for (const other of standard.values()) {
    if (!overlap(other, footprint)) continue;
    other.overlaps.add(footprint);
    footprint.overlaps.add(other);
  }
  standard.set(property, footprint);
  return footprint;
}

/** The footprint of a property. Within one style, the same property gives the same object. */
export function footprintOf(property: string): Footprint {
  return footprints.get(property) ?? newFootprint(property);
}

/** Whether `a` is known to set all that `b` sets. */
export function covers(a: Footprint, b: Footprint): boolean {
  return (
    a === b ||
    (a.family !== undefined &&
      a.family === b.family &&
      (a.mask & b.mask) === b.mask &&
      b.property !== 'border')
  );
}

const around = (name: (side: string) => string): string[] =>
  ['top', 'right', 'bottom', 'left'].map(name);

/** The shorthands that stand for longhands with one value, the widest first. */
export const SHORTHANDS: readonly (readonly [shorthand: string, longhands: readonly string[]])[] = [
  ...['padding', 'margin'].flatMap((box): [string, string[]][] => [
    [box, around((side) => `${box}-${side}`)],
    [`${box}-block`, [`${box}-top`, `${box}-bottom`]],
    [`${box}-inline`, [`${box}-left`, `${box}-right`]],
  ]),
  ...ASPECTS.map((aspect): [string, string[]] => [
    `border-${aspect}`,
    around((side) => `border-${side}-${aspect}`),
  ]),
  [
    'border-radius',
    ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map(
      (corner) => `border-${corner}-radius`,
    ),
  ],
];
