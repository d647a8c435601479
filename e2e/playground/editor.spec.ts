import { editorOf, expect, test } from './support.ts';

let editor: ReturnType<typeof editorOf>;

test.beforeEach(async ({ page }) => {
  editor = editorOf(page);
  await editor.open();
});

test('a bare chain shows its element and its CSS as it is typed', async ({ page }) => {
  await editor.write("BoxStyler().color('teal')");
  await expect(editor.elements).toHaveCSS('background-color', 'rgb(0, 128, 128)');
  await page.keyboard.type('.borderRounded(7)');
  await expect(editor.elements).toHaveCSS('border-radius', '7px');
  await expect(editor.css).toHaveText(
    '.preview { background-color: #008080; border-radius: 7px; }',
  );
});

test('a style file runs as it is: imports, types, helpers and exports', async () => {
  await editor.write(`
    import { $box as box, css, type Length } from 'mixcss'
    import * as themes from 'mixcss/themes'
    import type { AnyStyler } from 'mixcss'
    export interface Options { size: Length }
    const Style = [3, 5] as const
    function padded<T>(size: Length, _unused?: T): AnyStyler { return box.paddingAll(size) }
    export const small = css(padded<string>(Style[0]!)), large = padded(await Style[1])
    const spaced = padded(themes.tokens.spaces.large() satisfies Length)
    export { spaced as themed }
    export default padded(9)`);
  await expect(editor.elements).toHaveText(['Small', 'Large', 'Preview', 'Themed']);
  for (const [index, padding] of ['3px', '5px', '9px', '24px'].entries()) {
    await expect(editor.elements.nth(index)).toHaveCSS('padding', padding);
  }
});

test('every example compiles, and shows its elements', async ({ page }) => {
  const examples = {
    Card: ['Member card'],
    Recipe: ['Filled', 'Tonal', 'Outlined'],
    Layout: ['123'],
    Tokens: ['All systems go'],
    Slots: ['Favourite'],
    Animation: ['', ''],
    Button: ['Get started'],
  };
  const buttons = page.getByRole('group', { name: 'Examples' }).getByRole('button');
  await expect(buttons).toHaveCount(Object.keys(examples).length);
  for (const [name, texts] of Object.entries(examples)) {
    await buttons.getByText(name).click();
    await expect(editor.elements).toHaveText(texts);
    await expect(editor.status).toContainText('No errors');
    await expect(page.getByRole('group', { name: 'Contrast' })).toContainText(' 0 findings');
    if (name === 'Tokens') await expect(editor.elements).toHaveCSS('color', 'rgb(27, 94, 32)');
    if (name === 'Slots') await expect(editor.elements.locator('svg')).toHaveCSS('width', '20px');
  }
});

test('contrast findings show beside the preview, for states that it is not in', async ({
  page,
}) => {
  const findings = page.getByRole('group', { name: 'Contrast' }).getByRole('listitem');
  const code = (more) => `import {
  $box, $text, Style, css,
} from 'mixcss';
export const save = css(Style(
  $box.color(tokens.colors.primary()).onHovered($text.color('#333')),
  $text.color(tokens.colors.onPrimary()),
)${more});`;
  await editor.write(code(''));
  await expect(findings).toHaveText([
    /^Line 4: Text #333333 on #007798 .* 2\.4\d, and needs 4\.5\. In theme lightBlue, light and dark, hover\. Nearest/,
  ]);
  await expect(findings).toBeVisible();
  await editor.write(code('.ignoreContrast()'));
  await expect(findings).toHaveCount(0);
});

test('typed code survives an example and a reload', async ({ page }) => {
  await editor.write('$box.paddingAll(3)');
  await page.getByRole('button', { name: 'Card' }).click();
  await editor.code.press('ControlOrMeta+z');
  await expect(editor.code).toHaveText('$box.paddingAll(3)');

  await page.getByRole('button', { name: 'Layout' }).click();
  await page.getByRole('button', { name: 'Your draft' }).click();
  await expect(editor.code).toHaveText('$box.paddingAll(3)');

  await page.getByRole('button', { name: 'Layout' }).click();
  await page.reload();
  await expect(editor.code).toHaveText('$box.paddingAll(3)');
});

