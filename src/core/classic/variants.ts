// The names that variants had in Mix before `$on`.
import { $on } from '../stylers/variant.ts';

/** The same as `$on.hover`. */
export const onHover = $on.hover;
/** The same as `$on.press`. */
export const onPress = $on.press;
/** The same as `$on.longPress`. */
export const onLongPress = $on.longPress;
/** The same as `$on.focus`. */
export const onFocus = $on.focus;
/** The same as `$on.disabled`. */
export const onDisabled = $on.disabled;
/** The same as `$on.enabled`. */
export const onEnabled = $on.enabled;
/** The same as `$on.selected`. */
export const onSelected = $on.selected;
/** The same as `$on.error`. */
export const onError = $on.error;
/** The same as `$on.dark`. */
export const onDark = $on.dark;
/** The same as `$on.light`. */
export const onLight = $on.light;
/** The same as `$on.portrait`. */
export const onPortrait = $on.portrait;
/** The same as `$on.landscape`. */
export const onLandscape = $on.landscape;
/** The same as `$on.xsmall`. */
export const onXSmall = $on.xsmall;
/** The same as `$on.small`. */
export const onSmall = $on.small;
/** The same as `$on.medium`. */
export const onMedium = $on.medium;
/** The same as `$on.large`. */
export const onLarge = $on.large;
/** The same as `$on.mobile`. */
export const onMobile = $on.mobile;
/** The same as `$on.tablet`. */
export const onTablet = $on.tablet;
/** The same as `$on.desktop`. */
export const onDesktop = $on.desktop;
/** The same as `$on.rtl`. */
export const onRTL = $on.rtl;
/** The same as `$on.ltr`. */
export const onLTR = $on.ltr;
/** The same as `$on.not`. */
export const onNot = $on.not;
/** The same as `$on.breakpoint`. */
export const onBreakpoint = $on.breakpoint;
