import { $box, $text, FlexBoxStyler, Variant, css, recipe } from 'mixcss';
import { panel } from '../controls.css';
import { tokens } from '../theme.css';

export const page = css(panel.spacing(12));

const done = Variant('done');

export const task = recipe(
  FlexBoxStyler.row()
    .spacing(12)
    .paddingBottom(12)
    .borderBottom({ color: tokens.line() })
    .variant(done, $box.textStyle($text.color(tokens.muted()).decoration('lineThrough'))),
  { variants: { done } },
);

export const checkbox = css($box.size(18).marginAll(0).css({ accentColor: tokens.accent() }));

export const footer = css(FlexBoxStyler.row().mainAxisAlignment('spaceBetween').marginTop(4));
