import { $box, $on, $text, Style, css, globalCss, type AnyStyler } from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from '../site/look.css.ts';

const { codeText, corner, hairline, wash } = look;
const { colors } = tokens;

export const host = css(look.column.onDesktop(look.expanded).onNot($on.desktop, $box.height(320)));

const tint = (opacity: number) => $box.color(colors.primary().withOpacity(opacity));

/** The parts of CodeMirror, by the selector that follows the editor's own. */
const PARTS: Readonly<Record<string, AnyStyler>> = {
  '': $box.minHeight(0).css({ flex: '1 1 auto' }),
  '.cm-focused': $box.css({ outlineStyle: 'none' }),
  // A ring of its own, since the gutter would cover an outline.
  '.cm-focused::after': $box
    .borderAll({ color: colors.primary(), width: 2 })
    .position('absolute')
    .pointerEvents('none')
    .css({ content: '""', inset: 0 }),
  ' .cm-scroller': Style(
    codeText.onMobile($text.fontSize(13)),
    $box.overflow('auto').css({ flex: '1 1 auto' }),
  ),
  ' .cm-content': $box.paddingY(12).css({ caretColor: colors.onSurface() }),
  ' .cm-gutters': Style(
    look.codePaper.borderAll({ style: 'none' }).paddingX(6),
    $text
      .color(colors.onSurfaceVariant())
      .fontSize(12)
      .height('21px')
      .onMobile($text.height('19.5px')),
  ),
  ' .cm-activeLine': $box.color('transparent'),
  '.cm-focused .cm-activeLine': $box.color(wash(0.04)),
  '.cm-focused .cm-matchingBracket': tint(0.16),
  ' .cm-lintRange-error': Style(
    $box.css({
      backgroundImage: 'none',
      textUnderlineOffset: '3px',
      textDecorationSkipInk: 'none',
    }),
    $text.decoration('underline').decorationStyle('wavy').decorationColor('#f04438'),
  ),
  ' .cm-tooltip': Style(
    $box.color(colors.surface()).borderAll(hairline).borderRounded(corner).elevation(4),
    $text.color(colors.onSurface()),
  ),
  ' .cm-diagnostic': Style($box.maxWidth(420).paddingAll(8), $text.fontSize(13)),
  ' .cm-tooltip-autocomplete > ul': Style(codeText, $box.maxHeight(224)),
  ' .cm-tooltip-autocomplete > ul > li': $box.paddingX(10).paddingY(4),
  ' .cm-tooltip-autocomplete > ul > li[aria-selected]': Style(
    $box.color(colors.primary()),
    $text.color(colors.onPrimary()),
  ),
  ' .cm-tooltip.cm-completionInfo': $box.paddingAll(0).css({ whiteSpace: 'normal' }),
  ' .cm-panels': Style(
    look.codePaper.borderAll({ style: 'none' }).zIndex(1),
    $text.color(colors.onSurface()),
  ),
  ' .cm-panel > .hint': $box.maxWidth('none').borderTop(hairline).paddingX(16),
  ' .hint': Style(
    $box.maxWidth(420).paddingX(10).paddingY(8),
    look.mutedText.fontSize(13).height(1.45).css({ overflowWrap: 'anywhere' }),
  ),
  ' .hint > code:first-child': Style($box.display('block'), look.accentText.fontWeight(700)),
  ' .cm-completionMatchedText': $text.decoration('none').fontWeight(700),
};

// CodeMirror's base theme uses up to three classes, so the editor's class is repeated to beat it.
for (const [part, style] of Object.entries(PARTS)) {
  globalCss(`.cm-editor.cm-editor.cm-editor${part}`, style);
}
