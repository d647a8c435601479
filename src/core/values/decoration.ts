import { invalid } from '../errors.ts';
import { checkOptions } from './arguments.ts';
import type { BlendMode } from './blend-mode.ts';
import type { border } from './border.ts';
import type { Gradient } from './gradient.ts';
import type { DecorationImage } from './image.ts';
import type { BorderRadiusValue } from './radius.ts';
import type { ColorValue } from './scalars.ts';
import type { BoxShadowsValue } from './shadow.ts';
import type { ShapeBorder } from './shape.ts';
import type { InputOf } from './type.ts';

/** The paint of a box in one value. Each member merges as its own method does. */
export interface BoxDecoration {
  readonly color?: ColorValue | undefined;
  readonly gradient?: Gradient | undefined;
  readonly image?: DecorationImage | undefined;
  readonly border?: InputOf<typeof border> | undefined;
  readonly borderRadius?: BorderRadiusValue | undefined;
  readonly boxShadow?: BoxShadowsValue | undefined;
  /** The same as `boxShadow`. */
  readonly shadows?: BoxShadowsValue | undefined;
  readonly shape?: ShapeBorder | 'circle' | 'rectangle' | undefined;
  readonly backgroundBlendMode?: BlendMode | undefined;
}

const KEYS = [
  'color',
  'gradient',
  'image',
  'border',
  'borderRadius',
  'boxShadow',
  'shadows',
  'shape',
  'backgroundBlendMode',
];

/** A decoration with its two spellings of shadows, and its two of shapes, made one. */
export function normalDecoration(
  method: string,
  decoration: BoxDecoration,
): Omit<BoxDecoration, 'shadows' | 'shape'> & { readonly shape?: ShapeBorder | undefined } {
  const { shadows, boxShadow = shadows, shape, ...rest } = checkOptions(method, decoration, KEYS);
  if (shadows && boxShadow !== shadows)
    throw invalid(method, decoration, 'boxShadow or shadows, not both');
  const named = {
    circle: { kind: 'circle' },
    rectangle: { kind: 'roundedRectangle', borderRadius: 0 },
  } as const;
  return {
    shape: shape === 'circle' || shape === 'rectangle' ? named[shape] : shape,
    ...rest,
    boxShadow,
  };
}

/** The paint of a box in one value: `BoxDecoration({ color: 'red', borderRadius: 8 })`. */
export function BoxDecoration(decoration: BoxDecoration): BoxDecoration {
  return checkOptions('BoxDecoration', decoration, KEYS);
}
