import { alignment as alignmentType, positionCss } from '../../values/alignment.ts';
import { filterQuality, imageSource } from '../../values/image.ts';
import { flag, keywords } from '../../values/scalars.ts';
import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { group } from '../definition.ts';
import { directionalOutput, field, implied } from '../field.ts';
import { extent } from '../groups/sizing.ts';
import { mirrorsInRtl } from '../groups/transform.ts';
import type { Styler, StylerFactory } from '../types.ts';

const isImage = field(flag());
implied([isImage], { display: 'block', 'flex-shrink': '0', 'object-fit': 'scale-down' });

const alignment = field(alignmentType);
directionalOutput([alignment], (read, isRtl) => ({
  'object-position': positionCss(read.literal(alignment)!, isRtl),
}));

const picture = group({
  start: [[isImage, true]],
  fields: {
    /** The width. `Infinity` fills the parent. */
    width: field(extent, 'width'),
    /** The height. `Infinity` fills the parent. */
    height: field(extent, 'height'),
    /** How the picture fills its box. The default is `'scaleDown'`. */
    fit: field(
      keywords({
        fill: 'fill',
        contain: 'contain',
        cover: 'cover',
        none: 'none',
        scaleDown: 'scale-down',
      }),
      'object-fit',
    ),
    /** Where the picture sits in its box. */
    alignment,
    /** Shows this picture in place of the element's own, as a variant may want to. */
    image: field(imageSource, 'content'),
    /** `'none'` scales without smoothing, for pixel art. */
    filterQuality: field(filterQuality, 'image-rendering'),
    /** Mirrors the picture where the nearest `dir` attribute is `rtl`. */
    matchTextDirection: mirrorsInRtl,
  },
});

/** The fields and methods of an `ImageStyler`, for the type checker. */
export interface ImageShape extends BuiltInShape<[typeof picture]> {}

/** The style of an image. */
export type ImageStyler = Styler<ImageShape>;

/**
 * Styles an `<img>`.
 *
 * @example
 * ImageStyler().width(96).height(96).fit('cover')
 */
export const ImageStyler: StylerFactory<ImageShape> = defineBuiltIn('Image', [picture] as [
  typeof picture,
]);

/** The empty `ImageStyler`. */
export const $image: ImageStyler = ImageStyler();
