import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toId } from '../evaluate/files.ts';
import { Sources } from './sources.ts';

// Permissions do not stop root.
vi.mock('node:fs', async (original) => {
  const real = await original();
  const readdirSync = (folder, options) => {
    if (folder.endsWith('/database')) throw new Error('EACCES: permission denied');
    return real.readdirSync(folder, options);
  };
  return { ...real, readdirSync };
});

test('a walk passes over what it cannot read, and lists each kind of file', () => {
  const root = toId(fs.mkdtempSync(`${tmpdir()}/.mix-`));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const paths = ['a.ts', 'a.test.ts', '.hidden/b.ts', 'views/c.php', 'database/d.ts', 'dist/e.js'];
  for (const path of [...paths, 'node_modules/f.js']) {
    fs.mkdirSync(posix.dirname(`${root}/${path}`), { recursive: true });
    fs.writeFileSync(`${root}/${path}`, path);
  }
  const sources = new Sources(root, [`${root}/dist`]);
  const texts = (files) => files.map((file) => sources.textOf(file)).sort();
  expect(texts(sources.files())).toEqual(['.hidden/b.ts', 'a.test.ts', 'a.ts']);
  expect(texts(sources.inPages())).toEqual(['a.ts', 'views/c.php']);
  expect(sources.textOf(`${root}/views`)).toBe('');
  expect(new Sources(`${root}/public`, []).inPages()).toEqual([]);
});
