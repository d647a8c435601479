import { WIDE_PX } from '../workload.js';

export const WIDE = `(min-width: ${WIDE_PX}px)`;
export const quote = JSON.stringify;

/** Prints each entry of a record, leaving out those for which `print` gives nothing. */
export const each = (record, print, separator = '\n') =>
  Object.entries(record)
    .map(([key, value]) => print(key, value))
    .filter(Boolean)
    .join(separator);

/** An object literal with the keys of `record`. */
export const object = (record, print) =>
  `{ ${each(record, (key, value) => `${key}: ${print(value, key)}`, ', ')} }`;

export const list = (...parts) => parts.filter(Boolean).join(',\n  ');

/** A theme's tokens as custom properties. */
export const variables = ({ tokens }, theme, prefix = (group) => group) =>
  each(tokens, (group, scale) =>
    each(scale, (name, token) => token[theme] && `  --${prefix(group)}-${name}: ${token[theme]};`),
  );

/** The files of each lazy route. */
function routesOf({ files, routes }) {
  if (!routes) return [];
  const size = Math.ceil(files.length / routes);
  return Array.from({ length: Math.ceil(files.length / size) }, (_, index) =>
    files.slice(index * size, (index + 1) * size),
  );
}

/** The files of an app, by path: a module for each file of styles, and an element for each style. */
export function app(
  workload,
  { ext = '.ts', head = '', module, entry = '', setup = '', config = '', plugin = '', extra },
) {
  const spec = ext.replace(/\.ts$/, '');
  const classesOf = (files) =>
    `${files.map((file) => `import * as ${file.name} from './styles/${file.name}${spec}';`).join('\n')}
const classes = [
${files.map((file) => `  ${file.styles.map((style) => `${file.name}.${style.name}`).join(', ')},`).join('\n')}
];`;
  const routes = routesOf(workload);
  const visits = routes.map((_, index) => `import('./route${index}')`);
  const lazy = `const classes = (await Promise.all([${visits.join(', ')}])).flatMap((route) => route.default);`;
  return {
    'package.json': quote({ name: 'app', private: true, type: 'module' }),
    'index.html':
      '<!doctype html><html><head><link rel="icon" href="data:,"></head><body><div id="app"></div><script type="module" src="/src/main.ts"></script></body></html>',
    'vite.config.js': `${config}\nexport default { cacheDir: '.vite', plugins: [${plugin}], build: { reportCompressedSize: false, manifest: ${routes.length > 0} } };\n`,
    'src/main.ts': `${entry}
${routes.length > 0 ? lazy : classesOf(workload.files)}
document.getElementById('app')!.replaceChildren(...classes.map((className) => Object.assign(document.createElement('div'), { className })));
${setup}
if (import.meta.hot) import.meta.hot.accept(); // stands in for a framework's HMR boundary
`,
    ...Object.fromEntries(
      workload.files.map((file) => [`src/styles/${file.name}${ext}`, `${head}\n${module(file)}\n`]),
    ),
    ...Object.fromEntries(
      routes.map((files, index) => [
        `src/route${index}.ts`,
        `${classesOf(files)}\nexport default classes;\n`,
      ]),
    ),
    ...extra,
  };
}

export const perStyle = (make) => (file) =>
  file.styles.map((style) => make(style, file)).join('\n');
