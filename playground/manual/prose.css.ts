// What Markdown becomes.

import { $box, $on, $text, Colors, FlexBoxStyler, Style, globalCss, type AnyStyler } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { inks } from '../code/code.css.ts';
import * as look from '../site/look.css.ts';

const { accentText, codePaper, codeText, focusable, hairline, mutedText, wash } = look;

const inside = focusable.css({ outlineOffset: '-2px' });
const heading = (size: number, above: number) =>
  Style($box.marginTop(above).css({ scrollMarginTop: 16 }), $text.fontSize(size).height(1.25));
const changed = (sign: string, color: typeof Colors.red) =>
  Style(
    $box.display('block').marginX(-16).paddingX(16).color(color.withOpacity(0.14)),
    $text.decoration('none'),
  ).pseudoElement(
    'before',
    $box
      .position('absolute')
      .inset({ left: 4 })
      .css({ content: `"${sign}"` }),
  );

const PARTS: Readonly<Record<string, AnyStyler>> = {
  '': $text.height(1.6).css({ overflowWrap: 'break-word' }),
  '> :is(p, ul, ol, figure, div)': $box.marginY(16),
  '> :is(p, ul, ol)': $box.maxWidth(760),
  h1: heading(34, 24).onMobile(heading(28, 4)),
  h2: heading(24, 44),
  h3: heading(18, 28),
  'li + li': $box.marginTop(6),
  a: accentText.merge(focusable),
  img: $box.maxWidth('100%').borderAll(hairline).borderRounded(8),
  code: Style($box.color(wash(0.06)).paddingX(3).borderRounded(4), $text.fontSize('0.92em')),

  figure: look.panel.merge(codePaper),
  figcaption: Style(
    FlexBoxStyler().mainAxisAlignment('spaceBetween').spacing(12).paddingX(16).paddingY(8),
    $box.borderBottom(hairline),
    mutedText.fontSize(13),
  ),
  pre: Style(
    $box.marginAll(0).paddingX(16).paddingY(12).overflowX('auto').position('relative'),
    codeText.fontSize(13),
    inside,
  ),
  'pre ins': changed('+', Colors.green),
  'pre del': changed('−', Colors.red),
  ...Object.fromEntries(Object.entries(inks).map(([kind, ink]) => [`pre .${kind}`, ink])),

  '.table': $box.overflowX('auto').merge(inside),
  table: Style(
    $box.width('100%').css({ borderCollapse: 'collapse' }),
    $text.fontSize(14).height(1.5),
  ),
  tr: $box.borderBottom(hairline).css({ scrollMarginTop: '30vh' }),
  'tr:target': $box.color(tokens.colors.primary().withOpacity(0.12)),
  ':is(th, td)': Style(
    $box.paddingX(8).paddingY(8).css({ verticalAlign: 'top' }),
    $text.textAlign('start'),
  ),
  'td code': $box.color('transparent').paddingX(0),
  // The shade shows that there are more columns. A cover scrolls over it at the end.
  '.figures': $box.css({
    background: `linear-gradient(to left, ${tokens.colors.surface()} 50%, transparent) right / 48px 100% no-repeat local, linear-gradient(to left, ${wash(0.22)}, transparent) right / 16px 100% no-repeat`,
  }),
  '.figures td': $text.onMobile($text.softWrap(false)).css({ fontVariantNumeric: 'tabular-nums' }),
  '.figures td:first-child': $on.mobile($box.minWidth(150), $text.softWrap(true)),

  // Otherwise a column with one long cell takes most of the width.
  '.words td': $box.onNot($on.mobile, $box.maxWidth(320)),
  'td:first-child > code': accentText,

  // On a phone, the cells of a row stand under each other.
  '.words :is(table, tbody, tr)': $on.mobile($box.display('block')),
  '.words thead, main .words td:empty': $on.mobile($box.display('none')),
  '.words tr': $on.mobile($box.paddingY(8)),
  '.words td:not(:empty)': $on.mobile($box.display('block').paddingX(0).paddingY(2)),
  '.words td:first-child': $on.mobile($text.fontWeight(700)),
  '.words td + td:not(:nth-child(2):last-child)': $on.mobile(
    $box.pseudoElement('before', mutedText.fontSize(12).css({ content: 'attr(data-label) ": "' })),
  ),
};

for (const [selector, style] of Object.entries(PARTS)) globalCss(`main ${selector}`, style);
