import { style } from '@vanilla-extract/css';
import {
  $box,
  $on,
  BreakpointToken,
  ColorToken,
  ContextVariant,
  Marker,
  MixScope,
  Variant,
  recipe,
} from 'mixcss';

const $fill = ColorToken('fill');
const $narrow = BreakpointToken('narrow');
export const card = Marker('card');

export const day = MixScope({
  colors: { fill: 'gold' },
  breakpoints: { narrow: { maxWidth: 400 } },
});
export const night = MixScope({
  colors: { fill: 'navy' },
  breakpoints: { narrow: { maxWidth: 500 } },
  dark: { colors: { fill: 'teal' } },
});
export const container = style({ container: 'panel / inline-size', padding: 40 });

const [small, large] = [Variant('small'), Variant('large')];
export const props = { variants: { size: { small, large } }, defaults: { size: 'small' } } as const;

/** Each layer has a width of its own, so the width says which one shows. */
export const variants = [
  large,
  $on.dark,
  $on.rtl,
  $on.tablet,
  $on.portrait,
  $on.breakpoint($narrow),
  $on.print,
  $on.reducedMotion,
  $on.android,
  ContextVariant.media('(forced-colors: active)'),
  ContextVariant.media('(prefers-contrast: more)'),
  ContextVariant.container('panel (width < 300px)'),
  ContextVariant.selector('&[data-state=open]'),
  ContextVariant.selector('.compact &'),
  ContextVariant.selector('details:not([data-calm]):hover &').and($on.not($on.hover)).and($on.rtl),
  $on.hover.of(card).and($on.not($on.rtl)),
  $on.selected.of(card),
  $on.focusWithin,
  $on.focus,
  $on.selected,
  $on.error,
  $on.press,
  $on.hover,
  $on.press.and($on.hover).and($on.dark),
  $on.longPress,
  $on.disabled,
  $on.disabled.and($on.focus),
];

export const sampleStyle = variants.reduce(
  (styler, variant, index) => styler.variant(variant, $box.width(101 + index)),
  $box.color($fill()).height(30).variant(small, $box.width(100)),
);
export const sample = recipe(sampleStyle, props);
