import { DARK, WIDE_PX } from '../workload.js';
import { app, each, perStyle, variables } from './app.js';

/** A string of utilities for each style, with no default theme and no reset. */
export function tailwind(workload) {
  const utility = {
    backgroundColor: 'bg',
    color: 'text',
    paddingBlock: 'py',
    paddingInline: 'px',
    gap: 'gap',
    width: 'w',
    height: 'h',
    borderRadius: 'rounded',
    fontSize: 'text',
    fontWeight: 'font',
  };
  const variant = {
    base: '',
    hover: 'hover:',
    dark: 'dark:',
    darkHover: 'dark:hover:',
    wide: 'md:',
  };
  return app(workload, {
    config: `import tailwind from '@tailwindcss/vite';`,
    plugin: 'tailwind()',
    entry: `import './index.css';`,
    module: perStyle(
      (style) =>
        `export const ${style.name} = '${each(variant, (condition, prefix) => style[condition] && each(style[condition], (property, value) => `${prefix}${utility[property]}-${value.token ? value.token[1] : `[${value.literal}]`}`, ' '), ' ')}';`,
    ),
    extra: {
      'src/index.css': `@import './tokens.css';\n@import 'tailwindcss/utilities.css' layer(utilities) source(none);\n@source './styles';\n@custom-variant dark (&:where(${DARK}, ${DARK} *));\n`,
      'src/tokens.css': `@theme {\n  --breakpoint-md: ${WIDE_PX}px;\n${variables(workload, 'light', (group) => (group === 'space' ? 'spacing' : group))}\n}\n${DARK} {\n${variables(workload, 'dark')}\n}\n`,
    },
  });
}
