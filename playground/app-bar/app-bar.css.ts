import { $box, $text, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { control, strip } from '../shared.css.ts';

const { colors, textStyles } = tokens;

export const bar = css(
  strip.row().mainAxisAlignment('spaceBetween').crossAxisAlignment('center').height(72),
);

export const heading = css($text.style(textStyles.headline2.mix()));

export const toggle = css(
  Style(
    control
      .height(40)
      .color(colors.onSurface().withOpacity(0.06))
      .onHovered($box.color(colors.onSurface().withOpacity(0.12)))
      .onPressed($box.color(colors.onSurface().withOpacity(0.2))),
    $text.style(textStyles.button.mix()).color(colors.onSurface()),
  ),
);
