import { $box, $text, $with, Prop, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, radii } = tokens;

// Change a number, or type a dot to see what a styler can do.
const box = $box
  .paddingX(32)
  .paddingY(16)
  .borderRounded(radii.large())
  .color(colors.primary())
  .onHovered($box.color(Prop.current().darken(6)))
  .onFocused($box.shadow({ color: 'orange', spreadRadius: 4 }))
  .onPressed($box.scale(0.96))
  .onDisabled($with.opacity(0.4));

const label = $text
  .fontSize(18)
  .fontWeight(700)
  .color(colors.onPrimary());

// Each export shows in the preview, with its name as its text.
export const getStarted = css(Style(box, label));
