import { invalid } from '../errors.ts';
import type { BoxShadow } from './shadow.ts';

// prettier-ignore
const NAMED = {
  one: 1, two: 2, three: 3, four: 4, six: 6, eight: 8, nine: 9, twelve: 12, sixteen: 16, twentyFour: 24,
} as const;

/** Material's elevations: `ElevationShadow.four` or `ElevationShadow(4)`. The number does as well. */
export const ElevationShadow = Object.freeze(
  Object.assign((elevation: ElevationShadow): ElevationShadow => {
    elevationShadows('ElevationShadow', elevation);
    return elevation;
  }, NAMED),
);

/** One of Material's elevations, or 0 for none. */
export type ElevationShadow = 0 | keyof typeof NAMED | (typeof NAMED)[keyof typeof NAMED];

/** The offset, blur and spread of the umbra, the penumbra and the ambient shadow, as Material gives them. */
// prettier-ignore
const LAYERS: Readonly<Record<number, readonly (readonly [number, number, number])[]>> = {
  0: [],
  1: [[2, 1, -1], [1, 1, 0], [1, 3, 0]],
  2: [[3, 1, -2], [2, 2, 0], [1, 5, 0]],
  3: [[3, 3, -2], [3, 4, 0], [1, 8, 0]],
  4: [[2, 4, -1], [4, 5, 0], [1, 10, 0]],
  6: [[3, 5, -1], [6, 10, 0], [1, 18, 0]],
  8: [[5, 5, -3], [8, 10, 1], [3, 14, 2]],
  9: [[5, 6, -3], [9, 12, 1], [3, 16, 2]],
  12: [[7, 8, -4], [12, 17, 2], [5, 22, 4]],
  16: [[8, 10, -5], [16, 24, 2], [6, 30, 5]],
  24: [[11, 15, -7], [24, 38, 3], [9, 46, 8]],
};

const COLORS = ['#00000033', '#00000024', '#0000001f'];

/** The shadows of an elevation. */
export function elevationShadows(method: string, elevation: ElevationShadow): BoxShadow[] {
  const layers =
    LAYERS[Number(typeof elevation === 'string' ? NAMED[elevation] : (elevation ?? NaN))];
  if (!layers) throw invalid(method, elevation, `one of ${Object.keys(LAYERS).join(', ')}`);
  return layers.map(([dy, blurRadius, spreadRadius], index) => ({
    color: COLORS[index],
    offset: { dx: 0, dy },
    blurRadius,
    spreadRadius,
  }));
}