test('an error is marked in place, and the last good result stays', async ({ page }) => {
  const marked = page.locator('.cm-lintRange-error');
  for (const [code, word, message] of [
    ['$box\n.width(1)\n.paddingAll(-4)', 'paddingAll', /^Line 3: paddingAll: expected .* got -4/],
    ["export const a: unknown = $box.width(1 as 1).color('#12345')", 'color', /^Line 1: color: /],
    ["// A typo\n$box.colour('red')", 'colour', /^Line 2: colour is not a function.*'color'/],
    ['BoxStiler()', 'BoxStiler', /^Line 1: BoxStiler is not defined.*'BoxStyler'/],
    ['const a = 1;\nconst b = * 2;', '*', /^Line 2: Syntax error at "\*"/],
    ['$box.width(1).pad', '$box', /^Line 1: The chain stops at \.pad/],
    ['$box.width(1).', '.', /^Line 1: The code is not finished/],
    [
      "import {\n$box } from 'mixcss';\nimport { x } from 'react';",
      "import { x } from 'react';",
      /^Line 3: .*'react'/,
    ],
    [
      "import { $bx } from 'mixcss';",
      "import { $bx } from 'mixcss';",
      /^Line 1: .*Did you mean '\$box'/,
    ],
  ] as const) {
    await editor.write(code);
    await expect(editor.status).toHaveText(message);
    await expect.poll(async () => (await marked.allTextContents()).join('')).toBe(word);
  }
  await marked.first().hover();
  await expect(page.locator('.cm-tooltip')).toContainText("Did you mean '$box'");
  await expect(editor.elements).toHaveText('Get started');
  await expect(editor.css).toContainText('.getStarted');

  await editor.write('const unused = 1');
  await expect(editor.status).toContainText('Nothing to show');
  await expect(marked).toHaveCount(0);
});

test('completion offers what the value before the dot really has', async ({ page }) => {
  const option = (name: string) => page.getByRole('option', { name, exact: true });
  for (const [before, typed, offered, absent] of [
    ['', 'BoxSt', 'BoxStyler', 'TextStyler'],
    ['BoxStyler().width(1)\n  ', '.f', 'foregroundDecoration', 'fontSize'],
    ["const a = $text.color('red');\nexport const b = a.height(1);\nb", '.f', 'fontSize', 'flex'],
    ['$box.onHovered($flex', '.sp', 'spacing', 'shape'],
    ['$on.hover.and($on.dark)', '.', 'or', 'hover'],
    ['const { colors } = tokens;\ncolors.primary()', '.da', 'darken', 'onDark'],
    ["const $gap = SpaceToken('gap');\n$gap()", '.m', 'multiply', 'mix'],
    ['Colors.blue', '.sh', 'shade700', 'shadow'],
  ]) {
    await editor.write(`${before} `);
    await page.keyboard.press('Backspace');
    await page.keyboard.type(typed);
    await expect(option(offered), before + typed).toBeVisible();
    await expect(option(absent)).toHaveCount(0);
  }

  await editor.write('$box');
  await page.keyboard.type('.paddingAl');
  await expect(option('paddingAll')).toHaveAttribute('aria-selected', 'true');
  await option('paddingAll').click();
  await page.keyboard.type('(6)');
  await expect(editor.elements).toHaveCSS('padding', '6px');
});

