import { $box, $on, $text, AnimationConfig, Style } from 'mixcss';
import { PressableBox } from 'mixcss/react';
import { replay } from 'mixcss/runtime';
import { tokens } from 'mixcss/themes';
import { focusable } from '../../site/look.css.ts';

const { colors, radii, textStyles } = tokens;

const SCALE = {
  rest: 1,
  compressed: { x: 1.12, y: 0.78 },
  stretched: { x: 0.94, y: 1.12 },
};

const box = $box
  .paddingX(32)
  .paddingY(18)
  .color(colors.primary())
  .borderRounded(radii.large())
  .phaseAnimation({
    trigger: $on.press,
    phases: ['rest', 'compressed', 'stretched'],
    styleBuilder: (phase, style) => style.scale(SCALE[phase]),
    configBuilder: (phase) =>
      phase === 'rest'
        ? AnimationConfig.spring(350, { bounce: 0.5 })
        : AnimationConfig.easeOut(110),
  });

const label = $text
  .style(textStyles.headline2.mix())
  .color(colors.onPrimary());

export function CompressButton() {
  // A tap is over before the phases are, so replay() sees them out.
  return (
    <PressableBox
      style={Style(box, label, focusable)}
      onPress={({ currentTarget }) => replay(currentTarget)}
    >
      Tap me
    </PressableBox>
  );
}
