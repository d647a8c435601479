import { invalid, MixError } from '../errors.ts';
import { keyframesOf, lookOf } from '../compile/keyframes.ts';
import type { Pair } from '../compile/rules.ts';
import { emitFontFace, emitPlainKeyframes } from '../emit/emit.ts';
import { currentSheet } from '../emit/sheet.ts';
import { frameWrites } from '../stylers/animation.ts';
import type { AnyStyler } from '../stylers/types.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { cssString, cssUrl, kebabCase, safeCss } from '../values/css-text.ts';

const DESCRIPTORS = [
  'fontWeight',
  'fontStyle',
  'fontStretch',
  'fontDisplay',
  'unicodeRange',
  'fontFeatureSettings',
  'fontVariationSettings',
  'sizeAdjust',
  'ascentOverride',
  'descentOverride',
  'lineGapOverride',
] as const;

/** The descriptors of one `@font-face` rule, in camel case. */
export type FontFaceDescriptors = {
  /** CSS's `src`, or just the address of a font file. The browser takes the first of a list that works. */
  readonly src: string | readonly string[];
} & { readonly [Name in (typeof DESCRIPTORS)[number]]?: string | number | undefined };

function descriptorCss(name: string, value: unknown): string {
  const isText = typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value));
  const isAddress =
    name === 'src' &&
    typeof value === 'string' &&
    value !== '' &&
    !/^\s*(?:url|local)\(/i.test(value);
  const css = isAddress ? cssUrl(value) : isText ? safeCss(String(value)) : undefined;
  if (css !== undefined) return css;
  throw invalid(
    `fontFace ${name}`,
    value,
    name === 'src' ? `a font file, or CSS such as 'local("Arial")'` : 'a CSS value',
  );
}

/**
 * Declares a font, and returns its name. A list of descriptors gives it several faces.
 *
 * @example
 * const brand = fontFace('Brand', { src: './brand.woff2', fontWeight: '100 900' });
 * css($text.fontFamily(brand));
 */
export function fontFace(
  name: string,
  descriptors: FontFaceDescriptors | readonly FontFaceDescriptors[],
): string {
  if (typeof name !== 'string' || name.trim() === '' || /[,"']/.test(name))
    throw invalid('fontFace', name, `one name with no quotes, such as 'Brand'`);
  const faces = [descriptors].flat().map((face): Pair[] => {
    const { src, ...others } = checkOptions('fontFace', face, ['src', ...DESCRIPTORS]);
    const sources = Array.isArray(src) && src.length > 0 ? src : [src];
    return [
      ['font-family', cssString(name)],
      ['src', sources.map((each) => descriptorCss('src', each)).join(', ')],
      ...Object.entries(others).flatMap(([key, value]): Pair[] =>
        value === undefined ? [] : [[kebabCase(key), descriptorCss(key, value)]],
      ),
    ];
  });
  if (faces.length === 0)
    throw invalid('fontFace', descriptors, 'the descriptors of at least one face');
  for (const face of faces) emitFontFace(currentSheet('fontFace'), face);
  return name;
}

/**
 * Declares CSS keyframes, and returns their name.
 *
 * @example
 * const spin = keyframes({ to: $box.rotate('360deg') });
 * css($box.css({ animation: `${spin} 1s linear infinite` }));
 */
export function keyframes(frames: {
  readonly [Stop in 'from' | 'to' | `${string}%` | `${string},${string}`]?: AnyStyler;
}): string {
  if (!isRecord(frames) || Object.keys(frames).length === 0)
    throw invalid('keyframes', frames, `stylers by time, such as { from: …, '50%': …, to: … }`);
  const stops = Object.entries(frames).map(([times, style]) => {
    const list = times.split(',').map((time) => time.trim());
    if (
      !list.every(
        (time) =>
          time === 'from' ||
          time === 'to' ||
          (/^\d*\.?\d+%$/.test(time) && parseFloat(time) <= 100),
      )
    )
      throw invalid('keyframes', times, `'from', 'to' or a percentage from '0%' to '100%'`);
    const look = Array.from(
      lookOf(frameWrites('keyframes', style), false),
      ([key, value]): Pair => {
        const [target, property] = key.split('\n') as [string, string];
        if (target)
          throw new MixError(
            `keyframes: the frame '${times}' paints on ${target}, which keyframes do not reach. Use keyframeAnimation().`,
          );
        return [property, value];
      },
    );
    return [list.join(', '), look] as const;
  });
  return emitPlainKeyframes(currentSheet('keyframes'), keyframesOf(stops));
}
