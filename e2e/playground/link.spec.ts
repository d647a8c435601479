import { deflateSync } from 'node:zlib';
import { editorOf, expect, test } from './support.ts';

/** Links like this one are out in the world. It must open for good: never regenerate it. */
const VERSION_1 =
  '#v1.eJwtzU0KwjAQBtCrhA_BFkK1O4m41qXgUl3EZrDBmimT8QekZ_Ei7ryYKK7f4j3QcCA4TCZmKe_X-0m7RPeeRU3DKas5Ua9mYUYHvle9DyGm40a9aFHXZcVpxVcSCsXPG-5YirGS78ZlOYfFNdIN7gFt6fxtgpfT-iJ9R7A4SDy2mijnv8AiRKFGIyc4iHawuMWgLRxm0ykssnqlDLdF-52xH4YPR8xChw';

const linkTo = (data: unknown) => `#v1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;

test('a version 1 link opens with its code and its switches', async ({ page }) => {
  const editor = editorOf(page);
  await editor.open(`./${VERSION_1}`);
  await expect(editor.code).toContainText('// Grüße');
  await expect(editor.elements).toHaveCSS('padding-right', '11px');
  await expect(editor.elements).toHaveCSS('background-color', 'rgb(0, 128, 128)');
  for (const name of ['DarkPurple', 'Dark', 'RTL', '800']) {
    await expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
  }
});

test('Share copies a link that shows the same to someone else', async ({
  browser,
  context,
  page,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const editor = editorOf(page);
  const code = '$box.paddingAll(2).onPressed($box.paddingAll(13)) // 日本語 🎨 </script>';
  await editor.open();
  await editor.write(code);
  await page.getByRole('checkbox', { name: 'Press' }).check();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());

  const visitor = await browser.newPage();
  await editorOf(visitor).open(link);
  await expect(editorOf(visitor).code).toHaveText(code);
  await expect(editorOf(visitor).elements).toHaveCSS('padding', '13px');
  await visitor.close();

  await editor.write('$box');
  await expect(page).not.toHaveURL(/#/);
});

test("a junk link says so, and no link costs the user's code", async ({ page }) => {
  const editor = editorOf(page);
  await editor.open();
  await editor.write('$box.paddingAll(3)');

  for (const [fragment, message] of [
    [VERSION_1.slice(0, -6), 'damaged or cut short'],
    ['#v2.abc', 'another version'],
    ['#%%%', 'damaged or cut short'],
    [linkTo({ code: 5 }), 'damaged or cut short'],
    [linkTo(null), 'damaged or cut short'],
    [linkTo({ code: ' '.repeat(5e6) }), 'damaged or cut short'],
  ]) {
    await page.getByRole('button', { name: 'Your draft' }).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(editor.code).toHaveText('$box.paddingAll(3)');
    expect(page.url()).toContain(fragment);
  }

  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Your code is unchanged');
  await expect(editor.code).toHaveText('$box.paddingAll(3)');

  await page.goto(`./${linkTo({ code: '$box.paddingAll(4)\r\n', view: { theme: 1, states: 2 } })}`);
  await expect(editor.elements).toHaveCSS('padding', '4px');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByRole('button', { name: 'Your draft' }).click();
  await expect(editor.code).toHaveText('$box.paddingAll(3)');
});
