import { invalid } from '../../errors.ts';
import { isRecord } from '../../values/arguments.ts';
import { shape as shapeType, shapeOf, type ShapeBorder } from '../../values/shape.ts';
import type { Assignment } from '../definition.ts';
import { field, memberOf, output } from '../field.ts';
import { sides } from '../groups/border.ts';
import { corners } from '../groups/radius.ts';
import { knownSize, SIZE_FIELDS } from './background.ts';
import { anchorsOverlay, OVERLAY } from './overlay.ts';
import { polygonCss, rimCss, starOutline } from './star.ts';

export const shape = field(shapeType);

const kind = memberOf(shape, 'kind');
const STAR_NUMBERS = [
  'points',
  'innerRadiusRatio',
  'pointRounding',
  'valleyRounding',
  'rotation',
  'squash',
] as const;

const CORNER_SHAPES: Partial<Record<ShapeBorder['kind'], string>> = {
  beveledRectangle: 'bevel',
  continuousRectangle: 'superellipse(2.5)',
  superellipse: 'superellipse(1.4)',
};

/** The corner radius of the shapes that have a fixed one. */
export const RADII: Partial<Record<ShapeBorder['kind'], string | number>> = {
  circle: '50%',
  stadium: Infinity,
};

output([kind], (read) => ({ 'corner-shape': CORNER_SHAPES[read.literal(kind)!] }));

// A CSS border does not follow `clip-path`, so a star's border is an overlay with its middle cut
// out.
anchorsOverlay([shape.child('side')]);
output(
  [shape],
  (read) => {
    if (read.literal(kind) !== 'star') return {};
    const star = Object.fromEntries(
      STAR_NUMBERS.map((key) => [key, read.literal(memberOf(shape, key))]),
    );
    const outline = starOutline(star, knownSize(read));
    const side = read.text(memberOf(shape, 'side'));
    const rim = side &&
      side.style !== 'none' && {
        '::before': {
          ...OVERLAY,
          inset: '0',
          background: side.color,
          'clip-path': rimCss(outline, side.width!, knownSize(read)),
        },
      };
    return { 'clip-path': polygonCss(outline), ...rim };
  },
  { alsoReads: SIZE_FIELDS },
);

/** What a shape sets. A rectangle's side and corners are the box's own, so they merge with those. */
export function shapeAssignments(method: string, value: ShapeBorder): Assignment[] {
  if (!isRecord(value)) throw invalid(method, value, 'a shape, such as ShapeBorder.circle()');
  const { kind: name, ...options } = value;
  const { side, borderRadius = RADII[name] } = shapeOf(method, name, options);
  if (name === 'star') return [[shape, value]];
  return [
    [shape],
    [kind, name],
    ...(borderRadius === undefined ? [] : [[corners, borderRadius] as const]),
    ...(side === undefined ? [] : [[sides, { all: side }] as const]),
  ];
}
