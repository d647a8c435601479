import { $box, $with } from 'mixcss';
import { entry, exit, overlay } from './shared.css.ts';
import { color } from './theme.css.ts';

export const dialogScrim = $box
  .position('fixed')
  .inset(0)
  .zIndex(10)
  .color(color.scrim())
  .backdropBlur(2)
  .animateIn($with.opacity(0), entry)
  .animateOut($with.opacity(0), exit);

export const dialog = overlay
  .position('fixed')
  .inset(16)
  .marginAll('auto')
  .maxWidth(440)
  .wrap($with.intrinsicHeight())
  .maxHeight('calc(100dvh - 32px)')
  .overflowY('auto')
  .spacing(20)
  .paddingAll(24)
  .animateIn($with.opacity(0).scale(0.96).translate({ x: 0, y: 8 }), entry)
  .animateOut($with.opacity(0).scale(0.98), exit)
  // On a phone it sits at the bottom, near the thumb.
  .onMobile($box.marginBottom(0));
