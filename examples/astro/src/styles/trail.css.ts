import {
  $box,
  $on,
  $text,
  AnimationConfig,
  FlexBoxStyler,
  Marker,
  Style,
  Variant,
  css,
  recipe,
} from 'mixcss';
import { tokens } from './theme.css';

export const grid = css(
  $box.display('grid').css({
    gap: tokens.gap(),
    gridTemplateColumns: 'repeat(auto-fill, minmax(260px, 1fr))',
  }),
);

export const cardMarker = Marker('card');

export const card = css(
  FlexBoxStyler.column()
    .crossAxisAlignment('start')
    .spacing(8)
    .color(tokens.card())
    .paddingAll(tokens.gap())
    .borderAll({ color: tokens.line() })
    .borderRounded(14)
    .textStyle($text.color(tokens.muted()).decoration('none'))
    .animate(AnimationConfig.easeOut(150))
    .onHovered($box.borderAll({ color: tokens.accent() })),
);

export const cardTitle = css(
  Style(
    $box.marginAll(0),
    $text.color(tokens.ink()).fontSize(20),
    $on.hover.of(cardMarker)($text.decoration('underline')),
  ),
);

export const ridge = css(
  $box
    .width(Infinity)
    .height(96)
    .color(tokens.accent())
    .css({ mask: 'url(./ridge.svg) bottom / 100% 100%' }),
);

const easy = Variant('easy');
const hard = Variant('hard');

export const grade = recipe(
  Style(
    $box.paddingX(10).paddingY(2).borderRounded(Infinity),
    $text.fontSize(13).fontWeight(600).capitalize(),
    easy($box.color('#dcefe2'), $text.color('#1f5138')),
    hard($box.color('#fbe3d4'), $text.color('#8a3612')),
    easy.and($on.dark)($box.color('#21402f'), $text.color('#b6e8ca')),
    hard.and($on.dark)($box.color('#4a2a1a'), $text.color('#ffc9a8')),
  ),
  { variants: { level: { easy, hard } } },
);
