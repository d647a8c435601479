// Pressable against the ARIA button pattern, with real input. One build serves every test.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { App, expect, test } from '../support/index.ts';

let app: App;
let page: Page;
const errors: string[] = [];

test.beforeAll(async ({ browser }) => {
  app = await App.create({
    'index.html':
      '<!doctype html><div id="root"></div><script type="module" src="/main.tsx"></script>',
    'main.tsx': readFileSync(new URL('presses.tsx', import.meta.url), 'utf8'),
  });
  await app.build();
  page = await browser.newPage({ hasTouch: true });
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(await app.preview());
});
test.afterAll(() => Promise.all([page.close(), app.close()]));
test.afterEach(() => expect(errors.splice(0)).toEqual([]));

/** Mounts one scene of presses.tsx, or with `isOn` changes the one that shows. */
const show = (name: string, isOn?: boolean) => page.evaluate(`show('${name}', ${isOn})`);
/** What the handlers have noted since the last call. */
const heard = () => page.evaluate('notes.splice(0).join()');
const focused = () => page.evaluate(() => document.activeElement!.id);

async function type(id: string, ...keys: string[]) {
  await page.focus(id);
  for (const key of keys) await page.keyboard.press(key);
  return heard();
}

test('each kind of child has its role, and is pressed once by its keys', async () => {
  await show('kinds');
  const table = {
    div: ['button', 'Enter Space'],
    svg: ['button', 'Enter Space'],
    label: ['button', 'Enter Space'],
    button: [null, 'Enter Space'],
    summary: [null, 'Enter Space'],
    checkbox: [null, 'Space'],
    text: [null, ''],
    editable: ['textbox', ''],
    link: [null, 'Enter'],
    'link-role': ['link', 'Enter'],
    'link-button': ['button', 'Enter Space'],
    'own-link': [null, 'Enter'],
    'own-checkbox': [null, 'Space'],
  };
  const found = {};
  for (const id of Object.keys(table)) {
    const keys = [];
    for (const key of ['Enter', 'Space']) {
      const presses = await type(`#${id}`, key);
      if (presses) keys.push(presses.replaceAll('press', key));
    }
    found[id] = [await page.getAttribute(`#${id}`, 'role'), keys.join(' ')];
    await page.click(`#${id}`, { position: { x: 3, y: 6 } });
    expect(await heard(), id).toBe('press');
  }
  expect(found).toEqual(table);
  await expect(page.locator('#label input')).toBeChecked();
  await page.click('#label input');
  expect(await heard()).toBe('press');
  await expect(page.locator('#own-link')).toHaveCSS('top', '1px');
});

test('a held key presses once, and a key that loses the focus does not', async () => {
  await show('kinds');
  for (const id of ['#div', '#button', '#link-button']) {
    for (const key of ['Enter', ' ']) {
      await page.focus(id);
      for (let times = 0; times < 3; times++) await page.keyboard.down(key);
      await page.keyboard.up(key);
      expect(await heard(), id + key).toBe('press');
    }
    await page.focus('#svg');
    await page.keyboard.down(' ');
    await page.focus(id);
    await page.keyboard.down(' ');
    await page.keyboard.up(' ');
    expect(await heard(), id).toBe('');
  }
  expect(await type('#div', 'Shift+Enter', 'Shift+Space')).toBe('press+shift,press+shift');
});

test('only the main button presses, if it is let go inside, and it selects no text', async () => {
  await show('kinds');
  await page.click('#div', { button: 'middle' });
  await page.hover('#div');
  await page.mouse.down();
  await page.mouse.move(600, 600);
  await page.mouse.up();
  expect(await heard()).toBe('');
  const selected = async (id: string) => {
    await page.dblclick(id, { position: { x: 6, y: 8 } });
    return page.evaluate(() => String(getSelection()));
  };
  expect([await selected('#div'), await selected('#editable')]).toEqual(['', 'Words']);
});

test('a press belongs to the innermost element, and not to the owner of a portal', async () => {
  await show('nested');
  await page.click('#inner');
  expect(await heard()).toBe('focus true,twin,inner,click');
  expect(await type('#field', 'a', 'Space', 'Enter')).toBe('');
  await expect(page.locator('#field')).toHaveValue('a ');
  await page.click('#portal');
  expect(await heard()).toBe('focus false,portal,click');
  await page.click('#upload');
  expect(await heard()).toBe('upload');
  await show('nested', true);
  await page.click('#portal');
  expect(await heard()).toBe('portal,click');
});

test('a long press goes to the innermost, and a slow touch with none is a press', async () => {
  await show('holds');
  const touch = await page.context().newCDPSession(page);
  for (const [id, notes] of [
    ['#inner', 'inner long'],
    ['#plain', 'plain'],
  ]) {
    const { x, y } = (await page.locator(id).boundingBox())!;
    const touchPoints = [{ x: x + 4, y: y + 4 }];
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expect(page.locator(id)).toHaveAttribute('data-long-press');
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.waitForTimeout(150);
    expect(await heard()).toBe(notes);
  }
  await page.tap('#inner');
  expect(await heard()).toBe('inner');
});

test('a phone that sends no click after a slow touch still presses', async () => {
  await show('holds');
  const { x, y } = (await page.locator('#plain').boundingBox())!;
  for (const [last, clientX, notes] of [
    ['pointerup', x + 4, 'plain'],
    ['pointerup', 900, ''],
    ['pointercancel', x + 4, ''],
  ] as const) {
    await page.locator('#plain').evaluate(
      (node, [last, clientX, clientY]) => {
        for (const [type, timeStamp] of [['pointerdown', 1] as const, [last, 450] as const]) {
          const init = { bubbles: true, pointerType: 'touch', clientX, clientY };
          const event = new PointerEvent(type, init);
          node.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
        }
        return new Promise((done) => setTimeout(done, 100));
      },
      [last, clientX, y + 4] as const,
    );
    expect(await heard()).toBe(notes);
  }
});

test('one that is disabled gives up the focus, and a press that has begun', async () => {
  for (const id of ['div', 'button', 'link', 'own-button']) {
    await show('locks');
    await page.focus(`#${id}`);
    await page.keyboard.down(' ');
    await show('locks', true);
    await page.keyboard.up(' ');
    await page.click(`#${id}`, { force: true });
    expect([await heard(), await focused()], id).toEqual(['focus true,focus false', '']);
  }
  await page.focus('#first');
  await page.keyboard.press('Tab');
  expect(await focused()).toBe('reachable');
  expect(await type('#reachable', 'Enter', 'Space')).toBe('focus true');
  expect(await type('#busy', 'Enter', 'Space')).toBe('focus false');
  const opens = (node: Element) =>
    node.dispatchEvent(new MouseEvent('auxclick', { bubbles: true, cancelable: true, button: 1 }));
  expect(await page.locator('#link').evaluate(opens)).toBe(false);
});

test('autofocus takes the focus when it first shows, and not when an Activity shows it again', async () => {
  for (const name of ['activity', 'activityBox']) {
    await show(name);
    expect(await focused()).toBe('');
    await show(name, true);
    await expect(page.locator('#auto')).toBeFocused();
    await page.focus('#other');
    await show(name, false);
    await show(name, true);
    expect(await focused()).toBe('other');
    expect(await type('#auto', 'Enter')).toBe('press');
  }
});
