import { CONDITIONS, DARK } from '../workload.js';
import { app, each, list, object, quote, WIDE } from './app.js';

/** Media query ordering is off: it doubles the build time, and these styles do not need it. */
export function stylex(workload) {
  const expression = (value) =>
    !value ? 'null' : value.token ? value.token.join('.') : quote(value.literal);
  const cases = (style, property) => {
    const [base, hover, dark, darkHover, wide] = CONDITIONS.map(
      (condition) => style[condition]?.[property],
    );
    if (!(hover || dark || darkHover || wide)) return expression(base);
    return `{ ${list(
      `default: ${expression(base)}`,
      hover && `':hover': ${expression(hover)}`,
      (dark || darkHover) &&
        `[stylex.when.ancestor('${DARK}')]: ${darkHover ? `{ default: ${expression(dark)}, ':hover': ${expression(darkHover)} }` : expression(dark)}`,
      wide && `'@media ${WIDE}': ${expression(wide)}`,
    )} }`;
  };
  return app(workload, {
    config: `import stylex from '@stylexjs/unplugin';`,
    plugin: `stylex.vite({ enableMediaQueryOrder: false, useCSSLayers: true, lightningcssOptions: { minify: true } })`,
    entry: `import './index.css';\nimport * as stylex from '@stylexjs/stylex';\nimport { color } from './tokens.stylex';`,
    setup: `const dark = stylex.createTheme(color, ${object(workload.tokens.color, (token) => quote(token.dark))});
document.documentElement.className = stylex.props(stylex.defaultMarker()).className!;
(window as any).darkClass = stylex.props(dark).className;`,
    head: `import * as stylex from '@stylexjs/stylex';\nimport { color, space, radius, text } from '../tokens.stylex';`,
    module: (
      file,
    ) => `const styles = stylex.create({\n${file.styles.map((style) => `${style.name}: ${object({ ...style.base, ...style.wide }, (_, property) => cases(style, property))},`).join('\n')}\n});
${file.styles.map((style) => `export const ${style.name} = stylex.props(styles.${style.name}).className;`).join('\n')}`,
    extra: {
      'src/index.css': ':root { --app: 1 }\n', // StyleX appends to an existing CSS asset
      'src/tokens.stylex.ts': `import * as stylex from '@stylexjs/stylex';\n${each(workload.tokens, (group, scale) => `export const ${group} = stylex.defineVars(${object(scale, (token) => quote(token.light))});`)}\n`,
    },
  });
}
