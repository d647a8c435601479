// Variants that read the page around an element.
import { computed, expect, pageFiles, test } from '../support/index.ts';
import { BLUE, colorsOf, expectColor, GREEN, GREY, NONE, PRELUDE, RED } from './support.ts';

test('the later of all sides and two sides wins', async ({ render, page }) => {
  await render(
    `${PRELUDE}
     export const vertical = css($box.paddingAll(8).paddingY(2));
     export const all = css($box.paddingY(2).paddingAll(8));`,
    '<p class="{{vertical}}"></p><div class="{{all}}"></div>',
  );
  expect(await computed(page.locator('p'), 'padding')).toEqual({ padding: '2px 8px' });
  expect(await computed(page.locator('div'), 'padding')).toEqual({ padding: '8px' });
});

test.describe('with JavaScript off', () => {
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

test('a named container is found past a nearer one', async ({ render, page }) => {
  await render(
    `${PRELUDE}
     const wide = ContextVariant.container('page (width > 300px)');
     export const outer = css($box.asContainer('page'));
     export const inner = css($box.asContainer().width(100));
     export const either = css($box.variant(wide, green).onNot(wide, red));
     export const safe = css(red.variant(wide, green));`,
    [400, 200]
      .map(
        (width) => `<div class="{{outer}}" style="width: ${width}px">
          <div class="{{inner}}"><p class="{{either}}"></p></div></div>`,
      )
      .join('') + '<p class="{{either}}"></p><p class="{{safe}}"></p>',
  );
  // With no container, neither the query nor its negation holds, and the base shows.
  expect(await colorsOf(page.locator('p'))).toEqual([GREEN, RED, NONE, RED]);
});

test('markPlatform turns on the variant of the platform', async ({ createApp, browser }) => {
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

test('a recipe has defaults, flags and compounds, beneath the states', async ({ render, page }) => {
  const { js } = await render(
    `${PRELUDE}
     const [filled, outlined, block] = ['filled', 'outlined', 'block'].map((name) => Variant(name));
     export const button = recipe(
       $box.onHovered(grey).variants([filled(red), outlined(green), outlined.and(block)(blue)]),
       { variants: { kind: { filled, outlined }, block }, defaults: { kind: 'filled' } },
     );`,
    `<p class="{{button()}}">A</p>
     <p class="{{button({ kind: undefined, block: true })}}">B</p>
     <p class="{{button({ kind: 'outlined', block: false })}}">C</p>
     <p class="{{button({ kind: 'outlined', block: true })}}">D</p>`,
  );
  expect(await colorsOf(page.locator('p'))).toEqual([RED, RED, GREEN, BLUE]);
  await page.getByText('D').hover();
  await expectColor(page.getByText('D'), GREY);
  expect(js).not.toContain('MixError');
});

test('fallback fonts hold beside a token that has no family', async ({ render, page }) => {
  await render(
    `${PRELUDE} const caption = TextStyleToken('caption', { fontSize: 11 });
     export const text = css($text.style(caption()).fontFamilyFallback(['monospace']));`,
    '<p class="{{text}}">A</p>',
  );
  await expect(page.locator('p')).toHaveCSS('font-family', /\bmonospace$/);
});
