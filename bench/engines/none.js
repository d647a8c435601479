import { app, perStyle } from './app.js';

/** The same modules with no CSS: what Vite costs by itself. */
export function none(workload) {
  return app(workload, {
    head: `import { prefix } from '../tokens';`,
    module: perStyle(
      (style, file) => `export const ${style.name}: string = prefix + '${file.name}${style.name}';`,
    ),
    extra: { 'src/tokens.ts': `export const prefix = '_';` },
  });
}
