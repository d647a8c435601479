import { DARK, WIDE_PX } from '../workload.js';
import { app, list, object, perStyle, quote } from './app.js';

/** One `css()` call for each style, with no preset and no reset. */
export function panda(workload) {
  const block = (values) =>
    object(values, (value) => quote(value.token ? value.token[1] : value.literal));
  const plain = (group) =>
    object(workload.tokens[group], (token) => `{ value: ${quote(token.light)} }`);
  return app(workload, {
    entry: `import './index.css';`,
    head: `import { css } from '../../styled-system/css';`,
    module: perStyle(
      (style) =>
        `export const ${style.name} = css({\n  ${list(
          block(style.base).slice(2, -2),
          style.hover && `_hover: ${block(style.hover)}`,
          (style.dark || style.darkHover) &&
            `_dark: { ${list(style.dark && block(style.dark).slice(2, -2), style.darkHover && `_hover: ${block(style.darkHover)}`)} }`,
          style.wide && `md: ${block(style.wide)}`,
        )}\n});`,
    ),
    extra: {
      'src/index.css': '@layer reset, base, tokens, recipes, utilities;\n',
      'postcss.config.cjs': `module.exports = { plugins: { '@pandacss/dev/postcss': {} } };\n`,
      'tokens.ts': `export const tokens = { spacing: ${plain('space')}, sizes: ${plain('space')}, radii: ${plain('radius')}, fontSizes: ${plain('text')} };
export const semanticTokens = { colors: ${object(workload.tokens.color, (token) => `{ value: { base: ${quote(token.light)}, _dark: ${quote(token.dark)} } }`)} };\n`,
      'panda.config.ts': `import { defineConfig } from '@pandacss/dev';\nimport { tokens, semanticTokens } from './tokens';
export default defineConfig({ preflight: false, presets: [], include: ['./src/**/*.ts'], outdir: 'styled-system',
  conditions: { extend: { dark: '${DARK} &' } }, theme: { breakpoints: { md: '${WIDE_PX}px' }, tokens, semanticTokens } });\n`,
    },
  });
}