test('a name shows its signature and its doc comment: in the list, in a call and on hover', async ({
  page,
}) => {
  for (const [before, typed, hint] of [
    ['$box', '.colo', 'color(value: ColorValue)The background colour'],
    ['$text', '.colo', 'color(value: ColorValue)The colour of the text'],
    ['FlexBoxStyler().row()', '.paddingAl', 'paddingAll(value: Length)Padding on all sides'],
    ['$with', '.blu', 'blur(value: Length)A Gaussian blur'],
    ['$icon', '.onDar', 'onDark(style: Styler)Under the nearest dark class'],
    ['$on', '.hove', 'The pointer is over it'],
    ['$on.dark', '.an', 'and(other: Variant)'],
    ['tokens.colors.primary', '.mi', 'mix(): PropA reference to the token'],
    ['Prop.current()', '.dark', 'darken(amount: number)'],
    ['GridTrack', '.minm', 'minmax(min: Length | GridTrack'],
    ['Curves', '.bounceO', "Flutter's curves"],
    ['', 'globalC', 'globalCss(selector: string, styler: Styler)'],
  ]) {
    await editor.write(`${before} `);
    await page.keyboard.press('Backspace');
    await page.keyboard.type(typed);
    await expect(page.locator('.cm-completionInfo'), before + typed).toContainText(hint);
  }

  await editor.write('$box.color(Colors.red.darken(5)).translate');
  await page.keyboard.type('(1, ');
  await expect(page.locator('.cm-panel')).toContainText(
    'translate(x: Length, y: Length, z?: Length)',
  );
  await page.keyboard.press('End');
  await expect(page.locator('.cm-panel')).toHaveText('');

  // An error's mark would redraw the line under the pointer, so the code has none.
  await editor.write('$box.color(Colors.red.darken(5)).paddingAll(7)');
  await expect(editor.elements).toHaveCSS('padding', '7px');
  await expect(editor.status).toContainText('No errors');
  await editor.code.getByText('darken').hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText('Lowers HSL lightness');
});

test('the switches set theme, brightness, direction and width', async ({ page }) => {
  const pick = (name: string) => page.getByRole('radio', { name, exact: true }).check();
  const body = editor.frame.locator('body');
  await editor.write(`$box.color(tokens.colors.primary()).paddingStart(5).onDark($box.marginAll(3))
    .onMobile($box.width(101)).onTablet($box.width(102)).onDesktop($box.width(103))`);
  await expect(editor.elements).toHaveCSS('background-color', 'rgb(0, 119, 152)');

  await pick('DarkPurple');
  await expect(editor.elements).toHaveCSS('background-color', 'rgb(143, 161, 255)');
  await expect(editor.elements).toHaveCSS('margin', '0px');
  await expect(body).toHaveCSS('background-color', 'rgb(250, 250, 250)');
  await pick('Dark');
  await expect(editor.elements).toHaveCSS('margin', '3px');
  await expect(body).toHaveCSS('background-color', 'rgb(28, 28, 33)');
  await pick('RTL');
  await expect(editor.elements).toHaveCSS('padding', '0px 5px 0px 0px');

  const panel = (await page.getByRole('region', { name: 'Result' }).boundingBox())!;
  for (const [width, expected] of Object.entries({ 375: '101px', 800: '102px', 1280: '103px' })) {
    await pick(width);
    await expect(editor.elements).toHaveCSS('width', expected);
    expect(await body.evaluate(() => innerWidth)).toBe(Number(width));
    expect((await page.locator('iframe').boundingBox())!.width).toBeLessThanOrEqual(panel.width);
  }
});

test("the preview follows the site's theme, in its bundled font", async ({ page }) => {
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(editor.elements).toHaveCSS('font-family', /^"Courier Prime"/);
  const fonts = () => [...document.fonts].map(({ family, status }) => `${family} ${status}`).join();
  await expect.poll(() => editor.elements.evaluate(fonts)).toMatch(/Courier Prime"? loaded/);
});

for (const hasTouch of [false, true]) {
  test.describe(hasTouch ? 'on a touch screen' : 'with a mouse', () => {
    test.use({ hasTouch });

    test('each state can be forced, and the CSS on show stays as compiled', async ({ page }) => {
      const states = ['hover', 'press', 'focus', 'selected', 'disabled', 'error'];
      const layers = states.map((state, index) => `$on.${state}($box.paddingAll(${index + 1}))`);
      await editor.write(`Style($box.paddingAll(20), ${layers.join(', ')})`);
      for (const [index, name] of states.entries()) {
        await expect(editor.elements).toHaveCSS('padding', '20px');
        await page.getByRole('checkbox', { name }).check();
        await expect(editor.elements).toHaveCSS('padding', `${index + 1}px`);
        await page.getByRole('checkbox', { name }).uncheck();
      }
      await expect(editor.css).toContainText('@media (hover: hover)');
      await expect(editor.css).not.toContainText('data-hover');
    });
  });
}
