import { themeScript } from 'mixcss/runtime';
import { editorOf, test as playgroundTest } from '../playground/support.ts';
import { expect, pageFiles, test } from '../support/index.ts';
import { expectValues, openModule } from '../token-files/support.ts';
import { releases } from './releases.ts';

for (const { version, text, json } of releases) {
  test(`tokens have the variables of ${version}`, async ({ page, render }) => {
    await render(text('variables.css.ts'), `<p class="{{scope}}"><b class="{{uses.join(' ')}}">`);
    const declared = await page.evaluate(() => {
      const namesIn = (rule) => [
        ...(rule.style ?? []),
        ...[...(rule.cssRules ?? [])].flatMap(namesIn),
      ];
      return [...document.styleSheets].flatMap(namesIn);
    });
    expect(json('variables.json').filter((name) => !declared.includes(name))).toEqual([]);
  });

  test(`a token module of ${version} gives its values`, async ({ page, createApp }) => {
    await openModule(page, await createApp({}), text('tokens.css.ts'));
    await expectValues(page, json('token-values.json'));
  });

  test(`a theme choice of ${version} is applied`, async ({ page, createApp }) => {
    const themes = { ocean: 'new-ocean', forest: 'new-forest' };
    const app = await createApp({
      ...pageFiles('', ''),
      'main.ts': `import { createThemeController } from 'mixcss/runtime';
        window.start = () => createThemeController(${JSON.stringify({ themes })}).get();`,
    });
    await app.build();
    await page.addInitScript(
      (stored) => void Object.assign(localStorage, stored),
      json('theme-choice.json'),
    );
    const url = await app.preview();
    const classes = () => page.evaluate(() => [...document.documentElement.classList].sort());

    await page.goto(url);
    await page.addScriptTag({ content: themeScript({ themes }) });
    expect(await classes()).toEqual(['dark', 'new-forest']);

    // A head script that knows no themes uses the stored class, until the controller starts.
    await page.goto(url);
    await page.addScriptTag({ content: themeScript() });
    expect(await classes()).toEqual(['dark', 'old-forest']);
    expect(await page.evaluate('start()')).toMatchObject({ theme: 'forest', brightness: 'dark' });
    expect(await classes()).toEqual(['dark', 'new-forest']);
  });

  playgroundTest(`a playground link of ${version} opens whole`, async ({ page }) => {
    const { fragment, code } = json('link.json');
    const editor = editorOf(page);
    await editor.open(`./${fragment}`);
    await expect(editor.code.locator('.cm-line')).toHaveText(code.split('\n'));
    await expect(editor.elements).toHaveCSS('padding', '13px');
    await expect(editor.elements).toHaveCSS('background-color', 'rgb(0, 128, 128)');
    for (const name of ['DarkPurple', 'Dark', 'RTL', '800'])
      await expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
    for (const name of ['Hover', 'Press'])
      await expect(page.getByRole('checkbox', { name, exact: true })).toBeChecked();
  });
}
