import { invalid } from '../../errors.ts';
import type { MixToken } from '../../tokens/token.ts';
import { checkOptions } from '../../values/arguments.ts';
import { blendMode } from '../../values/blend-mode.ts';
import { normalDecoration, type BoxDecoration } from '../../values/decoration.ts';
import { gradient as gradientType, gradientOf } from '../../values/gradient.ts';
import type {
  Gradient,
  LinearGradient,
  RadialGradient,
  SweepGradient,
} from '../../values/gradient.ts';
import { decorationImage, type ImagePlacement } from '../../values/image.ts';
import { Prop, type Kind } from '../../values/prop.ts';
import { color as colorType } from '../../values/scalars.ts';
import {
  shapeOf,
  type Outline,
  type Rectangle,
  type ShapeBorder,
  type Star,
} from '../../values/shape.ts';
import type { Field } from '../../values/field.ts';
import { group, type Assignment } from '../definition.ts';
import { directionalOutput, field } from '../field.ts';
import { backgroundCss, SIZE_FIELDS } from '../paint/background.ts';
import { foreground } from '../paint/foreground.ts';
import { RADII, shape, shapeAssignments } from '../paint/shape.ts';
import { sides } from './border.ts';
import { corners } from './radius.ts';
import { shadow } from './shadow.ts';

const color = field(colorType, 'background-color');
const gradient = field(gradientType);
const image = field(decorationImage);
const backgroundBlendMode = field(blendMode, 'background-blend-mode');

directionalOutput([gradient, image], (read, isRtl) => backgroundCss(gradient, image, read, isRtl), {
  alsoReads: SIZE_FIELDS,
});

const DECORATION_FIELDS: Readonly<Record<string, Field>> = {
  color,
  gradient,
  image,
  border: sides,
  borderRadius: corners,
  boxShadow: shadow.fields.shadows,
  backgroundBlendMode,
};

function decorate(value: BoxDecoration): Assignment[] {
  const { shape: outline, ...members } = normalDecoration('decoration', value);
  return [
    ...(outline ? shapeAssignments('decoration', outline) : []),
    ...Object.entries(members).flatMap(([key, member]) =>
      member === undefined ? [] : [[DECORATION_FIELDS[key]!, member] as const],
    ),
  ];
}

function decorateForeground(value: BoxDecoration): Assignment[] {
  const { shape: outline, ...members } = normalDecoration('foregroundDecoration', value);
  if (!outline) return [[foreground, members]];
  if (!['circle', 'stadium', 'roundedRectangle'].includes(outline.kind)) {
    throw invalid(
      'foregroundDecoration',
      outline,
      'a circle, a stadium or a rounded rectangle as its shape',
    );
  }
  const borderRadius = outline.borderRadius ?? RADII[outline.kind];
  return [
    [foreground, { borderRadius, border: outline.side && { all: outline.side } }],
    [foreground, members],
  ];
}

const fill =
  <Options extends object>(target: Field, method: string, kind: Gradient['kind']) =>
  (options: Options): Assignment[] => [[target, gradientOf(method, kind, options)]];

const picture =
  (method: string) =>
  (address: string, placement: ImagePlacement = {}): Assignment[] => [
    [image.child('image'), address],
    [image, checkOptions(method, placement, ['fit', 'alignment', 'repeat'])],
  ];

const shaped =
  <Options extends Outline>(method: string, kind: ShapeBorder['kind']) =>
  (options?: Options): Assignment[] =>
    shapeAssignments(method, shapeOf(method, kind, options));

const overlayFill = foreground.child('gradient');

/** What is painted behind and over the content. */
export const decoration = group({
  fields: {
    /** The background colour. For the colour of text, use `$text.color`. */
    color,
    /** A gradient over the background colour. Its parts merge. */
    gradient,
    /** A background image, over any gradient. Its parts merge. */
    image,
  },
  hidden: { backgroundBlendMode, shape, foregroundDecoration: foreground },
  aliases: {
    /** The background colour, from a token. */
    colorToken: (token: MixToken<unknown, Kind<'color'>>) => ({ color: Prop.token(token) }),
    /** Colour, gradient, image, border, radius, shadows and shape in one value. */
    decoration: decorate,
    /** A decoration painted over the content, on `::after`. */
    foregroundDecoration: decorateForeground,
    /** A gradient along a line, from left to right by default. */
    linearGradient: fill<LinearGradient>(gradient, 'linearGradient', 'linear'),
    /** A gradient in circles. */
    radialGradient: fill<RadialGradient>(gradient, 'radialGradient', 'radial'),
    /** A gradient around a point, clockwise from 3 o'clock. */
    sweepGradient: fill<SweepGradient>(gradient, 'sweepGradient', 'sweep'),
    /** A gradient along a line, over the content. */
    foregroundLinearGradient: fill<LinearGradient>(
      overlayFill,
      'foregroundLinearGradient',
      'linear',
    ),
    /** A gradient in circles, over the content. */
    foregroundRadialGradient: fill<RadialGradient>(
      overlayFill,
      'foregroundRadialGradient',
      'radial',
    ),
    /** A gradient around a point, over the content. */
    foregroundSweepGradient: fill<SweepGradient>(overlayFill, 'foregroundSweepGradient', 'sweep'),
    /** A background image. By default it covers the box, centred, once. */
    backgroundImage: picture('backgroundImage'),
    /** A background image from a URL. */
    backgroundImageUrl: picture('backgroundImageUrl'),
    /** A background image from an imported asset, or a path from the style file. */
    backgroundImageAsset: picture('backgroundImageAsset'),
    /** The outline of the box: `ShapeBorder.stadium()`. */
    shape: (outline: ShapeBorder) => shapeAssignments('shape', outline),
    /** A circle in a square box, and an ellipse in any other. */
    shapeCircle: shaped<Outline>('shapeCircle', 'circle'),
    /** Fully round ends. */
    shapeStadium: shaped<Outline>('shapeStadium', 'stadium'),
    /** Round corners. */
    shapeRoundedRectangle: shaped<Rectangle>('shapeRoundedRectangle', 'roundedRectangle'),
    /** Cut corners. Browsers without `corner-shape` round them. */
    shapeBeveledRectangle: shaped<Rectangle>('shapeBeveledRectangle', 'beveledRectangle'),
    /** Corners that blend into the sides. Browsers without `corner-shape` round them. */
    shapeContinuousRectangle: shaped<Rectangle>('shapeContinuousRectangle', 'continuousRectangle'),
    /** The corners of an iOS icon. Browsers without `corner-shape` round them. */
    shapeSuperellipse: shaped<Rectangle>('shapeSuperellipse', 'superellipse'),
    /** A star. It clips the box, shadows included. */
    shapeStar: shaped<Star>('shapeStar', 'star'),
  },
});
