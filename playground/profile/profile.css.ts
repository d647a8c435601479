import { $box, $text, $with, Colors, FlexBoxStyler, MixScope, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { control, strip } from '../shared.css.ts';

const { colors, radii, spaces, textStyles } = tokens;

const expanded = $with.flexible({ fit: 'tight' });
const column = FlexBoxStyler().column().crossAxisAlignment('stretch');
const tinted = $box.color(colors.primary().withOpacity(0.12)).borderRounded(radii.medium());

export const screen = css(
  strip.merge(column).spacing(spaces.medium()).paddingBottom(spaces.large()).wrap(expanded),
);

export const picture = css(
  Style(tinted.height(200).alignment('center'), $text.color(colors.primary())),
);

export const names = css(column.spacing(4).marginTop(8));

export const title = css($text.style(textStyles.headline1.mix()));

export const subtitle = css($text.style(textStyles.callout.mix()).color(colors.onSurfaceVariant()));

export const description = css($text.style(textStyles.body.mix()).height(1.5));

/** A nested scope. It changes the primary colour, and inherits the rest from the page's theme. */
export const warm = MixScope({
  colors: { primary: Colors.deepOrange.shade900 },
  dark: { colors: { primary: Colors.amber.shade300 } },
});

export const quote = css(Style(column.spacing(8), tinted.paddingAll(spaces.medium())));

export const quoteText = css($text.style(textStyles.callout.mix()).height(1.5));

export const quoteSource = css($text.style(textStyles.button.mix()).color(colors.primary()));

export const spacer = css(expanded);

export const button = css(
  Style(
    control
      .height(50)
      .color(colors.primary())
      .onHovered($box.color(colors.primary().darken(6)))
      .onPressed($box.color(colors.primary().darken(12))),
    $text.style(textStyles.button.mix()).color(colors.onPrimary()),
  ),
);
