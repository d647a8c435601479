import { WIDE_PX } from '../workload.js';
import { app, each, list, object, perStyle, quote } from './app.js';

/** Styler chains, in modules that end in `ext`. */
export function mixcss(workload, { ext = '.css.ts', plugin = 'mix()' } = {}) {
  const argument = (value) =>
    value.token
      ? `t.${value.token.join('.')}()`
      : /^[\d.]+(px)?$/.test(value.literal)
        ? parseFloat(value.literal)
        : quote(value.literal);
  const box = {
    backgroundColor: 'color',
    paddingBlock: 'paddingY',
    paddingInline: 'paddingX',
    width: 'width',
    height: 'height',
    borderRadius: 'borderRounded',
  };
  const calls = (values, name) =>
    each(
      values,
      (property, value) => name(property) && `.${name(property)}(${argument(value)})`,
      '',
    );
  const parts = (values) => {
    const boxCalls =
      calls(values, (property) => box[property]) +
      (values.gap ? `.css({ gap: ${argument(values.gap)} })` : '');
    const textCalls = calls(values, (property) => !box[property] && property !== 'gap' && property);
    return [boxCalls && `$box${boxCalls}`, textCalls && `$text${textCalls}`]
      .filter(Boolean)
      .join(', ');
  };
  const when = {
    hover: '$on.hover',
    dark: '$on.dark',
    darkHover: '$on.dark.and($on.hover)',
    wide: `$on.breakpoint({ minWidth: ${WIDE_PX} })`,
  };
  const kinds = {
    color: 'ColorToken',
    space: 'SpaceToken',
    radius: 'RadiusToken',
    text: 'SpaceToken',
  };
  const themed = (tokens, theme) => object(tokens, (token) => quote(token[theme]));
  return app(workload, {
    ext,
    config: `import { mix } from 'mixcss/vite';`,
    plugin,
    entry: `import './tokens.css';`,
    head: `import { $box, $on, $text, Style, css } from 'mixcss';\nimport { t } from '../names';`,
    module: perStyle(
      (style) =>
        `export const ${style.name} = css(Style(\n  ${list(parts(style.base), ...Object.entries(when).map(([condition, on]) => style[condition] && `${on}(${parts(style[condition])})`))}\n));`,
    ),
    extra: {
      'src/names.ts': `import { ColorToken, RadiusToken, SpaceToken } from 'mixcss';
export const t = ${object(workload.tokens, (scale, group) => object(scale, (_, name) => `${kinds[group]}('${name}')`))};\n`,
      'src/tokens.css.ts': `import { MixScope } from 'mixcss';
MixScope({ colors: ${themed(workload.tokens.color, 'light')}, spaces: ${themed({ ...workload.tokens.space, ...workload.tokens.text }, 'light')},
  radii: ${themed(workload.tokens.radius, 'light')}, dark: { colors: ${themed(workload.tokens.color, 'dark')} } }, { selector: ':root' });\n`,
    },
  });
}
