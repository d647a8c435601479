// An app whose random styles are spread over lazy routes, which a test visits in any order.
import { fileURLToPath } from 'node:url';
import type { Files } from '../../support/engines/index.ts';
import { PRELUDE } from './prelude.ts';
import { compiled, overrideOf } from './run.ts';
import type { Sample } from './styles.ts';

/** What the page offers the test. It adds a route's styles to the stage, and gives the plain ones. */
export type Visit = (route: number) => Promise<string[]>;

/** The files of an app with a route for each list of samples. */
export function routeFiles(routes: readonly (readonly Sample[])[]): Files {
  const files = routes.flatMap((samples, index) => [
    [
      `styles${index}.css.ts`,
      `import { mixWidget } from 'mixcss/react';${PRELUDE}
      export const styles = [\n${samples.map(compiled).join(',\n')}\n];`,
    ],
    [
      `overrides${index}.css.ts`,
      `${PRELUDE}export const overrides = [\n${samples.map(overrideOf).join(',\n')}\n];`,
    ],
    [
      `route${index}.ts`,
      `export { overrides } from './overrides${index}.css.ts';
      export { styles } from './styles${index}.css.ts';`,
    ],
  ]);
  return {
    ...(Object.fromEntries(files) as Files),
    'index.html': '<!doctype html><script type="module" src="/main.ts"></script>',
    'scopes.css.ts': `${PRELUDE}
      export const marker = card;
      export const scopeClasses = scopes.map((values) => MixScope(values));`,
    'main.ts': `
      import { mount } from ${JSON.stringify(fileURLToPath(new URL('stage.ts', import.meta.url)))};
      import { marker, scopeClasses } from './scopes.css.ts';
      const routes = [${routes.map((_, index) => `() => import('./route${index}.ts')`).join(', ')}];
      const classesOf = (widget, style) => (props) => widget.render({ ...props, style }).props.className;
      const shown = [];
      mount({ marker, scopeClasses, styles: shown });
      window.visit = async (index) => {
        const { styles, overrides } = await routes[index]();
        shown.push(...styles.map((style, i) => (overrides[i] ? classesOf(style, overrides[i]) : style)));
        return styles.filter((style) => typeof style === 'string');
      };`,
  };
}
