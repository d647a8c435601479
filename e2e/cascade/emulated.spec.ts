// What only Chromium can be made to emulate: touch, a clock, a user agent and no JavaScript.
import type { Locator } from '@playwright/test';
import { expect, pageFiles, test, type Files } from '../support/engines/index.ts';
import { BLUE, BUTTON, GREEN, NEGATED, negatedColors, NEGATIONS, PRELUDE, RED } from './support.ts';

const expectColor = (element: Locator, color: string) =>
  expect(element).toHaveCSS('background-color', color);

function longPressApp(): Files {
  const files = pageFiles(
    `${PRELUDE} export const button = css(red.size(200).onPressed(green).variant($on.longPress, blue));`,
    '<button class="{{button}}">A</button>',
  );
  files['main.ts'] += `
    import { trackLongPress } from 'mixcss/runtime';
    window.count = 0;
    window.untrack = trackLongPress(document.querySelector('button'), { onLongPress: () => window.count++ });`;
  return files;
}

test.describe('with JavaScript off @chromium', () => {
  test.use({ javaScriptEnabled: false });

  test('a class decides the brightness, and otherwise the system', async ({ createApp, page }) => {
    const app = await createApp({
      ...pageFiles(`${PRELUDE} globalCss('p', $box.onLight(red).onDark(blue));`, ''),
      'main.ts': `import './styles.css.ts';`,
    });
    const { css } = await app.build();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      for (const name of ['', 'light', 'dark']) {
        await page.setContent(`<html class="${name}"><style>${css}</style><p>A</p>`);
        await expectColor(page.locator('p'), (name || colorScheme) === 'dark' ? BLUE : RED);
      }
    }
  });
});

test('markPlatform turns on the variant of the platform @chromium', async ({
  createApp,
  browser,
}) => {
  const files = pageFiles(
    `${PRELUDE} export const box = css($box.onWeb($box.paddingAll(1)).onIos($box.paddingAll(2))
       .onAndroid($box.paddingAll(3)).onMacos($box.paddingAll(4))
       .onWindows($box.paddingAll(5)).onLinux($box.paddingAll(6)));`,
    '<p class="{{box}}"></p>',
  );
  files['main.ts'] += `import { markPlatform } from 'mixcss/runtime'; markPlatform();`;
  const app = await createApp(files);
  await app.build();
  const url = await app.preview();
  const systems = [
    'Unknown',
    'iPhone; CPU iPhone OS 17_5 like Mac OS X',
    'Linux; Android 14; Pixel 8',
    'Macintosh; Intel Mac OS X 10_15_7',
    'Windows NT 10.0; Win64; x64',
    'X11; Linux x86_64',
  ];
  for (const [index, system] of systems.entries()) {
    const page = await browser.newPage({ userAgent: `Mozilla/5.0 (${system})` });
    await page.goto(url);
    await expect(page.locator('p')).toHaveCSS('padding', `${index + 1}px`);
    await page.close();
  }
});

test('a long press starts after its delay, and ends on release or a drag @chromium', async ({
  createApp,
  page,
}) => {
  const app = await createApp(longPressApp());
  await app.build();
  await page.clock.install({ time: 0 });
  await page.goto(await app.preview());
  await page.clock.pauseAt(60_000);
  const button = page.locator('button');
  const hold = async (ms: number, color: string) => {
    await page.clock.runFor(ms);
    await expectColor(button, color);
  };
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await hold(499, GREEN);
  await hold(1, BLUE);
  await page.mouse.up();
  await hold(0, RED);

  await page.mouse.down();
  await page.mouse.move(100, 50);
  await hold(600, GREEN);
  await page.mouse.up();

  await page.evaluate('untrack()');
  await page.mouse.down();
  await hold(600, GREEN);
  expect(await page.evaluate('count')).toBe(1);
});

test.describe('on a touch screen @chromium', () => {
  test.use({ hasTouch: true });

  test('a tap leaves no hover behind, unless anyHover asks for it', async ({ render, page }) => {
    await render(
      BUTTON,
      '<button class="{{button}}">A</button><button class="{{sticky}}">B</button>',
    );
    for (const [text, color] of Object.entries({ A: RED, B: GREEN })) {
      await page.getByText(text).tap();
      await expect(page.locator('button:hover:not(:active)')).toHaveText(text);
      await expectColor(page.getByText(text), color);
    }
  });

  test('a held finger is a long press', async ({ createApp, page, context }) => {
    const app = await createApp(longPressApp());
    await app.build();
    await page.goto(await app.preview());
    const session = await context.newCDPSession(page);
    const touchPoints = [{ x: 50, y: 50 }];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expectColor(page.locator('button'), BLUE);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectColor(page.locator('button'), RED);
  });

  test('negations are boolean logic', async ({ render, page }) => {
    await render(NEGATIONS, NEGATED);
    for (const width of [500, 1200]) {
      await page.setViewportSize({ width, height: 600 });
      for (const dark of [false, true]) {
        await page.evaluate((on) => document.documentElement.classList.toggle('dark', on), dark);
        for (const [index, color] of negatedColors(dark, false, width).entries()) {
          await page.locator('p').nth(index).tap();
          await expectColor(page.locator('p').nth(index), color);
        }
      }
    }
  });
});
