import { $box, $on, AnimationConfig, Marker } from 'mixcss';
import { control, row } from './shared.css.ts';
import { color } from './theme.css.ts';

export const switchMarker = Marker('kit-switch');

export const switchTrack = row
  .merge(control)
  .mainAxisSize('min')
  .size(36, 20)
  .paddingAll(1)
  .borderRounded(Infinity)
  .color(color.edge())
  .onHovered($box.color(color.muted()))
  .variant($on.selected, $box.color(color.accent()).onHovered($box.color(color.accentStrong())));

export const switchThumb = $box
  .size(16)
  .borderRounded(Infinity)
  .color(color.surface())
  // Forced colours drop the fill, and draw this instead.
  .borderAll({ color: 'transparent' })
  .animate(AnimationConfig.spring(240, { bounce: 0.2 }))
  .variant($on.selected.of(switchMarker), $box.translate(16, 0).onRtl($box.translate(-16, 0)));
