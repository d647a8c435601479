// The parts of inferred types. A library that exports a token or a styler needs them to be
// reachable, so that its declaration files can name them.

export type { AnyVariant } from '../conditions/context.ts';
export type { BoxShape } from '../stylers/builtin/box.ts';
export type { FlexBoxShape, FlexShape } from '../stylers/builtin/flex.ts';
export type { GridBoxShape } from '../stylers/builtin/grid.ts';
export type { IconShape } from '../stylers/builtin/icon.ts';
export type { ImageShape } from '../stylers/builtin/image.ts';
export type { ModifierShape } from '../stylers/builtin/modifiers.ts';
export type { StackBoxShape, StackShape } from '../stylers/builtin/stack.ts';
export type { StyleShape } from '../stylers/builtin/style.ts';
export type { TextShape } from '../stylers/builtin/text.ts';
export type { WrapBoxShape, WrapShape } from '../stylers/builtin/wrap.ts';
export type { DeclaredShape } from '../stylers/define.ts';
export type { Assignment, Group, None } from '../stylers/definition.ts';
export type { WidgetElement } from '../stylers/family.ts';
export type { About, Axes } from '../stylers/groups/transform.ts';
export type { StylerSpec } from '../stylers/types.ts';
export type { Duration } from '../tokens/kinds.ts';
export type { MixToken as Token, TokenFactory } from '../tokens/token.ts';
export type { AlignmentPoint } from '../values/alignment.ts';
export type { BlendMode } from '../values/blend-mode.ts';
export type { BorderSideValue } from '../values/border.ts';
export type { Field as EngineField } from '../values/field.ts';
export type { Gradient } from '../values/gradient.ts';
export type { ImagePlacement } from '../values/image.ts';
export type { InsetsValue, PhysicalSides, Sides } from '../values/insets.ts';
export type { Kind } from '../values/prop.ts';
export type { BorderRadiusValue } from '../values/radius.ts';
export type { Double, Literal } from '../values/scalars.ts';
export type { BoxShadowsValue, ShadowsValue } from '../values/shadow.ts';
export type { Outline, Rectangle, Star } from '../values/shape.ts';
export type { FontSetting, TextStyleValue } from '../values/text-style.ts';
export type { StructInput, ValueType } from '../values/type.ts';
export type { Override } from './override.ts';
export type { RecipeProps } from './recipe.ts';
