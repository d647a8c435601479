import { $box, $text, Style, Variant, recipe } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, radii, textStyles } = tokens;

const filled = Variant('filled');
const tonal = Variant('tonal');
const outlined = Variant('outlined');

const style = Style(
  $box.paddingX(24).paddingY(12).borderRounded(radii.large()),
  $text.style(textStyles.button.mix()),
  filled(
    $box.color(colors.primary()),
    $text.color(colors.onPrimary()),
  ),
  tonal($box.color(colors.primary().withOpacity(0.2))),
  outlined($box.borderAll({ color: colors.primary(), width: 2 })),
);

// In an app: button({ kind: 'tonal' }) gives the classes.
export const button = recipe(style, {
  variants: { kind: { filled, tonal, outlined } },
  defaults: { kind: 'filled' },
});
