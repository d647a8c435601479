import { $box, $text, ContextVariant, FlexBoxStyler, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { accentText, corner, mutedText, ring, wash } from '../site/look.css.ts';

const { colors } = tokens;

const checked = ContextVariant.selector('&:has(:checked)');
const focused = ContextVariant.selector('&:has(:focus-visible)');

export const group = css($box.marginAll(0).paddingAll(0).minWidth(0).borderAll({ style: 'none' }));

export const legend = css(Style($box.paddingAll(0).marginBottom(4), mutedText.fontSize(12)));

export const track = css(
  FlexBoxStyler()
    .spacing(2)
    .paddingAll(2)
    .color(wash(0.06))
    .borderRounded(corner.add(2))
    .css({ flexWrap: 'wrap' }),
);

export const option = css(
  Style(
    $box
      .paddingX(8)
      .paddingY(5)
      .borderRounded(corner)
      .position('relative')
      .onHovered($box.color(wash(0.06))),
    mutedText.fontSize(13).height(1.25),
    checked(
      $box.color(colors.surface()).shadow({ color: colors.primary(), spreadRadius: 1 }),
      accentText,
    ),
    focused(ring, $text.color(colors.onSurface())),
  ),
);

/** It covers its label unseen, so that it takes the pointer as well as the focus. */
export const input = css(
  $box.size('100%').marginAll(0).position('absolute').opacity(0).cursor('pointer').css({
    inset: 0,
  }),
);
