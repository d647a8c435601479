import { $box, $icon, $text, Style, Variant, override } from 'mixcss';

export const blue = override(
  Style($box.color('#0000ff'), $text.color('white')).variant(
    Variant('filled'),
    $box.borderRounded(9),
  ),
);
export const framed = override($box.color('white').applyVariant(Variant('outlined')));
export const bold = override($text.fontWeight(700));
export const big = override($icon.size(40));
export const states = override(
  $box
    .paddingAll(12)
    .color('#eeeeee')
    .onFocused($box.color('#ffffaa'))
    .onPressed($box.color('#aaaaff'))
    .onDisabled($box.color('#cccccc')),
);
