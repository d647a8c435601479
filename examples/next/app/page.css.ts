import { $box, $text, FlexBoxStyler, Style, css } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { $accent, $card } from './theme.css';

export const Card = mixWidget(
  FlexBoxStyler.column()
    .crossAxisAlignment('stretch')
    .spacing(16)
    .color($card())
    .paddingAll(32)
    .borderRounded(20)
    .onMobile($box.paddingAll(20)),
  { as: 'main' },
);

export const title = css(Style($box.marginAll(0), $text.color($accent()).fontSize(32).height(1)));
