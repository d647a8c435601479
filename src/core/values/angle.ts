import { cssNumber } from './css-text.ts';
import { numberType, type Double } from './scalars.ts';
import { scalar, type ScalarType, type ValueType } from './type.ts';

/** An angle with a CSS unit, such as `'180deg'`. */
export type AngleText = `${number}${keyof typeof RADIANS}`;

/** A number of radians, a double token, or an angle with a CSS unit. */
export type Angle = Double | AngleText;

const RADIANS = { deg: Math.PI / 180, grad: Math.PI / 200, turn: 2 * Math.PI, rad: 1 };

/** The radians of an angle with a CSS unit. Any other value is given back. */
export function toRadians<Other>(angle: Other | AngleText): Other | number {
  const [, digits, unit] =
    /^([+-]?\d*\.?\d+)(deg|grad|turn|rad)$/.exec(typeof angle === 'string' ? angle : '') ?? [];
  return unit ? Number(digits) * RADIANS[unit as keyof typeof RADIANS] : (angle as Other);
}

/** Whole degrees are exact, where radians to six places are not. */
function angleCss(radians: number): string {
  const degrees = cssNumber(radians / RADIANS.deg);
  return radians === 0 || degrees.includes('.') ? `${cssNumber(radians)}rad` : `${degrees}deg`;
}

/** Declares a kind of angle. With no `unit`, its text is a plain number of radians. */
export function angleType<Input = Angle>(
  options: Parameters<typeof numberType>[0],
): ValueType<Input, number, string> {
  const number = numberType(options) as ScalarType<number>;
  return scalar<Input, number>({
    ...number,
    expects: `an angle (a number of radians, or text such as '180deg')`,
    parse: (input, method) => number.parse(toRadians(input), method),
    css: options?.unit ? angleCss : number.css,
  });
}
