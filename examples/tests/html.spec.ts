import { Example, expect, rgb, test } from './example.ts';

const site = new Example('html');

test.afterAll(() => site.close());

test('mixcss build styles a page that has no bundler and no script', async ({ page }) => {
  await page.goto(await site.start('build'));
  await expect(page.locator('script')).toHaveCount(0);
  await expect(page.getByText('Leek')).toHaveCSS('justify-content', 'space-between');
  await expect(page.getByText('€7')).toHaveCSS('color', rgb('#9a3f1c'));
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.getByText('€7')).toHaveCSS('color', rgb('#f0a574'));
});
