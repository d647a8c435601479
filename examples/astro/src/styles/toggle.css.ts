import { $box, $on, $text, $with, ContextVariant, Style, css } from 'mixcss';
import { tokens } from './theme.css';

const withoutScripts = ContextVariant.media('(scripting: none)');

export const toggle = css(
  Style(
    $box
      .color(tokens.card())
      .paddingX(14)
      .paddingY(6)
      .borderAll({ color: tokens.line() })
      .borderRounded(Infinity),
    $text.color(tokens.ink()).fontSize(14).fontFamily('inherit'),
    $with.mouseCursor('pointer'),
    $on.hover($box.borderAll({ color: tokens.accent() })),
    withoutScripts($with.visibility(false)),
  ),
);

// The label follows the brightness through CSS, so it is right before any module has run.
export const whenLight = css($on.dark($with.visibility(false)));
export const whenDark = css($on.light($with.visibility(false)));
