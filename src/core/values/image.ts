import { alignment, type Alignment } from './alignment.ts';
import { valueConstructor } from './constructor.ts';
import { cssUrl } from './css-text.ts';
import { keywords, type Literal } from './scalars.ts';
import { scalar, struct } from './type.ts';

/** The address of an image: a URL, a path from the style file, or an imported asset. */
export const imageSource = scalar<Literal<string>, string>({
  expects: 'the address of an image',
  parse: (input) => (typeof input === 'string' && input.trim() !== '' ? input : undefined),
  css: cssUrl,
});

/** How an image is scaled. Browsers offer smooth or not at all. */
export const filterQuality = keywords({
  none: 'pixelated',
  low: 'auto',
  medium: 'auto',
  high: 'auto',
});

const FITS = {
  fill: '100% 100%',
  contain: 'contain',
  cover: 'cover',
  fitWidth: '100% auto',
  fitHeight: 'auto 100%',
  none: 'auto',
  // `background-size` has no `scale-down`, and `contain` is the closest.
  scaleDown: 'contain',
};

const REPEATS = {
  repeat: 'repeat',
  repeatX: 'repeat-x',
  repeatY: 'repeat-y',
  noRepeat: 'no-repeat',
};

/** How a background image is placed. The default is to cover the box, centred, once. */
export interface ImagePlacement {
  readonly fit?: keyof typeof FITS | undefined;
  readonly alignment?: Alignment | undefined;
  readonly repeat?: keyof typeof REPEATS | undefined;
}

/** A background image. */
export interface DecorationImage extends ImagePlacement {
  readonly image?: string | undefined;
  readonly filterQuality?: 'none' | 'low' | 'medium' | 'high' | undefined;
}

export const decorationImage = struct({
  image: imageSource,
  fit: keywords(FITS),
  alignment,
  repeat: keywords(REPEATS),
  filterQuality,
});

/** A background image: `DecorationImage({ image: url, fit: 'contain' })`. */
export const DecorationImage = valueConstructor<DecorationImage>(
  'DecorationImage',
  decorationImage,
);
