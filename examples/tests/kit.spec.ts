import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Locator, Page } from '@playwright/test';
import { Example, expect, rgb, test } from './example.ts';
import { testLooks } from './kit-looks.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const kit = new Example('kit');
let url: string;

test.beforeAll(async () => void (url = await kit.start('build')));
test.afterAll(() => kit.close());

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const toastsOf = (page: Page) => page.locator('ol > li');

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses a key, and expects the focus on `target`, where it has to show. */
async function reach(key: string, target: Locator): Promise<void> {
  await press(target.page(), key);
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

/** Each overlay, and how to open it. */
const OVERLAYS: Record<string, (page: Page) => [overlay: Locator, open: () => Promise<void>]> = {
  tooltip: (page) => [
    page.locator('[data-side]', { hasText: 'Flip the direction' }),
    () => button(page, 'Flip the direction').focus(),
  ],
  menu: (page) => [page.locator('[role=menu]'), () => button(page, 'Upgrade').press('Enter')],
  select: (page) => [
    page.locator('[role=listbox]'),
    () => page.getByLabel('Region').press('Enter'),
  ],
  dialog: (page) => [
    page.locator('[role=dialog]'),
    () => button(page, 'New project').press('Enter'),
  ],
  toast: (page) => [toastsOf(page), () => button(page, 'Save').press('Enter')],
};

for (const [theme, brightness, accent] of [
  ['Iris', 'light', '#5446e0'],
  ['Iris', 'dark', '#9d95ff'],
  ['Moss', 'light', '#22684a'],
  ['Moss', 'dark', '#b4dd7f'],
] as const) {
  test(`axe finds nothing in ${theme} ${brightness}, in either direction and in each overlay`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme: brightness, reducedMotion: 'reduce' });
    await page.goto(url);
    await page.getByLabel('Theme').click();
    await page.getByRole('option', { name: theme }).click();
    await expect(button(page, 'Save')).toHaveCSS('background-color', rgb(accent));
    await page.evaluate(AXE);
    // A theme changes no markup, so after the first only the rules about colour can find more.
    const isFirst = accent === '#5446e0';
    const options = {
      resultTypes: ['violations'],
      ...(!isFirst && { runOnly: ['color-contrast', 'link-in-text-block'] }),
    };
    const violations = (scope: string) =>
      page.evaluate(`axe.run(${scope}, ${JSON.stringify(options)}).then(({ violations }) =>
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);

    expect(await violations('document')).toEqual([]);
    await button(page, 'Flip the direction').click();
    await expect(page.getByRole('tablist')).toHaveCSS('direction', 'rtl');
    await page.getByLabel('Domain').fill('wrong');
    await press(page, 'Enter');
    await expect(page.getByRole('alert')).toBeVisible();
    expect(await violations('document')).toEqual([]);
    await page.getByLabel('Domain').fill('example.com');

    for (const [name, find] of Object.entries(OVERLAYS)) {
      const [overlay, open] = find(page);
      await open();
      await expect(overlay).toBeVisible();
      // What an overlay does to the rest of the page is the same in every theme.
      const scope = isFirst ? 'document' : `'main > :last-child, ol'`;
      expect(await violations(scope), name).toEqual([]);
      await press(page, 'Escape');
      await expect(overlay).toHaveCount(0);
    }
  });
}

test('everything works from the keyboard, and the focus always shows', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(url);
  const named = (role: Parameters<Page['getByRole']>[0], name: string) =>
    page.getByRole(role, { name, exact: true });

  await page.getByRole('table').waitFor();
  await reach('Tab', named('combobox', 'Theme'));
  await reach('Enter', named('option', 'Iris'));
  await reach('ArrowDown', named('option', 'Moss'));
  await reach('Enter', named('combobox', 'Theme'));
  await reach('Tab', button(page, 'Switch to dark'));
  await expect(page.getByRole('tooltip')).toHaveText('Switch to dark');
  await press(page, 'Space');
  await expect(page.locator('body')).toHaveCSS('background-color', rgb('#0f120e'));
  await reach('Tab', button(page, 'Flip the direction'));
  await press(page, 'Enter');

  await reach('Tab', button(page, 'New project'));
  await reach('Enter', named('textbox', 'Name'));
  await page.keyboard.type('atlas');
  await reach('Tab', named('combobox', 'Framework'));
  await reach('Tab', named('checkbox', 'Build a preview of each branch'));
  for (const name of ['Cancel', 'Create', 'Close']) await reach('Tab', button(page, name));
  await reach('Tab', named('textbox', 'Name'));
  await reach('Enter', button(page, 'New project'));
  await expect(toastsOf(page)).toHaveText('Project createdatlas');

  // The page is right-to-left by now, so the next tab is to the left.
  await reach('Tab', named('tab', 'All'));
  await reach('ArrowLeft', named('tab', 'Production'));
  await expect(page.locator('tbody tr')).toHaveCount(3);
  await reach('Tab', button(page, 'Redeploy'));
  await reach('Tab', named('group', 'Production deployments'));
  await reach('Tab', named('checkbox', 'Choose all'));
  await press(page, 'Space');
  await expect(page.locator('tbody [aria-checked=true]')).toHaveCount(3);
  await reach('Tab', named('checkbox', 'Choose storefront'));
  await reach('Tab', button(page, 'Actions for storefront'));
  await reach('Enter', named('menuitem', 'Redeploy'));
  await reach('ArrowUp', named('menuitem', 'Delete'));
  await reach('Enter', button(page, 'Actions for storefront'));
  await expect(toastsOf(page).last()).toContainText('Not deleted');

  await press(page, 'Tab', 'Tab', 'Tab', 'Tab');
  await reach('Tab', named('textbox', 'Domain'));
  await reach('Tab', named('combobox', 'Region'));
  await reach('Tab', named('switch', 'Deploy on every push'));
  const thumb = named('switch', 'Deploy on every push').locator('span');
  await expect(thumb).toHaveCSS('translate', '-16px');
  await press(page, 'Space');
  await expect(thumb).toHaveCSS('translate', 'none');
  await press(page, 'Tab', 'Tab');
  for (const name of ['Reset', 'Save', 'Upgrade']) await reach('Tab', button(page, name));

  await reach('F8', page.locator('ol'));
  await reach('Tab', toastsOf(page).last());
  await reach('Tab', toastsOf(page).last().getByRole('button'));
  await press(page, 'Enter');
  await expect(page.getByText('Not deleted', { exact: true })).toHaveCount(0);
});

test('each overlay fades in, and stays until it has faded out', async ({ page }) => {
  await page.goto(url);
  await page.evaluate(() => {
    // Notes the opacity at both ends of each animation, which a busy machine cannot make it miss.
    addEventListener('animationstart', ({ target }) => {
      const element = target as HTMLElement;
      const [animation] = element.getAnimations().filter((each) => each instanceof CSSAnimation);
      const time = Number(animation!.effect!.getComputedTiming().endTime);
      const ends = [0, time - 0.01].map((at) => {
        animation!.currentTime = at;
        return Math.round(Number(getComputedStyle(element).opacity));
      });
      element.dataset.fade = ends.join(' to ');
      animation!.pause();
    });
  });
  for (const [name, find] of Object.entries(OVERLAYS)) {
    const [overlay, open] = find(page);
    const finish = () =>
      page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
    await open();
    await expect(overlay, name).toHaveAttribute('data-fade', '0 to 1');
    await finish();
    await press(page, 'Escape');
    await expect(overlay, name).toHaveAttribute('data-fade', '1 to 0');
    await finish();
    await expect(overlay, name).toHaveCount(0);
  }
});

test("a menu in a portal keeps its island's theme and brightness", async ({ page }) => {
  await page.goto(url);
  const menu = page.getByRole('menu');
  for (const [trigger, fill, corner] of [
    ['Upgrade', '#1e231b', '13px'],
    ['Actions for search', '#ffffff', '10px'],
  ]) {
    await button(page, trigger!).click();
    await expect(page.locator('main > :last-child').getByRole('menu')).toBeVisible();
    await expect(menu).toHaveCSS('background-color', rgb(fill!));
    await expect(menu).toHaveCSS('border-radius', corner!);
    await press(page, 'Escape');
    await expect(menu).toHaveCount(0);
  }
});

test('nothing spills over on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(url);
  await expect(page.getByRole('table')).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.describe('pictures', () => testLooks(() => url));
