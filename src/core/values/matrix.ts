import { checked } from './constructor.ts';
import { cssNumber, safeCss } from './css-text.ts';
import { lerpNumber, type Literal } from './scalars.ts';
import { scalar } from './type.ts';

/** A 4 × 4 matrix as 16 numbers, column by column, as in `matrix3d()`. */
export type Matrix4 = readonly number[];

export const matrix = scalar<Literal<Matrix4 | string>, Matrix4 | string>({
  expects: `a Matrix4 (16 numbers), or CSS transform functions such as 'perspective(400px) rotateY(20deg)'`,
  parse(input) {
    if (typeof input === 'string')
      return /^[a-z]\w*\(.*\)$/is.test(input.trim()) ? safeCss(input) : undefined;
    const isMatrix = Array.isArray(input) && input.length === 16 && input.every(Number.isFinite);
    return isMatrix ? Object.freeze([...(input as number[])]) : undefined;
  },
  css: (value) =>
    typeof value === 'string' ? value : `matrix3d(${value.map(cssNumber).join(', ')})`,
  lerp: (a, b, t) =>
    typeof a === 'string' || typeof b === 'string'
      ? undefined
      : a.map((entry, i) => lerpNumber(entry, b[i]!, t)),
});

/** The identity with some entries replaced, by index. */
function identityWith(method: string, entries: Readonly<Record<number, number>>): Matrix4 {
  const values = Array.from({ length: 16 }, (_, i) =>
    i in entries ? entries[i]! : Number(i % 5 === 0),
  );
  return checked(`Matrix4.${method}`, matrix, values);
}

/** A rotation from the axis `a` towards the axis `b`. */
const rotation =
  (method: string, a: number, b: number) =>
  (radians: number): Matrix4 => {
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    return identityWith(method, {
      [a * 5]: cos,
      [b * 5]: cos,
      [a * 4 + b]: sin,
      [b * 4 + a]: -sin,
    });
  };

/** Matrices for `.transform()`. Any array of 16 numbers does as well. */
export const Matrix4 = Object.freeze({
  /** Changes nothing. */
  identity: (): Matrix4 => identityWith('identity', {}),
  /** Moves, in px. */
  translationValues: (x: number, y: number, z: number): Matrix4 =>
    identityWith('translationValues', { 12: x, 13: y, 14: z }),
  /** Scales along each axis. */
  diagonal3Values: (x: number, y: number, z: number): Matrix4 =>
    identityWith('diagonal3Values', { 0: x, 5: y, 10: z }),
  /** Skews by two angles, in radians. */
  skew: (alpha: number, beta: number): Matrix4 =>
    identityWith('skew', { 4: Math.tan(alpha), 1: Math.tan(beta) }),
  /** Turns about the x axis, in radians. */
  rotationX: rotation('rotationX', 1, 2),
  /** Turns about the y axis, in radians. */
  rotationY: rotation('rotationY', 2, 0),
  /** Turns clockwise in the plane, in radians. */
  rotationZ: rotation('rotationZ', 0, 1),
});
