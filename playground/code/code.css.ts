import { $box, $text, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { codeText, focusable } from '../site/look.css.ts';

const ink = (light: string, dark: string) => $text.color(light).onDark($text.color(dark));

export const inks = {
  comment: ink('#586577', '#a0a3b5'),
  keyword: ink('#9a2a8c', '#e5a3f0'),
  string: ink('#1c6b35', '#9bdca8'),
  number: ink('#a34200', '#ffbe85'),
  call: ink('#005f8f', '#9db4ff'),
};

export const syntax = Object.fromEntries(
  Object.entries(inks).map(([kind, style]) => [kind, css(style)]),
);

export const listing = css(
  Style(
    $box
      .marginAll(0)
      .minHeight(0)
      .paddingX(tokens.spaces.medium())
      .paddingY(12)
      .overflow('auto')
      .css({ flex: '1 1 auto' }),
    codeText.fontSize(13),
    focusable,
    $box.css({ outlineOffset: '-2px' }),
  ),
);
