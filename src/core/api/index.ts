import { useWidgetCompiler } from '../stylers/core.ts';
import { widgetOf } from './widget.ts';

useWidgetCompiler(widgetOf);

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
  BoxDecoration,
  BoxDecoration as BoxDecorationMix,
  BoxDecoration as ShapeDecorationMix,
} from '../values/decoration.ts';
export type { Curve } from '../values/curve.ts';
export { Cubic, Curves } from '../values/curves.ts';
export { ElevationShadow } from '../values/elevation.ts';
export {
  LinearGradient,
  LinearGradient as LinearGradientMix,
  RadialGradient,
  RadialGradient as RadialGradientMix,
  SweepGradient,
  SweepGradient as SweepGradientMix,
} from '../values/gradient.ts';
export { GridTrack } from '../values/grid.ts';
export { DecorationImage, DecorationImage as DecorationImageMix } from '../values/image.ts';
export { Matrix4 } from '../values/matrix.ts';
export { ShapeBorder, ShapeBorder as ShapeBorderMix } from '../values/shape.ts';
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

export type { Context } from '../conditions/context.ts';

export { $box, BoxStyler } from '../stylers/builtin/box.ts';
export { $flex, FlexBoxStyler, FlexStyler } from '../stylers/builtin/flex.ts';
export { $grid, GridBoxStyler } from '../stylers/builtin/grid.ts';
export { WrapBoxStyler, WrapStyler } from '../stylers/builtin/wrap.ts';
export { $stack, StackBoxStyler, StackStyler } from '../stylers/builtin/stack.ts';
export {
  BoxConstraints,
  BoxConstraints as BoxConstraintsMix,
  BoxConstraints as ConstraintsMix,
} from '../stylers/groups/constraints.ts';
export { $icon, IconStyler } from '../stylers/builtin/icon.ts';
export { $image, ImageStyler } from '../stylers/builtin/image.ts';
export { $with, type Modifier } from '../stylers/builtin/modifiers.ts';
export { Style } from '../stylers/builtin/style.ts';
export { $text, TextStyler } from '../stylers/builtin/text.ts';
export {
  AnimationConfig,
  AnimationConfig as CurveAnimationConfig,
} from '../stylers/animation-config.ts';
export { Keyframe, KeyframeTrack } from '../stylers/keyframe.ts';
export { defineStyler } from '../stylers/define.ts';
export { Field } from '../stylers/public-fields.ts';
export { FieldGroup } from '../stylers/public-groups.ts';
export type { AnyStyler, Styler, StylerFactory } from '../stylers/types.ts';
export { $on, ContextVariant, Marker, Variant, VariantPriority } from '../stylers/variant.ts';

export { fontFace, keyframes } from './at-rules.ts';
export { css, globalCss } from './css.ts';
export { override } from './override.ts';
export { recipe } from './recipe.ts';
export { MixScope } from './scope.ts';
export { defineTheme } from './theme.ts';
export { MixToken } from './token.ts';

export type * from './inferred.ts';
