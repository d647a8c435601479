import { expect, test, type Browser, type Page } from '@playwright/test';
import { rgb, type Example } from '../tests/example.ts';
import { filesWith, install } from './app.ts';
import { HOSTS, type Host } from './table.ts';

type Look = Record<string, Record<string, string>>;

/** What the fixture computes to in every host. */
const AT_REST: Look = {
  '#card': { padding: '16px', 'background-color': rgb('#0093b9'), 'border-radius': '12px' },
  '#label': { 'font-size': '20px', margin: '6px', color: rgb('#0093b9') },
  'main button': { padding: '3px' },
};

/** Edits to a style file, to a constant that a chain imports, and to a component's own chain. */
const editsOf = ({ component }: Host): [file: string, from: string, to: string, look: Look][] => [
  ['src/card.css.ts', 'paddingAll(16)', 'paddingAll(24)', { '#card': { padding: '24px' } }],
  ['src/sizes.ts', '6', '7', { '#label': { margin: '7px' } }],
  [component, 'fontSize(20)', 'fontSize(30)', { '#label': { 'font-size': '30px' } }],
];

async function expectLook(page: Page, look: Look): Promise<void> {
  for (const [selector, styles] of Object.entries(look))
    for (const [property, value] of Object.entries(styles))
      await expect(page.locator(selector)).toHaveCSS(property, value);
}

async function expectWithoutScripts(browser: Browser, url: string, look: Look): Promise<void> {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(url);
  await expectLook(page, look);
  await page.close();
}

async function expectLive(page: Page, url: string): Promise<void> {
  // A dev server reloads the page once it has bundled the packages, and a click before hydration is lost.
  await page.goto(url);
  await expect(async () => {
    await expectLook(page, AT_REST);
    await page.locator('main button').click();
    await expect(page.locator('main button')).toHaveCSS('padding', '9px', { timeout: 1000 });
  }).toPass({ timeout: 90_000 });

  await page.locator('#card').hover();
  await expectLook(page, { '#card': { 'background-color': rgb('#ff8800') } });
  await page.mouse.move(0, 600);
  const imageWidth = await page.locator('#card').evaluate(async (card) => {
    const image = new Image();
    image.src = JSON.parse(getComputedStyle(card).backgroundImage.slice('url('.length, -1));
    await image.decode();
    return image.width;
  });
  expect(imageWidth).toBe(12);
}

async function checkBuild(host: Host, app: Example, page: Page, browser: Browser): Promise<void> {
  await app.run('build');
  // Only the engine has this method's name, once the chains are compiled.
  expect(await filesWith(app, host.assets!, 'paddingAll')).toEqual([]);
  const url = await app.listen('start', host.path);
  if (host.rendered?.includes('build')) await expectWithoutScripts(browser, url, AT_REST);
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()} for ${response.url()}`);
  });
  await expectLive(page, url);
  expect(problems).toEqual([]);
}

async function checkDev(host: Host, app: Example, page: Page, browser: Browser): Promise<void> {
  const url = await app.listen('dev', host.path);
  const isRendered = host.rendered?.includes('dev');
  if (isRendered) await expectWithoutScripts(browser, url, AT_REST);
  await expectLive(page, url);
  await page.evaluate(() => Object.assign(window, { hasStayed: true }));
  for (const [file, from, to, look] of editsOf(host)) {
    await test.step(`edit ${file}`, async () => {
      await app.edit(file, from, to);
      await expectLook(page, look);
      if (!host.reloads) expect(await page.evaluate(() => 'hasStayed' in window)).toBe(true);
      if (isRendered) await expectWithoutScripts(browser, url, look);
    });
  }
}

for (const host of HOSTS) {
  for (const bundler of Object.keys(host.bundlers)) {
    const tag = host.inCi === bundler ? ['@ci'] : [];
    test(`${host.name} on ${bundler}`, { tag }, async ({ context, browser }) => {
      const app = await test.step('install', () => install(host, bundler));
      if ('test' in host.scripts) return expect(await app.run('test')).toContain('1 passed');
      for (const [mode, check] of Object.entries({ build: checkBuild, dev: checkDev })) {
        const page = await context.newPage();
        try {
          await test.step(mode, () => check(host, app, page, browser));
        } finally {
          await test.info().attach(`${mode} server`, { body: app.printed });
          await page.close();
          await app.close();
        }
      }
    });
  }
}
