import type { Page } from '@playwright/test';
import { Example, expect, inBuildAndDev, rgb, test } from './example.ts';
import { stylesOf } from './styles.ts';

const app = new Example('vue');

async function visit(page: Page, link: 'Tasks' | 'Settings') {
  await page.getByRole('link', { name: link }).click();
  await page.getByRole('heading', { name: link === 'Tasks' ? 'Today' : link }).waitFor();
  return stylesOf(page);
}

inBuildAndDev(app, (mode) => {
  test('lazy routes look the same in either order', async ({ page }) => {
    await page.goto('/');
    const tasksFirst = await visit(page, 'Tasks');
    await expect(page.locator('main')).toHaveCSS('padding', '24px');
    const settingsSecond = await visit(page, 'Settings');
    await expect(page.locator('main')).toHaveCSS('padding', '32px 24px');

    await page.goto('/settings');
    expect(await visit(page, 'Settings')).toEqual(settingsSecond);
    expect(await visit(page, 'Tasks')).toEqual(tasksFirst);
  });

  test('a recipe follows the state of a component', async ({ page }) => {
    await page.goto('/');
    const task = page.getByText('Oil the bicycle chain');
    await expect(task).toHaveCSS('text-decoration-line', 'none');
    await task.click();
    await expect(task).toHaveCSS('text-decoration-line', 'line-through');
    await page.getByRole('button').click();
    await expect(page.getByRole('button')).toHaveCSS('opacity', '0.5');
  });

  test('the chosen theme reaches stylers and style blocks, and is kept', async ({ page }) => {
    await page.goto('/');
    await expect(page.locator('output')).toHaveCSS('color', rgb('#5746d9'));
    await visit(page, 'Settings');
    await page.getByRole('button', { name: 'ember' }).click();
    await page.getByRole('button', { name: 'dark' }).click();
    await expect(page.getByRole('button', { name: 'ember' })).toHaveCSS(
      'background-color',
      rgb('#ffa070'),
    );
    await page.goto('/');
    await expect(page.locator('main')).toHaveCSS('border-radius', '4px');
    await expect(page.locator('output')).toHaveCSS('color', rgb('#ffa070'));
  });

  if (mode === 'build') {
    test("a route's CSS loads with the route", async ({ page }) => {
      const sheet = page.locator('link[rel=stylesheet][href*=Settings]');
      await page.goto('/');
      await visit(page, 'Tasks');
      await expect(sheet).toHaveCount(0);
      await visit(page, 'Settings');
      await expect(sheet).toHaveCount(1);
    });
  } else {
    test('an edit to a shared styler keeps the state of the page', async ({ page }) => {
      await page.goto('/');
      await page.getByText('Oil the bicycle chain').click();
      await app.edit('src/controls.css.ts', 'paddingAll(24)', 'paddingAll(40)');
      await expect(page.locator('main')).toHaveCSS('padding', '40px');
      await expect(page.locator('output')).toHaveText('1 to do');
    });
  }
});
