// What apps build on, in style files of their own: the tokens, a theme and the stylers.
import {
  $box,
  $on,
  $text,
  $with,
  ColorToken,
  FlexBoxStyler,
  RadiusToken,
  Style,
  Variant,
  defineTheme,
} from 'mixcss';

export const tokens = {
  surface: ColorToken('ui.surface'),
  text: ColorToken('ui.text'),
  accent: ColorToken('ui.accent'),
  radius: RadiusToken('ui.radius'),
};

export const standard = defineTheme(
  tokens,
  { surface: '#ffffff', text: '#1b2430', accent: '#1f5fd1', radius: 6 },
  { dark: { surface: '#1c222b', text: '#e9eef5', accent: '#8ab4ff' } },
);

export const card = FlexBoxStyler.column()
  .crossAxisAlignment('stretch')
  .spacing(12)
  .color(tokens.surface())
  .paddingAll(24)
  .borderAll({ color: tokens.text().withOpacity(0.15) })
  .borderRounded(tokens.radius())
  .textStyle($text.color(tokens.text()));

export const filled = Variant('filled');
export const outlined = Variant('outlined');

export const button = Style(
  $box
    .paddingX(16)
    .paddingY(8)
    .borderAll({ color: tokens.accent() })
    .borderRounded(tokens.radius()),
  $text.fontSize(14).fontWeight(600),
  $with.mouseCursor('pointer'),
  filled($box.color(tokens.accent()), $text.color(tokens.surface())),
  outlined($box.color('transparent'), $text.color(tokens.accent())),
  $on.hover($with.opacity(0.85)),
);
