import { $box, $on, $text, $with, Colors, Style } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { mutedText, wash } from '../../site/look.css.ts';

const { colors, radii, textStyles } = tokens;
const { red } = Colors;

export const field = Style(
  $box
    .height(44)
    .paddingX(12)
    .color(colors.surface())
    .borderAll({ color: wash(0.5) })
    .borderRounded(radii.medium())
    .css({ outlineColor: colors.primary(), outlineOffset: '-1px' }),
  $text.style(textStyles.body.mix()).color(colors.onSurface()),
  $on.hover($box.borderAll({ color: colors.onSurface() })),
  $on.focus($box.css({ outlineStyle: 'solid', outlineWidth: '2px' })),
  $on.error(
    $box
      .borderAll({ color: red.shade600 })
      .css({ outlineColor: red.shade600 }),
  ),
  $on.disabled($with.opacity(0.4)),
);

export const fieldLabel = $text.style(textStyles.button.mix());

export const fieldHint = mutedText.fontSize(13);

export const fieldError = fieldHint
  .color(red.shade800)
  .onDark($text.color(red.shade200));
