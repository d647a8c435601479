import { $box, $on, $with, AnimationConfig, FlexBoxStyler } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { focusable, wash } from '../../site/look.css.ts';

const { colors, radii } = tokens;
const quick = AnimationConfig.easeOut(160);

// A pseudo-element reads the states of its element.
const thumb = $box
  .size(24)
  .color(colors.onPrimary())
  .borderRounded(radii.large().subtract(4))
  .css({ content: '""' })
  .animate(quick)
  .variant($on.selected, $box.marginStart(22));

export const switchTrack = FlexBoxStyler()
  .width(54)
  .height(32)
  .paddingAll(4)
  .color(wash(0.48))
  .borderRounded(radii.large())
  .pseudoElement('after', thumb)
  .merge(focusable)
  .animate(quick)
  .variant($on.selected, $box.color(colors.primary()))
  .onHovered($box.shadow({ color: wash(0.12), spreadRadius: 4 }))
  .onDisabled($with.opacity(0.4));
