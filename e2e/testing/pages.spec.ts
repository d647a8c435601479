// applyContext in the pages that projects really have. Plain CSS is enough, so nothing is built.
import { applyContext } from 'mixcss/testing';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from '../support/index.ts';

/** Each condition shows as a property of its own, after a transition that no test would sit out. */
const STYLE = `<style>
  a { display: block; width: 60px; margin: 0; padding: 0; transition: all 600s }
  a:hover { padding-top: 1px }
  a:active { padding-right: 1px }
  a:focus-visible { padding-bottom: 1px }
  .dark a { padding-left: 1px }
  [dir=rtl] a { margin-top: 1px }
  @media (width: 400px) { a { margin-bottom: 1px } }
</style>`;
const LINK = `<!doctype html>${STYLE}<div style="height: 900px"></div><a href="#followed">Go</a>`;
const SHOWS = {
  hover: 'padding-top',
  press: 'padding-right',
  focus: 'padding-bottom',
  dark: 'padding-left',
  rtl: 'margin-top',
  narrow: 'margin-bottom',
};

async function open(page: Page, pages: Record<string, string>): Promise<void> {
  await page.route('**', (route) =>
    route.fulfill({ contentType: 'text/html', body: pages[route.request().url()] }),
  );
  await page.goto(Object.keys(pages)[0]!);
}

async function checkContexts(link: Locator, canDrag = true): Promise<void> {
  for (const [context, expected] of [
    [{ hover: true, width: 400 }, 'hover narrow'],
    [{ press: true, brightness: 'dark' }, 'hover press dark'],
    [
      { press: true, hover: !canDrag, focus: true, direction: 'rtl' },
      `${canDrag ? '' : 'hover '}press focus rtl`,
    ],
    [{}, ''],
  ] as const) {
    await applyContext(link, context);
    const shown = await link.evaluate(
      (node, shows) => [
        shows
          .filter(([, property]) => getComputedStyle(node).getPropertyValue(property) === '1px')
          .map(([name]) => name)
          .join(' '),
        node.matches(':focus'),
        location.hash + getSelection(),
      ],
      Object.entries(SHOWS),
    );
    expect(shown).toEqual([expected, 'focus' in context, '']);
  }
  expect(await link.evaluate((node) => node.outerHTML)).toBe('<a href="#followed">Go</a>');
}

const sizeOf = (page: Page) => page.evaluate(() => [innerWidth, innerHeight]);

test.describe("a project's emulation", () => {
  test.use({
    colorScheme: 'dark',
    contextOptions: {
      reducedMotion: 'reduce',
      forcedColors: 'active',
      contrast: 'more',
      screen: { width: 2000, height: 1000 },
    },
  });

  test("comes back after a context, and so does the test's own", async ({ page }) => {
    await page.setContent('<p>Text</p>');
    const apply = async (context) => {
      await applyContext(page.locator('p'), context);
      return page.evaluate(() =>
        [
          'prefers-color-scheme: dark',
          'prefers-reduced-motion',
          'forced-colors',
          'prefers-contrast',
        ]
          .map((query) => `(${query})`)
          .concat('print')
          .map((query) => Number(matchMedia(query).matches))
          .join(''),
      );
    };
    const opposite = {
      reducedMotion: false,
      forcedColors: false,
      moreContrast: false,
      print: true,
    };
    expect(await apply({ ...opposite, brightness: 'light' })).toBe('00001');
    expect(await apply({ brightness: 'light' })).toBe('01110');
    expect(await apply({})).toBe('11110');
    expect(await page.evaluate(() => screen.width)).toBe(2000);

    await apply({ width: 300, brightness: 'dark' });
    await page.setViewportSize({ width: 500, height: 400 });
    await page.emulateMedia({ colorScheme: 'light', media: 'print' });
    expect(await apply({ print: false, height: 300 })).toBe('01110');
    expect(await apply({})).toBe('01111');
    expect(await sizeOf(page)).toEqual([500, 400]);
  });
});

test.describe('with no viewport', () => {
  test.use({ viewport: null });

  test("one side can be set, and the window's size comes back", async ({ page }) => {
    await page.setContent(LINK);
    const [width, height] = await sizeOf(page);
    await applyContext(page.locator('a'), { width: 400 });
    expect(await sizeOf(page)).toEqual([400, height]);
    await applyContext(page.locator('a'), {});
    expect(await sizeOf(page)).toEqual([width, height]);
  });
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('every state shows, and a press neither focuses nor follows', async ({ page }) => {
    await open(page, { 'http://app.test/': LINK });
    await checkContexts(page.locator('a'), false);
    await expect(applyContext(page.locator('a'), { press: true, hover: false })).rejects.toThrow(
      'with JavaScript off',
    );
  });

  test('a button stays pressed', async ({ page }) => {
    await open(page, { 'http://app.test/': '<!doctype html><button>Go</button>' });
    await applyContext(page.locator('button'), { press: true });
    await expect(page.locator('button:active:not(:focus-visible)')).toHaveCount(1);
    await applyContext(page.locator('button'), {});
    await expect(page.locator('button:is(:active, :focus)')).toHaveCount(0);
  });
});

test('a paused clock, a shadow root and a locator that the context changes', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await open(page, {
    'http://app.test/': `<input type="checkbox"><div><template shadowrootmode="open">${STYLE}<a>Go</a></template></div>`,
  });
  await applyContext(page.locator('a'), { hover: true });
  await expect(page.locator('a')).toHaveCSS('padding-top', '1px', { timeout: 1000 });
  const unchecked = page.getByRole('checkbox', { checked: false });
  await applyContext(unchecked, { selected: true, hover: true });
  await expect(page.locator(':checked:hover')).toHaveCount(1);
  await applyContext(unchecked, {});
});

test('an element in nested frames of other sites, scaled and out of sight', async ({ page }) => {
  const frame = (url: string, style: string) => `<iframe src="${url}" style="${style}"></iframe>`;
  await open(page, {
    'http://app.test/': `<p>Out</p><div style="height: 2000px"></div>${frame('http://one.test/', 'padding: 30px; border-width: 20px')}`,
    'http://one.test/': frame('http://two.test/', 'scale: 0.5; transform-origin: 0 0'),
    'http://two.test/': LINK,
  });
  const middle = page.frameLocator('iframe');
  const link = middle.frameLocator('iframe').locator('a');
  await checkContexts(link);
  await expect(middle.locator('iframe')).toHaveAttribute(
    'style',
    'scale: 0.5; transform-origin: 0 0',
  );

  await applyContext(link, { hover: true });
  await applyContext(link, { direction: 'rtl' });
  expect(await link.evaluate((node) => node.matches(':hover'))).toBe(false);
  await applyContext(page.locator('p'), {});
  await expect(middle.frameLocator('iframe').locator('[dir]')).toHaveCount(0);
  await page
    .locator('p')
    .evaluate((node) => (node.style.cssText = 'position: fixed; inset: 0; margin: 0'));
  await expect(applyContext(link, { hover: true })).rejects.toThrow('the mouse cannot reach');
});
