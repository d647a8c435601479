import { $box, $on, $text, $with, AnimationConfig } from 'mixcss';
import { FlexBoxStyler, Prop, Style } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { accentText, focusable } from '../../site/look.css.ts';

const { colors, radii, spaces, textStyles } = tokens;

const button = Style(
  FlexBoxStyler()
    .mainAxisSize('min')
    .height(44)
    .paddingX(spaces.large())
    .borderRounded(radii.large())
    .animate(AnimationConfig.easeOut(150))
    .onPressed($box.scale(0.97))
    .onDisabled($with.opacity(0.4)),
  $text.style(textStyles.button.mix()),
  focusable,
);

export const filledButton = Style(
  button,
  $box.color(colors.primary()),
  $text.color(colors.onPrimary()),
  $on.hover($box.color(Prop.current().darken(6)).elevation(2)),
);

export const textButton = Style(
  button,
  accentText,
  $on.hover($box.color(colors.primary().withOpacity(0.12))),
);

export const outlinedButton = textButton.merge(
  $box.borderAll({ color: colors.primary(), width: 2 }),
);
