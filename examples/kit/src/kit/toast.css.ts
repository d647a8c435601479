import { $box, $on, $with } from 'mixcss';
import { column, entry, exit, focusRing, overlay, quick } from './shared.css.ts';
import { color } from './theme.css.ts';

export const toastStack = column
  .position('fixed')
  .inset({ bottom: 16, end: 16 })
  .zIndex(20)
  .width('min(360px, 100vw - 32px)')
  .mainAxisSize('min')
  .spacing(8)
  .marginAll(0)
  .paddingAll(0)
  .merge(focusRing);

export const toast = overlay
  .row()
  .crossAxisAlignment('start')
  .spacing(10)
  .paddingAll(14)
  .onFocused($box.outline({ style: 'solid', width: 2, color: color.accent() }))
  .variant($on.data('swipe', 'move'), $box.translate('var(--radix-toast-swipe-move-x)', 0))
  .variant($on.data('swipe', 'end'), $box.translate('var(--radix-toast-swipe-end-x)', 0))
  .variant($on.data('swipe', 'cancel'), $box.translate(0, 0).animate(quick))
  .animateIn($with.opacity(0).translate({ x: 0, y: 16 }), entry)
  .animateOut($with.opacity(0).scale(0.96), exit);
