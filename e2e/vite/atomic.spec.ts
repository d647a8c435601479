import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mix } from '../../src/build/vite/index.ts';
import { computed, expect, test } from '../support/index.ts';

const PAGE = '<!doctype html><p></p><script type="module" src="/main.ts"></script>';
const styles = (body) => `import * as mix from 'mixcss'; const { $box, css } = mix; ${body}`;

test('a rule loads once, and a lazy route has only its own', async ({ createApp, page }) => {
  const app = await createApp(
    {
      'index.html': PAGE,
      'a.css.ts': styles('export const a = css($box.paddingAll(11).marginTop(1));'),
      'b.css.ts': styles('export const b = css($box.paddingAll(11).marginTop(2));'),
      'lazy.css.ts': styles('export const lazy = css($box.paddingAll(11).paddingStart(33));'),
      'main.ts': `import { a } from './a.css.ts'; import { b } from './b.css.ts'; document.body.className = a + b;
      import('./lazy.css.ts').then(({ lazy }) => (document.querySelector('p').className = lazy));`,
    },
    { plugins: [mix({ atomic: true })], build: { cssMinify: false } },
  );
  await app.build();
  const folder = join(app.root, 'dist/assets');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.css')).sort();
  const sheets = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')));
  expect(sheets.map((css) => css.match(/\d+px/g).sort())).toEqual([
    ['11px', '1px', '2px'],
    ['33px'],
  ]);

  await page.goto(await app.preview());
  await expect
    .poll(() => computed(page.locator('p'), 'padding'))
    .toEqual({ padding: '11px 11px 11px 33px' });
});

test('shared rules go through the project’s own PostCSS plugins', async ({ createApp }) => {
  const double = {
    postcssPlugin: 'double',
    Once: (root) =>
      root.walkDecls('padding', (item) => void (item.value = `${parseInt(item.value) * 2}px`)),
  };
  const app = await createApp(
    {
      'index.html': PAGE,
      'a.css.ts': styles('export const a = css($box.paddingAll(11));'),
      'main.ts': `import { a } from './a.css.ts'; console.log(a);`,
    },
    { css: { postcss: { plugins: [double] } } },
  );
  expect((await app.build()).css).toContain('padding:22px');
});

test.describe('unused styles', () => {
  const FILES = {
    'index.html': PAGE,
    'a.css.ts': styles(`
      export const shown = css($box.marginTop(1).paddingTop(2));
      export const forgotten = css($box.marginTop(1).paddingTop(3).keyframeAnimation({
        timeline: [mix.KeyframeTrack('x', [mix.Keyframe.linear(4, 9)], { initial: 0 })], styleBuilder: (v, s) => s.marginLeft(v.get('x')) }));
      export const onServer = css($box.paddingTop(5));
      export const theme = mix.MixScope({ spaces: { s: 6 } });
      mix.globalCss('p', $box.paddingTop(7));`),
    'b.css.ts': styles('export const byKey = css($box.paddingTop(8));'),
    'c.css.ts': styles('export const byKeyOnServer = css($box.paddingTop(9));'),
    'main.ts': `import { shown } from './barrel.ts'; import * as all from './b.css.ts'; import './c.css.ts'; console.log(shown, all[location.hash]);`,
    'barrel.ts': `export * from './a.css.ts';`,
    'server.ts': `import { onServer } from './barrel.ts'; export default onServer;`,
    'other-server.ts': `import * as all from './c.css.ts'; export default (key) => all[key];`,
  };
  const sizes = async (app) =>
    [...new Set((await app.build()).css.match(/\d(?=px)/g))].sort().join('');

  test('are left out, but not scopes, global rules or what a server may use', async ({
    createApp,
  }) => {
    expect(await sizes(await createApp(FILES))).toBe('1256789');
  });

  test('stay when their class is in the output, or is a key that a server reads', async ({
    createApp,
  }) => {
    const head = `import { $box, css } from 'mixcss';`;
    const app = await createApp({
      'index.html': PAGE,
      'keys.css.ts': `${head}
        export const first = css($box.paddingTop(1)), flags = { [first]: true };
        export const second = css($box.paddingTop(2)), serverFlags = { [second]: true };`,
      'widget.ts': `${head}
        const show = (name) => document.body.classList.add(name);
        class View { constructor(name) { show(name); } }
        export const made = new View(css($box.paddingTop(3)));
        export const assigned = (document.body.className = css($box.paddingTop(4)));
        export class Panel { static { show(css($box.paddingTop(5))); } }
        export const tagged = ((_, name) => show(name))\`\${css($box.paddingTop(6))}\`;
        export const { [css($box.paddingTop(7))]: read } = window.lookup;
        export const forgotten = () => css($box.paddingTop(8));`,
      'barrel.ts': `export * from './keys.css.ts';`,
      'server.ts': `export { serverFlags } from './barrel.ts';`,
      'main.ts': `import './widget.ts'; import { flags } from './barrel.ts'; console.log(flags);`,
    });
    expect(await sizes(app)).toBe('1234567');
  });

  test('stay on request, and in a library', async ({ createApp }) => {
    expect(await sizes(await createApp(FILES, { plugins: [mix({ keepUnused: true })] }))).toBe(
      '123456789',
    );
    expect(
      await sizes(
        await createApp(FILES, { build: { lib: { entry: 'main.ts', formats: ['es'] } } }),
      ),
    ).toBe('123456789');
  });
});
