import { readOutput } from '../../e2e/support/app.ts';
import { Example, expect, rgb, test } from './example.ts';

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
