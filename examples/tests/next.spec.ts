import type { Page } from '@playwright/test';
import { readOutput, writeFiles } from '../../e2e/support/app.ts';
import { Example, expect, rgb } from './example.ts';
import { BUNDLERS, configWith, SETTINGS, test } from './next-app.ts';

const app = new Example('next');

test.afterAll(() => app.close());

test('Next.js styles server and client components', async ({ page }) => {
  await app.run('build');
  await page.goto(await app.serve('out'), { waitUntil: 'networkidle' });
  await expect(page.locator('main')).toHaveCSS('padding', '32px');
  await expect(page.locator('h1')).toHaveCSS('color', rgb('#b23c17'));

  const four = page.getByRole('button', { name: 'For 4' });
  await expect(four).toHaveCSS('background-color', rgb('#ffffff'));
  await expect(four.locator('..')).toHaveCSS('display', 'flex');
  await expect(four.locator('..')).toHaveCSS('column-gap', '8px');
  await four.click();
  await expect(four).toHaveCSS('background-color', rgb('#b23c17'));

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 400, height: 800 });
  await expect(four).toHaveCSS('background-color', rgb('#ff9d73'));
  await expect(page.locator('main')).toHaveCSS('padding', '20px');

  expect((await readOutput(app.path('out'))).js).not.toMatch(/paddingAll|MixError/);
});

