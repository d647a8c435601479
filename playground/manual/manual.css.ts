// The frame of a page. Eleventy writes the HTML, so these rules have selectors.

import { $box, $grid, $on, $text, $with, ContextVariant, FlexBoxStyler, GridTrack } from 'mixcss';
import { MixScope, Style, globalCss, type AnyStyler } from 'mixcss';
import { darkPurple, lightBlue, tokens } from 'mixcss/themes';
import '../site/global.css.ts';
import { strip } from '../site/header.css.ts';
import * as look from '../site/look.css.ts';

const { accentText, column, corner, focusable, hairline, mutedText, wash } = look;
const { colors } = tokens;

// With no script there is no theme class. And long text keeps its font in the dark.
const darkColors = Object.values(colors).map(
  (token) => [token, $box.color(token()).resolve({ scopes: [darkPurple] }).color!] as const,
);
MixScope({ dark: { colors: darkColors } }, { extends: lightBlue, selector: 'body' });

const wide = $on.breakpoint({ minWidth: 1280 });
const beside = $box.position('sticky').overflowY('auto').css({ alignSelf: 'start' });

const PARTS: Readonly<Record<string, AnyStyler>> = {
  '.site button': look.quietButton,
  '.manual': $grid
    .merge(strip)
    .columnGap(32)
    .paddingBottom(48)
    .areas(['tools', 'main', 'contents'])
    .onDesktop(
      $grid
        .columns([224, GridTrack.fr(1)])
        .rows([GridTrack.auto(), GridTrack.fr(1)])
        .areas(['tools main', 'contents main']),
    )
    .variant(
      wide,
      $grid
        .columns([224, GridTrack.fr(1), 168])
        .areas(['tools main sections', 'contents main sections']),
    ),
  '.manual > main': $with.gridItem({ area: 'main' }),

  '.tools': FlexBoxStyler()
    .wrap($with.gridItem({ area: 'tools' }))
    .spacing(8)
    .paddingY(16)
    .position('relative')
    .zIndex(2)
    .onDesktop($box.position('sticky').inset({ top: 0 }).height(68)),
  '.tools input': Style(
    $box.grow(1).minWidth(0).height(36).paddingX(10).color(colors.surface()),
    $box.borderAll({ color: wash(0.3) }).borderRounded(corner),
    mutedText.color(colors.onSurface()).onMobile($text.fontSize(16)),
    focusable,
  ),
  '.tools > a': look.quietButton.onDesktop($box.display('none')),
  '.results': $box
    .position('absolute')
    .inset({ top: 60, start: 0 })
    .width('100%')
    .maxHeight('70vh')
    .overflowY('auto')
    .paddingAll(6)
    .color(colors.surface())
    .borderAll(hairline)
    .borderRounded(12)
    .elevation(8)
    .onDesktop($box.width(600)),
  '.results p': Style($box.paddingX(10).paddingY(6), mutedText.fontSize(12)),
  '.results a': Style(
    column.spacing(2).paddingX(10).paddingY(8).borderRounded(corner),
    mutedText.decoration('none').css({ overflowWrap: 'anywhere' }),
    focusable.css({ outlineOffset: '-2px' }),
    $on.hover($box.color(wash(0.06))),
  ),
  '.results b': accentText,

  '#contents': $box
    .wrap($with.gridItem({ area: 'contents' }))
    .onDesktop(beside.inset({ top: 68 }).maxHeight('calc(100dvh - 68px)'))
    .onNot($on.desktop, $box.marginTop(40).paddingTop(16).borderTop(hairline)),
  '.sections': beside
    .wrap($with.gridItem({ area: 'sections' }))
    .inset({ top: 0 })
    .maxHeight('100dvh')
    .paddingTop(12)
    .onNot(wide, $box.display('none')),
  '.manual > nav ul, .results ol': $box.marginAll(0).paddingAll(0).css({ listStyle: 'none' }),
  '.manual > nav h2': Style(
    $box.marginTop(16).marginBottom(4).paddingX(10),
    $text.fontSize(12).letterSpacing(0.6).uppercase(),
  ),
  '.manual > nav a': Style(
    $box.display('block').paddingX(10).paddingY(5).borderRounded(corner),
    mutedText.decoration('none'),
    focusable.css({ outlineOffset: '-2px' }),
    $on.mobile($box.paddingY(10)),
    $on.hover($box.color(wash(0.06))),
    ContextVariant.selector('&[aria-current]')(look.chosen, $text.fontWeight(700)),
  ),
};

for (const [selector, style] of Object.entries(PARTS)) globalCss(selector, style);
