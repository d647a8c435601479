import { $box, $text, FlexBoxStyler, Style, globalCss } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, textStyles } = tokens;

globalCss(':root', $box.css({ colorScheme: 'light' }).onDark($box.css({ colorScheme: 'dark' })));

globalCss('body, h1, h2, p, figure, blockquote', $box.marginAll(0));

globalCss(
  'body',
  Style(
    FlexBoxStyler()
      .column()
      .crossAxisAlignment('stretch')
      .minHeight('100dvh')
      .color(colors.surface()),
    $text.style(textStyles.body.mix()).color(colors.onSurface()),
  ),
);
