// The packed library, in an app that a server renders and the browser hydrates.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { build, preview, type PreviewServer } from 'vite';
import { readOutput, writeFiles } from '../support/app.ts';
import { computed, expect, test } from '../support/index.ts';
import { run } from '../support/package.ts';
import { buildProject, installProjects, type Projects } from './support.ts';

const require = createRequire(import.meta.url);

let projects: Projects;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  projects = await installProjects();
});
test.afterAll(() => projects.remove());

async function pressDown(page: Page, selector: string): Promise<void> {
  await page.hover(selector);
  await page.mouse.down();
}

for (const version of ['19', '18'] as const) {
  test.describe(`React ${version}`, () => {
    let server: PreviewServer;
    let complaints: string[];

    test.beforeAll(async () => {
      const root = projects.roots[version];
      await buildProject(root);
      server = await preview({
        root,
        configFile: false,
        logLevel: 'silent',
        preview: { host: '127.0.0.1', port: 0 },
      });
    });
    test.afterAll(() => server.close());

    test.beforeEach(async ({ page }) => {
      complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await page.goto(server.resolvedUrls!.local[0]!);
      // Set by an effect, so the page is hydrated. Each ref has reached its element.
      await expect(page.locator('#refs')).toHaveText('card,card,button');
    });
    test.afterEach(() => expect(complaints).toEqual([]));

    test('each widget is one element, and axe finds no fault', async ({ page }) => {
      await expect(page.locator('body')).toHaveAttribute(
        'data-react',
        new RegExp(`^${version}\\.`),
      );
      for (const selector of [
        'main > h1#title:text-is("Widgets")',
        'b#outlined.mine:not([kind], [large])',
        'svg#component[role=img][aria-label=Stop]',
        'svg#element.mine[aria-hidden=true]',
        'span#glyph[aria-hidden=true]:text-is("★")',
        'img#avatar[alt=Dot]',
        'span#bold:text-is("0")',
        'ul#list[data-name=List]',
        'form > div > div#card[role=button]',
        'button#button[type=button]:not([role])',
        'a#link:not([role], [type])',
        'div#words[role=button]',
      ]) {
        await expect(page.locator(selector), selector).toHaveCount(1);
      }
      const width = async (id: string) => (await page.locator(id).boundingBox())!.width;
      expect(await Promise.all(['#component', '#element', '#glyph', '#avatar'].map(width))).toEqual(
        [24, 40, 32, 48],
      );
      expect((await width('#three')) / (await width('#one'))).toBeCloseTo(3, 1);
      await expect(page.locator('#list')).toHaveCSS('flex-direction', 'column');
      expect(
        await computed(
          page.locator('#open'),
          'border-top-width',
          'background-color',
          'padding',
          'font-size',
        ),
      ).toEqual({
        'border-top-width': '0px',
        'background-color': 'rgba(0, 0, 0, 0)',
        padding: '0px',
        'font-size': '16px',
      });

      await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') });
      const violations =
        'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))';
      expect(await page.evaluate(violations)).toEqual([]);
      await page.getByLabel('Lock').check();
      expect(await page.evaluate(violations)).toEqual([]);
    });

    test('variants are props, and an override merges, though its file loads first', async ({
      page,
    }) => {
      const look = async (id: string) =>
        Object.values(
          await computed(
            page.locator(id),
            'background-color',
            'padding',
            'border-top-width',
            'border-radius',
          ),
        );
      expect(await look('#plain')).toEqual(['rgb(255, 0, 0)', '8px', '0px', '0px']);
      expect(await look('#outlined')).toEqual(['rgb(255, 0, 0)', '16px', '2px', '0px']);
      expect(await look('#blue')).toEqual(['rgb(0, 0, 255)', '8px', '0px', '9px']);
      expect(await look('#blue-outlined')).toEqual(['rgb(0, 0, 255)', '8px', '2px', '0px']);
      expect(await look('#framed')).toEqual(['rgb(255, 255, 255)', '8px', '2px', '0px']);
      await page.hover('#blue');
      await expect(page.locator('#blue')).toHaveCSS('background-color', 'rgb(0, 255, 0)');
    });

    test('the keyboard presses once with Enter, and once as Space is let go', async ({ page }) => {
      const log = page.locator('#log');
      await page.getByLabel('Lock').focus();
      await page.evaluate(() => (document.body.style.height = '300vh'));
      const presses: string[] = [];
      for (const id of ['#card', '#button']) {
        await page.keyboard.press('Tab');
        await expect(page.locator(id)).toHaveCSS('background-color', 'rgb(255, 255, 170)');
        await page.keyboard.press('Enter');
        await page.keyboard.down(' ');
        presses.push('press');
        await expect(log).toHaveText(presses.join());
        await page.keyboard.up(' ');
        presses.push('press');
        await expect(log).toHaveText(presses.join());
      }
      expect(await page.evaluate('scrollY')).toBe(0);
      for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
      await expect(log).toHaveText(`${presses},focus true,click,press,focus false`);
      await expect(page).toHaveURL(/#followed$/);
    });

    test('a long press shows, and takes the place of the press', async ({ page }) => {
      for (const id of ['#card', '#button']) {
        await pressDown(page, id);
        await expect(page.locator(id)).toHaveCSS('background-color', 'rgb(170, 170, 255)');
        await expect(page.locator(id)).toHaveCSS('border-radius', '20px');
        await page.mouse.up();
        await expect(page.locator(id)).toHaveCSS('border-radius', '0px');
        await page.keyboard.press('Enter');
        await page.click(id);
      }
      // With no `onLongPress`, a slow press is still a press.
      await pressDown(page, '#words');
      await expect(page.locator('#words')).toHaveAttribute('data-long-press');
      await page.mouse.up();
      await expect(page.locator('#log')).toHaveText('long,press,press,long,press,press,press');
    });

    test('a disabled one takes no press and no focus', async ({ page }) => {
      await page.getByLabel('Lock').check();
      await page.keyboard.press('Tab');
      await expect(page.locator('#words')).toBeFocused();
      for (const id of ['#card', '#button', '#own', '#link']) {
        await expect(page.locator(id)).toBeDisabled();
        await page.click(id, { force: true });
        await page.keyboard.press('Enter');
      }
      for (const id of ['#card', '#button'])
        await expect(page.locator(id)).toHaveCSS('background-color', 'rgb(204, 204, 204)');
      await page.getByLabel('Lock').uncheck();
      await page.click('#card');
      await expect(page.locator('#log')).toHaveText('press');
      expect(page.url()).not.toContain('#');
    });

    test('scopes and tokens follow the theme, in a portal and after a reload', async ({ page }) => {
      const tokens = page.locator('#tokens');
      await expect(tokens).toHaveText('rgb(0, 51, 102) rgb(153, 255, 153)');
      await expect(page.locator('#live')).toHaveCSS('color', 'rgb(102, 0, 102)');
      await page.click('#open');
      for (const selector of ['main #island', 'body > div > #dialog']) {
        expect(await computed(page.locator(selector), 'color', 'background-color')).toEqual({
          color: 'rgb(153, 255, 153)',
          'background-color': 'rgb(0, 0, 0)',
        });
      }
      await page.click('#theme');
      await expect(tokens).toHaveText('rgb(0, 102, 0) rgb(153, 255, 153)');
      // The server knows nothing of the stored choice, and hydration still does not warn.
      await page.reload();
      await expect(page.locator('#theme')).toHaveText('forest light');
    });

    test('none of the engine ships', async () => {
      const { js } = await readOutput(join(projects.roots[version], 'dist'));
      expect(js).toContain('mix_button');
      expect(js).not.toMatch(/paddingAll|MixError|mixcss\.data/);
    });
  });
}

test("vanilla-extract's plugin, which loads mixcss/react in Node, builds the widgets too", async ({
  page,
}) => {
  const root = projects.roots[19];
  await writeFiles(root, {
    'client.html':
      '<!doctype html><div id="root"></div><script type="module" src="/client.tsx"></script>',
    'client.tsx': `
      import { createRoot } from 'react-dom/client';
      import { Page } from './Page.tsx';
      createRoot(document.getElementById('root')).render(<Page />);`,
  });
  const config = {
    root,
    configFile: false,
    logLevel: 'silent',
    build: { outDir: 'other', rollupOptions: { input: join(root, 'client.html') } },
  } as const;
  await build({ ...config, plugins: [vanillaExtractPlugin()] });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await page.goto(`${server.resolvedUrls!.local[0]}client.html`);
    await expect(page.locator('#blue')).toHaveCSS('background-color', 'rgb(0, 0, 255)');
    await expect(page.locator('#blue')).toHaveCSS('padding', '8px');
    await expect(page.locator('form > div')).toHaveCSS('display', 'flex');
  } finally {
    await server.close();
  }
});

test("the app type-checks with React 18's types", async () => {
  await run(projects.roots[18], 'node', require.resolve('typescript/bin/tsc'));
});

test('server components can import the widgets, and render the plain ones', async () => {
  const root = projects.roots[19];
  const script = `
    import * as React from 'react';
    import * as mix from 'mixcss/react';
    const plain = Object.values(mix).filter((value) => value.render && value !== mix.Pressable);
    const types = plain.map((widget) => widget.render({}, null).type);
    console.log(typeof React.useState, types.map((type) => type.displayName ?? type).join());`;
  expect(
    await run(root, 'node', '--conditions=react-server', '--input-type=module', '-e', script),
  ).toBe('undefined div,div,div,div,Pressable,div,div,div,div,span,img,span,div\n');
  const read = (name: string) => readFile(join(root, 'node_modules/mixcss/dist', name), 'utf8');
  expect(await read('react-client.js')).toMatch(/^"use client";[^]*useState/);
  expect(await read('react.js')).not.toMatch(/use client|useState|useEffect/);
});