const svg = (width: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

const FILES = {
  'next.config.ts': configWith(`basePath: '/shop', env: { GAP: '9px' }`),
  'node_modules/kit/package.json': JSON.stringify({
    name: 'kit',
    type: 'module',
    exports: './index.js',
    sideEffects: false,
    peerDependencies: { mixcss: '*' },
  }),
  'node_modules/kit/index.js': `export * from './kit.css.js';`,
  'node_modules/kit/kit.css.js': `
    import { $box, css } from 'mixcss';
    export const base = $box.paddingAll(7);
    export const kit = css(base);`,
  'ui/a (é).svg': svg(11),
  'ui/b.svg': svg(12),
  'ui/reset.css': 'body { margin: 0; padding: 3px }',
  'ui/gap.ts': 'export const gap = 1;',
  'ui/read.txt': '13',
  'ui/card.css.ts': `
    import { style } from '@vanilla-extract/css';
    import { $box, ColorToken, css, globalCss } from 'mixcss';
    import { mixWidget } from 'mixcss/react';
    import { readFileSync } from 'node:fs';
    import { gap } from '@/ui/gap';
    import photo from './a (é).svg';
    import './reset.css';
    globalCss('body', $box.marginAll(5));
    export const card = css($box.paddingAll(gap).css({ backgroundImage: \`url("\${photo}")\` }));
    export const shade = css($box.color('light-dark(#010101, #020202)'));
    export const unset = css($box.color(ColorToken('unset')()));
    export const read = style({ padding: +readFileSync(new URL('read.txt', import.meta.url), 'utf8') });
    export const Card = mixWidget($box.paddingAll(6));
    export const padded = (size: number) => $box.paddingAll(size);
    export const photoUrl = photo.src;`,
  'ui/Toggle.tsx': `'use client';
    import { $box, css } from 'mixcss';
    import dynamic from 'next/dynamic';
    import { useState } from 'react';
    import { card } from './card.css';
    const Lazy = dynamic(() => import('./Lazy'));
    export function Toggle() {
      const [isOn, setOn] = useState(false);
      return <p id="card" className={card}>
        <button id="toggle" onClick={() => setOn(true)} className={css(isOn ? $box.paddingAll(4) : $box.paddingAll(3))} />
        {isOn && <Lazy />}
      </p>;
    }`,
  'ui/Lazy.tsx': `
    import { $box, css } from 'mixcss';
    import image from './b.svg';
    export default function Lazy() {
      return <b id="lazy" className={css($box.paddingAll(55).backgroundImage(image.src))} />;
    }`,
  'ui/All.tsx': `
    import { base, kit } from 'kit';
    import { $box, css } from 'mixcss';
    import { Box } from 'mixcss/react';
    import { darkPurple, tokens } from 'mixcss/themes';
    import { Card, padded, photoUrl, read, shade } from './card.css';
    import { Toggle } from './Toggle';
    export default function All() {
      return <main className={darkPurple}>
        <Box id="box" style={padded(2)} /><Card id="widget" /><Toggle /><img src={photoUrl} />
        <i id="kit" className={kit} /><i id="built-on" className={css(base.paddingTop(8))} />
        <i id="env" className={css($box.paddingAll(process.env.GAP))} /><i id="read" className={read} />
        <i id="themed" className={css($box.paddingAll(tokens.spaces.large()))} />
        <i id="shade" className={shade} style={{ colorScheme: 'dark' }} />
      </main>;
    }`,
  'app/page.tsx': `
    import 'server-only';
    import Link from 'next/link';
    import All from '@/ui/All';
    export default () => <><All /><Link href="/other" prefetch={false}>Other</Link></>;`,
  'app/other/page.tsx': `
    import { $box, css } from 'mixcss';
    export const dynamic = 'force-dynamic';
    export default () => <p id="other" className={css($box.paddingAll(66))} />;`,
  'pages/old.tsx': `export { default } from '@/ui/All';`,
};

const PADDINGS = {
  card: 1,
  box: 2,
  toggle: 3,
  widget: 6,
  kit: 7,
  'built-on': 8,
  env: 9,
  themed: 24,
};

async function expectPaddings(page: Page, paddings: Record<string, number>): Promise<void> {
  for (const [id, size] of Object.entries(paddings))
    await expect(page.locator(`#${id}`)).toHaveCSS('padding-top', `${size}px`);
}

async function backgroundOf(page: Page, id: string): Promise<string> {
  const value = await page.locator(id).evaluate((node) => getComputedStyle(node).backgroundImage);
  return (await page.request.get(JSON.parse(value.slice('url('.length, -1)))).text();
}

/** A click before hydration is lost. */
function turnOn(page: Page): Promise<void> {
  return expect(async () => {
    await page.locator('#toggle').click();
    await expect(page.locator('#lazy')).toBeAttached({ timeout: 1000 });
  }).toPass();
}

for (const bundler of BUNDLERS) {
  test(`${bundler} builds both routers`, async ({ nextApp, browser, page }) => {
    const app = await nextApp(bundler, FILES);
    const printed = await app.run('build');
    expect(printed).toMatch(/\[mixcss\].*'unset'/);
    expect(printed).not.toMatch(/<w>|no effect/);
    expect((await readOutput(app.path('.next/static'))).js).not.toMatch(/paddingAll|MixError/);

    // What a style file reads behind the bundler's back must not come from its cache.
    await writeFiles(app.path(), { 'ui/read.txt': '14' });
    await app.run('build');
    const url = await app.listen('start', 'shop');
    const still = await browser.newPage({ javaScriptEnabled: false });
    for (const path of ['', '/old']) {
      await still.goto(url + path);
      await expectPaddings(still, { ...PADDINGS, read: 14 });
      await expect(still.locator('body')).toHaveCSS('margin', '5px');
      await expect(still.locator('body')).toHaveCSS('padding', '3px');
      await expect(still.locator('#shade')).toHaveCSS('background-color', rgb('#020202'));
      await expect(still.locator('img')).toHaveJSProperty('naturalWidth', 11);
      expect(await backgroundOf(still, '#card')).toBe(svg(11));
    }
    await still.close();

    await page.goto(url);
    await turnOn(page);
    await expectPaddings(page, { toggle: 4, lazy: 55 });
    expect(await backgroundOf(page, '#lazy')).toBe(svg(12));
    await page.getByText('Other').click();
    await expectPaddings(page, { other: 66 });
  });

  test(
    `${bundler} keeps state through edits, and recovers from an error`,
    { tag: '@long' },
    async ({ nextApp, context }) => {
      const app = await nextApp(bundler, FILES);
      const page = await context.newPage();
      await page.goto(await app.listen('dev', 'shop'));
      await turnOn(page);
      await app.edit('ui/Toggle.tsx', 'paddingAll(4)', 'paddingAll(24)');
      await expectPaddings(page, { toggle: 24 });
      await app.edit('ui/Lazy.tsx', 'paddingAll(55)', 'marginAll(55)');
      await expect(page.locator('#lazy')).toHaveCSS('margin-top', '55px');
      await app.edit('ui/All.tsx', 'padded(2)', 'padded(22)');
      await expectPaddings(page, { box: 22 });
      await app.edit('ui/gap.ts', '1', '21');
      await expectPaddings(page, { card: 21, toggle: 24, lazy: 0 });

      await app.edit('ui/card.css.ts', '@/ui/gap', '@/ui/space');
      await expect(page.getByText(/Cannot find '@\/ui\/space'/).first()).toBeVisible();
      await app.add('ui/space.ts', 'export const gap = 31;');
      await expectPaddings(page, { card: 31 });
    },
  );

  test(`${bundler} names the place of what it refuses`, { tag: '@long' }, async ({ nextApp }) => {
    const pageWith = (size: string): string => `import { $box, css } from 'mixcss';
      import { sizes } from './sizes';
      export default (props) => <p className={css($box.paddingAll(${size}))} />;`;
    const app = await nextApp(bundler, {
      'app/page.tsx': pageWith('props.size'),
      'app/sizes.ts': 'export const sizes = { gap: 1 };',
      'app/other/page.tsx': `import { sizes } from '@/app/sizes';\nsizes.gap = 2;\nexport default () => null;`,
    });
    await expect(app.run('build')).rejects.toThrow(/depends on[^]*app\/page\.tsx:3:67[^]*\| +\^/);
    await writeFiles(app.path(), { 'app/page.tsx': pageWith('sizes.gap') });
    await expect(app.run('build')).rejects.toThrow(
      /line 2 of other\/page\.tsx changes[^]*app\/page\.tsx:3:67/,
    );
  });
}

test(
  "vanilla-extract's plugin works alone, and is refused beside withMix",
  { tag: '@long' },
  async ({ nextApp, page }) => {
    const config = (expression: string): string => `
    import { createVanillaExtractPlugin } from '@vanilla-extract/next-plugin';
    import { withMix } from 'mixcss/next';
    const withStyles = createVanillaExtractPlugin({
      unstable_turbopack: { mode: 'auto' },
      externals: ['mixcss/react'],
    });
    const config = { ${SETTINGS} };
    export default ${expression};`;
    const app = await nextApp('turbopack', {
      'next.config.ts': config('withStyles(config)'),
      'app/card.css.ts': `
      import { $box, css } from 'mixcss';
      import { mixWidget } from 'mixcss/react';
      export const card = css($box.paddingAll(1));
      export const Card = mixWidget($box.paddingAll(2));`,
      'app/page.tsx': `
      import { card, Card } from './card.css';
      export default () => <><p id="card" className={card} /><Card id="widget" /></>;`,
    });
    await app.run('build');
    await page.goto(await app.listen('start'));
    await expectPaddings(page, { card: 1, widget: 2 });
    await page.close();
    for (const expression of ['withMix(withStyles(config))', 'withStyles(withMix(config))']) {
      await writeFiles(app.path(), { 'next.config.ts': config(expression) });
      await expect(app.run('build')).rejects.toThrow(/remove createVanillaExtractPlugin/);
    }
  },
);
