import { expect, test } from 'vitest';
import { reachedFromOutside } from './outsiders.ts';

test("a script outside the app is followed, but not into Node's own modules", async () => {
  const texts = {
    '/app/card.css.ts': '',
    '/app/server.js': `import fs from 'fs'; import 'node:path'; import './card.css.ts';`,
  };
  const graph = new Map([['/app/card.css.ts', { imports: [], lazyImports: [] }]]);
  const sources = { root: '/app', files: () => Object.keys(texts), textOf: (file) => texts[file] };
  const asked = [];
  const reached = await reachedFromOutside(graph, sources, { knows: () => false }, async (id) => {
    asked.push(id);
    return id.replace('.', '/app');
  });
  expect(asked).toEqual(['./card.css.ts']);
  expect([...reached]).toEqual(['/app/card.css.ts']);
});
