import { Alignment, positionCss } from '../../values/alignment.ts';
import type { Field, Reader } from '../../values/field.ts';
import type { decorationImage } from '../../values/image.ts';
import type { SpecOf, TextOf } from '../../values/type.ts';
import { memberOf } from '../field.ts';
import { constraints } from '../groups/constraints.ts';
import { gradientCss, type GradientField, type KnownSize } from './gradient.ts';

type ImageField = Field<unknown, SpecOf<typeof decorationImage>, TextOf<typeof decorationImage>>;

/** The fields that `knownSize` reads. */
export const SIZE_FIELDS = [constraints.fields.width, constraints.fields.height] as const;

/** The size of the box, where the style gives both sides in px. */
export function knownSize(read: Reader): KnownSize {
  const [width, height] = SIZE_FIELDS.map((side) => read.literal(side));
  const isPx = (side: unknown): side is number =>
    typeof side === 'number' && side > 0 && side < Infinity;
  return isPx(width) && isPx(height) ? [width, height] : undefined;
}

/** The background layers of an image over a gradient. */
export function backgroundCss(
  gradient: GradientField,
  image: ImageField,
  read: Reader,
  isRtl: boolean,
): Record<string, string | undefined> {
  const fill = gradientCss(gradient, read, isRtl, knownSize(read));
  const picture = read.text(image);
  // As in Flutter, paint starts at the outer edge of the border.
  const origin = { 'background-origin': 'border-box' };
  if (!picture?.image) return fill ? { 'background-image': fill, ...origin } : {};
  const layers = (top: string, beneath: string): string => (fill ? `${top}, ${beneath}` : top);
  const position = read.literal(memberOf(image, 'alignment')) ?? Alignment.center;
  return {
    'background-image': layers(picture.image, fill!),
    'background-size': layers(picture.fit ?? 'cover', 'auto'),
    'background-position': layers(positionCss(position, isRtl), '0 0'),
    'background-repeat': layers(picture.repeat ?? 'no-repeat', 'no-repeat'),
    'image-rendering': picture.filterQuality,
    ...origin,
  };
}
