import {
  $box,
  $flex,
  $icon,
  $image,
  $on,
  $text,
  ColorToken,
  MixScope,
  Style,
  css,
  override,
} from 'mixcss';
import { mixWidget } from 'mixcss/react';

export const $ink = ColorToken('ink');
export const ocean = MixScope({ colors: { ink: '#003366' }, dark: { colors: { ink: '#99ccff' } } });
export const forest = MixScope({
  colors: { ink: '#006600' },
  dark: { colors: { ink: '#99ff99' } },
});

export const inked = override(Style($text.color($ink()), $on.dark($box.color('black'))));
export const held = css($box.variant($on.longPress, $box.borderRounded(20)));

export const Title = mixWidget($text.fontSize(30), { as: 'h1' });
export const Glyph = mixWidget($icon.size(32));
export const Avatar = mixWidget($image.width(48).height(48));
export const List = mixWidget($flex.spacing(4), { widgetBuilder: 'columnBox', as: 'ul' });
