import { editorOf, expect, test } from './support.ts';

let editor: ReturnType<typeof editorOf>;

test.beforeEach(async ({ page }) => {
  editor = editorOf(page);
  await editor.open();
});

test("code has an opaque origin, no document and none of the site's storage", async () => {
  await editor.write(`
    let storage = 'open';
    try { indexedDB.open('a'); } catch (error) { storage = error.name; }
    throw new Error([origin, typeof document, typeof localStorage, storage].join(' '));`);
  await expect(editor.status).toHaveText('Line 4: null undefined undefined SecurityError');
});

test('neither code nor its CSS can make a request', async ({ site }) => {
  const url = `${site.url}from-the-sandbox`;
  await editor.write(`
    const attempts = await Promise.allSettled([
      fetch('${url}', { mode: 'no-cors' }),
      import('${url}'),
      (async () => importScripts('${url}'))(),
    ]);
    throw new Error(attempts.map(({ status }) => status).join(' '));`);
  await expect(editor.status).toContainText('rejected rejected rejected');

  const blocked = await editor.elements.evaluateHandle(() => {
    const urls: string[] = [];
    addEventListener('securitypolicyviolation', ({ blockedURI }) => urls.push(blockedURI));
    return urls;
  });
  await editor.write(`$box.size(40).css({ backgroundImage: 'url("${url}")' })`);
  await expect.poll(() => blocked.jsonValue()).toContain(url);
  expect(site.requests.join()).not.toContain('from-the-sandbox');
});

test('an endless loop is stopped, and the editor goes on', async () => {
  await editor.write('while (true) {}');
  await expect(editor.status).toContainText('was stopped', { timeout: 30_000 });
  await editor.write('$box.paddingAll(2)');
  await expect(editor.elements).toHaveCSS('padding', '2px');
});

test('one run leaves nothing for the next', async () => {
  await editor.write('globalThis.left = 5; $box.paddingAll(left)');
  await expect(editor.elements).toHaveCSS('padding', '5px');
  await editor.write('$box.paddingAll(globalThis.left ?? 1)');
  await expect(editor.elements).toHaveCSS('padding', '1px');
});

test('names stay text, and a wrong or huge answer is refused', async () => {
  await editor.write(`recipe($box, { variants: { '<b>bold</b>': Variant('a') } })`);
  await expect(editor.elements).toHaveText('<b>bold</b>');

  await editor.write('Array.prototype.join = () => ({ toString: 1 })');
  await expect(editor.status).toContainText('interfered with the compiler');

  await editor.write(`$box.css({ content: '"' + 'a'.repeat(300000) + '"' })`);
  await expect(editor.status).toContainText('more CSS than the playground can show');
});
