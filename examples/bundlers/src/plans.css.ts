import { style } from '@vanilla-extract/css';
import {
  $box,
  $flex,
  $on,
  $text,
  $with,
  AnimationConfig,
  ContextVariant,
  FlexBoxStyler,
  Marker,
  Style,
  Variant,
  css,
  globalCss,
  recipe,
} from 'mixcss';
import { $brand, $gap, $ink, $page, $price, $surface } from './theme.css';
import tick from './tick.svg';

globalCss(
  'body',
  $box
    .color($page())
    .maxWidth(900)
    .paddingAll($gap().multiply(2))
    .css({ margin: '0 auto' })
    .textStyle($text.color($ink()).fontFamily('system-ui').height(1.5)),
);

export const plans = css(
  $flex.row().crossAxisAlignment('stretch').spacing($gap()).onMobile($flex.column()),
);

export const planMarker = Marker('plan');

export const plan = css(
  FlexBoxStyler.column()
    .crossAxisAlignment('stretch')
    .spacing(12)
    .wrap($with.flexible({ fit: 'tight' }))
    .color($surface())
    .paddingAll(24)
    .borderTop({ color: $brand(), width: 4 })
    .borderRounded(12)
    .shadow({ color: '#0002', offset: { dx: 0, dy: 2 }, blurRadius: 6 })
    .animate(AnimationConfig.easeOut(150))
    .onHovered($box.translate(0, -4).shadow({ blurRadius: 20 }))
    .variant($on.dark.and($on.not($on.mobile)), $box.shadow({ color: '#0009' }))
    .variant($on.enter, $with.opacity(0)),
);

export const name = css(
  Style(
    $box.marginAll(0),
    $text.fontSize(14).letterSpacing(1).uppercase(),
    $on.hover.of(planMarker)($text.color($brand())),
  ),
);

export const price = css($text.style($price()));

export const feature = css(
  FlexBoxStyler.row()
    .spacing(8)
    .pseudoElement(
      'before',
      $box
        .size(16)
        .color($brand())
        // An inlined SVG may hold quotes, which have to be escaped.
        .css({ content: '""', mask: `url(${JSON.stringify(tick)})` }),
    ),
);

const filled = Variant('filled');
const forcedColors = ContextVariant.media('(forced-colors: active)');

export const button = recipe(
  Style(
    $box
      .color('transparent')
      .marginTop(8)
      .paddingY(10)
      .borderAll({ color: $brand() })
      .borderRounded(8),
    $text.color($brand()).fontSize(15).fontWeight(600),
    $on.hover($box.color($brand().withOpacity(0.12))),
    filled($box.color($brand()), $text.color($surface())),
    filled.and($on.hover)($box.color($brand().darken(8))),
    forcedColors($box.borderAll({ width: 2 })),
  ),
  { variants: { filled } },
);

export const live = css(
  $box
    .size(8)
    .marginEnd(8)
    .color($brand())
    .shapeCircle()
    .display('inline-block')
    .phaseAnimation({
      phases: [1, 0.3],
      styleBuilder: (opacity, dot) => dot.wrap($with.opacity(opacity)),
      configBuilder: () => AnimationConfig.easeInOut(900),
    }),
);

// vanilla-extract's own API works in the same file.
export const note = style({ marginTop: 24, fontSize: 14, opacity: 0.8 });
