import * as mix from 'mixcss';
import { tokens } from 'mixcss/themes';

const { $box, AnimationConfig, Keyframe, KeyframeTrack } = mix;

const tile = $box
  .size(88)
  .marginAll(12)
  .color(tokens.colors.primary())
  .borderRounded(16);

// Point at it. The spring is a linear() easing.
export const spring = tile
  .animate(AnimationConfig.spring(500, { bounce: 0.5 }))
  .onHovered($box.scale(1.3).borderRounded(44));

// With no trigger, keyframes loop.
const turn = KeyframeTrack(
  'turn',
  [Keyframe.elasticOut(Math.PI / 2, 1600)],
  { initial: 0 },
);

export const loop = tile.keyframeAnimation({
  timeline: [turn],
  styleBuilder: (values, style) =>
    style.rotate(values.get('turn')),
});
