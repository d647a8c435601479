import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as mix from '../../src/core/api/index.ts';
import { SERIALIZER } from '../../src/core/serializer.ts';
import { repository } from '../sources.ts';
import { printReference } from './print.ts';

const files = printReference();

test.each(Object.keys(files))('%s is what `npm run reference` writes', async (path) => {
  await expect(files[path]).toMatchFileSnapshot(join(repository, path));
});

test('the reference has every name that the running engine has', () => {
  const isIn = (path, name) => files[path].includes(`\`${name}`);
  expect(Object.keys(mix).filter((name) => !isIn('docs/exports.md', name))).toEqual([]);

  const methods = new Set(Object.keys(mix.$on));
  for (const [name, value] of Object.entries(mix)) {
    if (/^(?:[A-Z]\w+Styler|\$with)$/.test(name)) for (const key in value) methods.add(key);
  }
  methods.delete(SERIALIZER);
  expect(methods.size).toBeGreaterThan(250);
  const rows = new Set(files['docs/methods.md'].match(/(?<=^\| `)\w+/gm));
  expect([...methods].filter((name) => !rows.has(name))).toEqual([]);
});
