import { $box, $on, Keyframe, KeyframeTrack } from 'mixcss';
import { PressableBox } from 'mixcss/react';
import { tokens } from 'mixcss/themes';
import { useState } from 'react';
import { focusable } from '../../site/look.css.ts';

const { easeInOut, easeOut, bounceOut, linear } = Keyframe;

const timeline = [
  KeyframeTrack(
    'lift',
    [easeOut(-64, 450), bounceOut(0, 950), linear(0, 400)],
    { initial: 0 },
  ),
  KeyframeTrack('turn', [easeInOut(Math.PI, 800)], { initial: 0 }),
  KeyframeTrack('corner', [easeOut(32, 450), easeInOut(12, 950)], {
    initial: 12,
  }),
];

// With no trigger, it loops.
const block = $box
  .size(64)
  .color(tokens.colors.primary())
  .display('block')
  .css({ content: '""' })
  .keyframeAnimation({
    timeline,
    styleBuilder: (values, style) =>
      style
        .translate(0, values.get('lift'))
        .rotate(values.get('turn'))
        .borderRounded(values.get('corner')),
  })
  .variant($on.selected, $box.css({ animationPlayState: 'paused' }));

const court = $box
  .paddingX(16)
  .paddingY(76)
  .pseudoElement('after', block)
  .merge(focusable);

export function BouncingBlock() {
  const [isPaused, setPaused] = useState(false);
  return (
    <PressableBox
      style={court}
      aria-label="Pause the loop"
      aria-pressed={isPaused}
      onPress={() => setPaused(!isPaused)}
    />
  );
}
