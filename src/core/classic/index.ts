import * as mix from '../api/index.ts';
import { styleOf } from '../stylers/builtin/style.ts';
import { checkList } from '../values/arguments.ts';
import { classic } from './stylers.ts';
import type { Classic } from './types.ts';

export * from '../api/index.ts';
export * from './variants.ts';
export { Variant as NamedVariant } from '../api/index.ts';
export {
  BorderMix,
  BorderMix as BoxBorderMix,
  BorderRadiusMix,
  BorderRadiusMix as BorderRadiusDirectionalMix,
  BorderRadiusMix as BorderRadiusGeometryMix,
  BorderSideMix,
  BoxShadowMix,
  EdgeInsetsMix,
  EdgeInsetsMix as EdgeInsetsDirectionalMix,
  EdgeInsetsMix as EdgeInsetsGeometryMix,
  ShadowMix,
  TextStyleMix,
} from './chains.ts';
export type { ValueChain, ValueChainStart } from './chains.ts';
export type { Classic, Dotted } from './types.ts';

/** The empty `BoxStyler`, with utilities: `$box.color.black()`, `$box.padding.top(8)`. */
export const $box: Classic<mix.BoxShape> = classic(mix.$box);

/** The empty `TextStyler`, with utilities: `$text.style.bold()`. */
export const $text: Classic<mix.TextShape> = classic(mix.$text);

/** The empty `IconStyler`, with utilities: `$icon.color.red()`. */
export const $icon: Classic<mix.IconShape> = classic(mix.$icon);

/** The empty `ImageStyler`, with utilities: `$image.fit.cover()`. */
export const $image: Classic<mix.ImageShape> = classic(mix.$image);

/** The empty `FlexStyler`, with utilities: `$flex.mainAxisAlignment.center()`. */
export const $flex: Classic<mix.FlexShape> = classic(mix.$flex);

/** The empty `FlexBoxStyler`, with utilities: `$flexbox.flex.gap(8)`, `$flexbox.color.red()`. */
export const $flexbox: Classic<mix.FlexBoxShape> = classic(mix.FlexBoxStyler());

/** The empty `StackStyler`, with utilities: `$stack.fit.expand()`. */
export const $stack: Classic<mix.StackShape> = classic(mix.$stack);

/** The empty `GridBoxStyler`, with utilities: `$grid.color.red()`, `$grid.padding.top(8)`. */
export const $grid: Classic<mix.GridBoxShape> = classic(mix.$grid);

/** The modifiers, with utilities: `$with.cursor.click()`, `$with.hide()`. */
export const $with: Classic<mix.ModifierShape> = classic(mix.$with);

/** Stylers of several kinds on one element. */
export type Style = Classic<mix.StyleShape>;

/** Stylers of several kinds on one element. The result also has `add` and `addAll`. */
export function Style(...stylers: readonly mix.AnyStyler[]): Style {
  return classic(styleOf('Style', stylers));
}

/** One style from a list of them. The later wins. */
Style.combine = (stylers: readonly mix.AnyStyler[]): Style =>
  classic(styleOf('Style.combine', checkList('Style.combine', stylers, 'stylers')));
