import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkBuild } from './checks.ts';
import { withMix } from './index.ts';

/** Makes a folder with these files the current one. Objects are written as JSON. */
function enter(files: Record<string, object | string>): string {
  const root = mkdtempSync(join(tmpdir(), 'mix-next-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(
      join(root, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => {
    cwd.mockRestore();
    rmSync(root, { recursive: true });
  });
  return root;
}

test("the user's settings stay, and their rules come after ours", () => {
  const rules = { '*.svg': { loaders: ['svgr'] } };
  const config = withMix({ basePath: '/a', turbopack: { root: '/b', rules } });
  expect(config).toMatchObject({ basePath: '/a', turbopack: { root: '/b', rules } });
  expect(Object.keys(config.turbopack.rules).indexOf('*.svg')).toBe(3);
});

test('a config may be a promise or a function', async () => {
  const expected = { basePath: '/dev', transpilePackages: expect.arrayContaining(['mixcss']) };
  expect(await withMix(Promise.resolve({ basePath: '/dev' }))).toMatchObject(expected);
  expect(await withMix(async (basePath: string) => ({ basePath }))('/dev')).toMatchObject(expected);
});

test('libraries of styles are bundled for the server, with those that they build on', () => {
  const peerDependencies = { mixcss: '*' };
  enter({
    'package.json': { dependencies: { kit: '1', plain: '1', absent: '1' } },
    'node_modules/kit/package.json': { peerDependencies, dependencies: { base: '1' } },
    'node_modules/base/package.json': { peerDependencies },
    'node_modules/plain/package.json': {},
  });
  const { transpilePackages } = withMix({ transpilePackages: ['own'] });
  expect(transpilePackages).toEqual(['own', 'mixcss', 'kit', 'base']);
});

test('bad input and an old Next.js are refused', () => {
  expect(() => withMix(null as never)).toThrow('expected a Next.js config, but got null');
  expect(() => withMix({}, { missingToken: 'off' } as never)).toThrow("mean 'missingTokens'");
  enter({ 'node_modules/next/package.json': { version: '16.1.6' } });
  expect(() => withMix()).toThrow('needs Next.js 16.2 or later, and this app has 16.1.6');
});

test.each([
  [`a{color:mix-token(color 'ink')}`, /mix-token\(color 'ink'\).*mixcss\/postcss/],
  [`a{color:var(--mix-color-ink);content:"mix-token()"}`, /^ColorToken\('ink'\) is used/],
])('a build fails for %s', async (css, message) => {
  const root = enter({ 'static/a.css': css });
  const build = { projectDir: root, distDir: root };
  await expect(checkBuild(build, { constants: {} }, { missingTokens: 'error' })).rejects.toThrow(
    message,
  );
});
