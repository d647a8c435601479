import { $box, $on, AnimationConfig, FlexBoxStyler } from 'mixcss';
import { PressableBox } from 'mixcss/react';
import { tokens } from 'mixcss/themes';
import { useState } from 'react';
import { focusable, wash } from '../../site/look.css.ts';

const { colors } = tokens;

const thumb = $box
  .size(44)
  .color(colors.onPrimary())
  .borderRounded(Infinity)
  .elevation(2)
  .css({ content: '""' })
  .animate(AnimationConfig.spring(500, { bounce: 0.5 }))
  .variant($on.selected, $box.translate(52, 0));

const track = FlexBoxStyler()
  .width(112)
  .paddingAll(8)
  .color(wash(0.48))
  .borderRounded(Infinity)
  .pseudoElement('after', thumb)
  .merge(focusable)
  .animate(AnimationConfig.easeOut(200))
  .variant($on.selected, $box.color(colors.primary()));

export function SpringSwitch() {
  const [isOn, setOn] = useState(false);
  return (
    <PressableBox
      style={track}
      role="switch"
      aria-label="Spring"
      aria-checked={isOn}
      onPress={() => setOn(!isOn)}
    />
  );
}
