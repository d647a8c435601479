import { $box, $on, $text, Style, css, globalCss } from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from '../site/look.css.ts';

const { column, hairline, wash, wrapping } = look;
const { colors, spaces, textStyles } = tokens;

export const contents = css(wrapping.spacing(6).marginTop(-28).onMobile($box.marginTop(-16)));

export const jump = css(Style(look.quietButton, $box.height(32).paddingX(14)));

export const piece = css(column.spacing(6).css({ scrollMarginTop: spaces.large() }));

export const title = css($text.style(textStyles.headline1.mix()));

export const about = css(look.mutedText.fontSize(15).height(1.5));

globalCss('p > a', Style(look.accentText, look.focusable));

export const split = css(
  Style(
    look.panel.marginTop(10),
    $on.desktop($box.display('grid').css({ gridTemplateColumns: 'repeat(2, minmax(0, 1fr))' })),
  ),
);

export const stage = css(
  $box
    .minHeight(180)
    .paddingAll(spaces.large())
    .color(colors.surface())
    .display('flex')
    .css({
      flexWrap: 'wrap',
      gap: spaces.medium(),
      placeContent: 'center',
      alignItems: 'center',
    })
    .onMobile($box.paddingX(spaces.medium())),
);

/** Beside its stage, it takes the stage's height and scrolls. */
export const source = css(
  column
    .merge(look.codePaper)
    .onDesktop($box.minHeight(420).borderStart(hairline).css({ contain: 'size' }))
    .onNot($on.desktop, $box.maxHeight(340).borderTop(hairline)),
);

export const files = css(wrapping.paddingX(4).borderBottom(hairline));

export const file = css(
  Style(
    $box
      .height(38)
      .paddingX(12)
      .color('transparent')
      .borderAll({ style: 'none' })
      .borderHorizontal({ color: 'transparent', width: 2, style: 'solid' })
      .cursor('pointer'),
    look.mutedText.style(textStyles.button.mix()).fontSize(13),
    look.focusable.css({ outlineOffset: '-4px' }),
    $on.hover($box.color(wash(0.05))),
    $on.selected($box.borderBottom({ color: colors.primary() }), look.accentText),
  ),
);

/** On a phone it needs no frame, and takes back the stage's padding. */
export const phone = css(
  column
    .minHeight(720)
    .onMobile($box.marginX(spaces.medium().multiply(-1)).marginY(-16).css({ flex: '1 1 0' }))
    .onNot($on.mobile, $box.width(375).borderAll(hairline).borderRounded(24).elevation(2)),
);
