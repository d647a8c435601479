// What several components have in common. Stylers are values, so they are simply merged in.
import { $box, $on, $text, $with, AnimationConfig, FlexBoxStyler } from 'mixcss';
import { color, radius, shadow } from './theme.css.ts';

const font = $text.fontFamily('Inter Variable').fontFamilyFallback(['system-ui', 'sans-serif']);

export const type = {
  title: font.fontSize(16).height(1.5).fontWeight(600).letterSpacing(-0.2),
  body: font
    .fontSize(14)
    .height(20 / 14)
    .fontWeight(400),
  label: font
    .fontSize(14)
    .height(20 / 14)
    .fontWeight(500),
  small: font
    .fontSize(12)
    .height(16 / 12)
    .fontWeight(500),
};

export const quick = AnimationConfig.easeOut(120);
export const entry = AnimationConfig.easeOutCubic(200);
export const exit = AnimationConfig.easeIn(140);

export const row = FlexBoxStyler().row();
export const column = FlexBoxStyler().column().crossAxisAlignment('stretchUnsized');

/** An outline, unlike a shadow, still shows in forced colours. */
export const focusRing = $box.onFocused(
  $box.outline({ width: 2, offset: 2, color: color.accent() }),
);

/** Clears the browser's look from a control, and dims it while it is disabled. */
export const control = $box
  .marginAll(0)
  .paddingAll(0)
  .borderAll({ width: 1, color: 'transparent' })
  .cursor('pointer')
  .animate(quick)
  .merge(focusRing)
  .onDisabled($box.opacity(0.5).cursor('not-allowed'));

export const heading = $box.marginAll(0).textStyle(type.title.color(color.ink()));
export const note = $box.marginAll(0).textStyle(type.body.color(color.muted()));

/** A portal inherits nothing from where it was opened, so an overlay sets its own text. */
export const overlay = column
  .color(color.raised())
  .borderAll({ color: color.line() })
  .borderRounded(radius.panel())
  .shadows(shadow.high())
  .textStyle(type.body.color(color.ink()))
  .outline({ style: 'none' })
  .zIndex(10);

/** Grows out of its trigger, from the point that Radix works out. */
export const popping = $box
  .css({ transformOrigin: 'var(--radix-popper-transform-origin)' })
  .animateIn($with.opacity(0).scale(0.94), entry)
  .animateOut($with.opacity(0).scale(0.97), exit);

/** The list of a menu or a select, and one of its rows. */
export const list = overlay
  .merge(popping)
  .borderRounded(radius.item().add(4))
  .paddingAll(4)
  .maxHeight('var(--radix-popper-available-height)')
  .overflowY('auto');

export const listItem = row
  .spacing(8)
  .minHeight(32)
  .paddingX(8)
  .borderRounded(radius.item())
  .cursor('default')
  .userSelect('none')
  .outline({ style: 'none' })
  .variant(
    $on.data('highlighted'),
    $box
      .color(color.accentWash())
      .textStyle($text.color(color.accentInk()))
      // Forced colours drop the fill, and draw this instead.
      .outline({ style: 'solid', color: 'transparent' }),
  )
  .onDisabled($box.opacity(0.5));
