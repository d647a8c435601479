import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { computed, expect, pageFiles, test } from './support/index.ts';

const STYLES = `
  import { $box, $text, Style, css, onDark } from 'mixcss/classic';
  export const card = css(Style($box.padding(1, 2), $text.style.bold(), onDark($box.color.black())));`;

for (const [host, config] of [
  ['mix()', {}],
  [`vanilla-extract's plugin`, { plugins: [vanillaExtractPlugin()] }],
]) {
  test(`a style file uses the utilities under ${host}`, async ({ createApp, page }) => {
    const app = await createApp(pageFiles(STYLES, '<p class="{{card}} dark">a</p>'), config);
    const { js } = await app.build();
    await page.goto(await app.preview());
    expect(await computed(page.locator('p'), 'padding', 'font-weight', 'background-color')).toEqual(
      {
        padding: '1px 2px',
        'font-weight': '700',
        'background-color': 'rgb(0, 0, 0)',
      },
    );
    expect(js).not.toMatch(/paddingAll|MixError/);
  });
}

test('a script uses them through a barrel, and the engine stays out', async ({
  createApp,
  page,
}) => {
  const app = await createApp({
    'index.html': '<!doctype html><script type="module" src="/main.ts"></script><p>a</p>',
    'ui.ts': `export * from 'mixcss/classic';`,
    'main.ts': `
      import { $box, css } from './ui.ts';
      document.querySelector('p').className = css($box.color.white());`,
  });
  expect((await app.build()).js).not.toMatch(/paddingAll|MixError|white/);
  for (const url of [await app.preview(), await app.dev()]) {
    await page.goto(url);
    await expect(page.locator('p')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  }
});
