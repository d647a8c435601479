import { DARK } from '../workload.js';
import { app, list, object, perStyle, quote, WIDE } from './app.js';

function rule(style) {
  const block = (values) =>
    object(values, (value) =>
      value.token ? `vars.${value.token.join('.')}` : quote(value.literal),
    );
  return `{\n  ${list(
    block(style.base).slice(2, -2),
    style.hover && `':hover': ${block(style.hover)}`,
    (style.dark || style.darkHover) &&
      `selectors: { ${list(style.dark && `'${DARK} &': ${block(style.dark)}`, style.darkHover && `'${DARK} &:hover': ${block(style.darkHover)}`)} }`,
    style.wide && `'@media': { '${WIDE}': ${block(style.wide)} }`,
  )}\n}`;
}

/** One `style()` call for each style, over a global theme. */
export function vanillaExtract(workload) {
  return app(workload, {
    ext: '.css.ts',
    config: `import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';`,
    plugin: 'vanillaExtractPlugin()',
    head: `import { style } from '@vanilla-extract/css';\nimport { vars } from '../tokens.css';`,
    module: perStyle((style) => `export const ${style.name} = style(${rule(style)});`),
    extra: {
      'src/tokens.css.ts': `import { createGlobalTheme } from '@vanilla-extract/css';
export const vars = createGlobalTheme(':root', ${object(workload.tokens, (scale) => object(scale, (token) => quote(token.light)))});
createGlobalTheme('${DARK}', vars.color, ${object(workload.tokens.color, (token) => quote(token.dark))});\n`,
    },
  });
}
