export { MixError } from '../errors.ts';

export { Alignment, AlignmentDirectional } from '../values/alignment.ts';
export {
  Border,
  Border as BorderMix,
  Border as BoxBorderMix,
  BorderSide,
  BorderSide as BorderSideMix,
} from '../values/border.ts';
export { Breakpoint } from '../values/breakpoint.ts';
export { Color, Colors } from '../values/colors.ts';
export {
  EdgeInsets,
  EdgeInsets as EdgeInsetsMix,
  EdgeInsets as EdgeInsetsGeometryMix,
  EdgeInsets as EdgeInsetsDirectionalMix,
} from '../values/insets.ts';
export { Prop } from '../values/prop.ts';
export {
  BorderRadius,
  BorderRadius as BorderRadiusMix,
  BorderRadius as BorderRadiusGeometryMix,
  BorderRadius as BorderRadiusDirectionalMix,
  Radius,
} from '../values/radius.ts';
export type { ColorValue, Length } from '../values/scalars.ts';
export {
  BoxShadow,
  BoxShadow as BoxShadowMix,
  Offset,
  Shadow,
  Shadow as ShadowMix,
} from '../values/shadow.ts';
export {
  FontFeature,
  FontVariation,
  FontWeight,
  TextStyle,
  TextStyle as TextStyleMix,
} from '../values/text-style.ts';

export {
  BorderSideToken,
  BoxShadowToken,
  BreakpointToken,
  ColorToken,
  DoubleToken,
  DurationToken,
  FontWeightToken,
  RadiusToken,
  ShadowToken,
  SpaceToken,
  TextStyleToken,
} from '../tokens/kinds.ts';
export type { ScopeValues } from '../tokens/scope.ts';
export type { MixToken } from '../tokens/token.ts';

export type { Context } from '../conditions/context.ts';

export { $box, BoxStyler } from '../stylers/builtin/box.ts';
export { FlexBoxStyler } from '../stylers/builtin/flex.ts';
export { Style } from '../stylers/builtin/style.ts';
export { $text, TextStyler } from '../stylers/builtin/text.ts';
export { defineStyler } from '../stylers/define.ts';
export type { AnyStyler, Styler, StylerFactory } from '../stylers/types.ts';
export { $on, ContextVariant, Marker, Variant, VariantPriority } from '../stylers/variant.ts';

export { css, globalCss } from './css.ts';
export { recipe } from './recipe.ts';
export { MixScope } from './scope.ts';
