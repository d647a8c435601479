import '@fontsource/courier-prime/latin-400.css';
import '@fontsource/courier-prime/latin-700.css';
import '@fontsource/roboto/latin-400.css';
import '@fontsource/roboto/latin-700.css';
import { $box, $text, Style, globalCss } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { codeText, column } from './look.css.ts';

const { colors, textStyles } = tokens;

globalCss(':root', $box.css({ colorScheme: 'light' }).onDark($box.css({ colorScheme: 'dark' })));

globalCss('body, h1, h2, h3, h4, p, ul, figure, blockquote', $box.marginAll(0));

globalCss(
  'body',
  Style($box.color(colors.surface()), $text.style(textStyles.body.mix()).color(colors.onSurface())),
);

globalCss('#root', column.minHeight('100dvh'));

globalCss('code', $text.merge(codeText).fontSize('0.95em'));
