import * as mix from 'mixcss';
import { tokens } from 'mixcss/themes';

const { $box, $icon, $on, $text, FlexBoxStyler, css } = mix;
const { colors, radii, textStyles } = tokens;

// A styler of your own, for a component with three elements.
const Chip = mix.defineStyler({
  name: 'Chip',
  slots: {
    root: FlexBoxStyler,
    icon: mix.IconStyler,
    label: mix.TextStyler,
  },
});

const root = FlexBoxStyler()
  .mainAxisSize('min')
  .spacing(8)
  .paddingX(16)
  .paddingY(10)
  .borderAll({ color: colors.primary() })
  .borderRounded(radii.large());

// The slots read the root's states. Force "Selected" to see.
const selected = Chip()
  .root($box.color(colors.primary().withOpacity(0.2)))
  .icon($icon.color('orange'));

export const favourite = css(
  Chip()
    .root(root)
    .icon($icon.size(20).color(colors.primary()))
    .label($text.style(textStyles.button.mix()))
    .variant($on.selected, selected),
);
