import { mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/index.ts';
import {
  BLUE,
  cardApp,
  cardStyle,
  edit,
  expectColor,
  GREEN,
  IMPORTS,
  INDEX,
  MODES,
  RED,
} from './support.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

/** A package of tokens and styles, as it is published. */
const kit = (folder) => ({
  [`${folder}/package.json`]: JSON.stringify({
    name: 'kit',
    type: 'module',
    exports: './index.js',
    sideEffects: false,
    peerDependencies: { mixcss: '*' },
  }),
  [`${folder}/index.js`]: `export * from './kit.css.js';`,
  [`${folder}/kit.css.js`]: `${IMPORTS}
    export const $accent = ColorToken('accent', 'red');
    export const accented = BoxStyler().color($accent());
    export const badge = css(accented);`,
});
const USES_KIT = { 'package.json': '{ "type": "module", "dependencies": { "kit": "*" } }' };

for (const [mode, serve] of Object.entries(MODES)) {
  test.describe(mode, () => {
    for (const cssCodeSplit of mode === 'build' ? [true, false] : [true]) {
      test(`lazy routes agree in either order, cssCodeSplit: ${cssCodeSplit}`, async ({
        createApp,
        page,
      }) => {
        const route = (name, styler) => ({
          [`${name}.css.ts`]: `${IMPORTS}import { accented } from 'kit';
            export const box = css(${styler});`,
          [`${name}.ts`]: `import { box } from './${name}.css.ts';
            document.body.innerHTML += '<p id="${name}" class="' + box + '">${name}</p>';`,
        });
        const files = cardApp(
          {
            ...USES_KIT,
            ...kit('node_modules/kit'),
            ...route('one', `accented.color('green').paddingAll(8).paddingY(2)`),
            ...route('two', `accented.paddingY(2).paddingAll(8)`),
            'reset.css': 'p { margin: 0; padding: 1px; background-color: black }',
            'card.css.ts': `import './reset.css'; export { badge as card } from 'kit';`,
          },
          `window.routes = { one: () => import('./one.ts'), two: () => import('./two.ts') };`,
        );
        const url = await serve(await createApp(files, { build: { cssCodeSplit } }));
        for (const order of [
          ['one', 'two'],
          ['two', 'one'],
        ]) {
          await page.goto(url);
          await expectColor(page, RED);
          const sheets = () => page.evaluate(() => document.styleSheets.length);
          for (const name of order) {
            const before = await sheets();
            await page.evaluate(`routes.${name}()`);
            expect((await sheets()) > before).toBe(cssCodeSplit);
          }
          await expectColor(page, RED);
          await expectColor(page, GREEN, '#one');
          await expectColor(page, RED, '#two');
          await expect(page.locator('#one')).toHaveCSS('padding', '2px 8px');
          await expect(page.locator('#two')).toHaveCSS('padding', '8px');
          await expect(page.locator('#two')).toHaveCSS('margin', '0px');
        }
      });
    }

    for (const folder of ['node_modules/kit', 'packages/kit']) {
      test(`an app rethemes a library in ${folder}`, async ({ createApp, page }) => {
        const app = await createApp({
          ...USES_KIT,
          ...kit(folder),
          'index.html': INDEX,
          'theme.css.ts': `${IMPORTS}import { $accent } from 'kit';
            export const theme = MixScope({ tokens: [[$accent, 'blue']] });`,
          'main.ts': `
            import { $accent, badge } from 'kit';
            import { theme } from './theme.css.ts';
            document.body.innerHTML = \`<p id="plain" class="\${badge}">\${$accent.variable}</p>
              <div class="\${theme}"><p id="themed" class="\${badge}">Themed</p></div>\`;`,
        });
        if (folder.startsWith('packages')) {
          await mkdir(join(app.root, 'node_modules'));
          await symlink(join(app.root, folder), join(app.root, 'node_modules/kit'), 'junction');
        }
        await page.goto(await serve(app));
        await expectColor(page, RED, '#plain');
        await expectColor(page, BLUE, '#themed');
        await expect(page.locator('#plain')).toHaveText(/^--.*accent/);
      });
    }

    test('every kind of export reaches style files, and data reaches the app', async ({
      createApp,
      page,
    }) => {
      const files = cardApp(
        {
          'kit.css.ts': `${IMPORTS}import { $on } from 'mixcss';
            export const $ink = ColorToken('ink', 'blue');
            export const base = BoxStyler().paddingAll(3);
            export const always = $on.breakpoint({ minWidth: 1 });
            export const sizes = { gap: [4, 8], nested: { $ink } };
            export const tinted = (color) => BoxStyler().color(color);`,
          'plain.ts': `${IMPORTS}export const tall = css(BoxStyler().height(33));`,
          'card.css.ts': `${IMPORTS}import { $ink, always, base, tinted } from './kit.css.ts';
            import { tall } from './plain.ts';
            export const card = css(base.variant(always, tinted($ink()))) + ' ' + tall;`,
        },
        `import { $ink, always, base, sizes } from './kit.css.ts';
        window.seen = [sizes.gap, sizes.nested.$ink.variable === $ink.variable, !!always, !!base];`,
      );
      await page.goto(await serve(await createApp(files)));
      await expectColor(page, BLUE);
      await expect(page.locator('#card')).toHaveCSS('padding', '3px');
      await expect(page.locator('#card')).toHaveCSS('height', '33px');
      expect(await page.evaluate('seen')).toEqual([[4, 8], true, true, true]);
    });

    test('an alias, a tsconfig path and a relative path lead to one copy', async ({
      createApp,
      page,
    }) => {
      const files = cardApp({
        'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
        'tokens.css.ts': `export const tokens = {};`,
        'card.css.ts': `${IMPORTS}
          import { tokens as a } from '@tokens';
          import { tokens as b } from '~/tokens.css';
          import { tokens as c } from './tokens.css';
          export const card = css(BoxStyler().color(a === b && b === c ? 'green' : 'red'));`,
      });
      const alias = [{ find: '@tokens', replacement: '/tokens.css.ts' }];
      await page.goto(
        await serve(await createApp(files, { resolve: { alias, tsconfigPaths: true } })),
      );
      await expectColor(page, GREEN);
    });

    test('assets load under a base, from a folder with spaces and accents', async ({
      createApp,
      page,
    }) => {
      const files = cardApp(
        {
          'public/public.png': PNG,
          'très bien/dot.png': Buffer.concat([PNG, Buffer.from('1')]),
          'très bien/font.woff2': 'A request for it is all that counts.',
          'très bien/art.css.ts': `${IMPORTS}import { fontFace } from '@vanilla-extract/css';
            import dot from './dot.png';
            export { dot };
            export const art = BoxStyler().css({
              backgroundImage: \`url("\${dot}"), url(/public.png)\`,
              fontFamily: fontFace({ src: 'url("./font.woff2")' }),
            });`,
          'card.css.ts': `${IMPORTS}import { art } from './très bien/art.css.ts';
            export const card = css(art);`,
        },
        `import { dot } from './très bien/art.css.ts';
        document.body.append(Object.assign(new Image(), { src: dot }));`,
      );
      const loaded = new Set();
      page.on('response', (response) => {
        const [, name] =
          /\/app\/.*?(dot|font|public)[\w-]*\.(png|woff2)$/.exec(response.url()) ?? [];
        if (name && /^(image|font)/.test(response.headers()['content-type'])) loaded.add(name);
      });
      const app = await createApp(files, { base: '/app/', build: { assetsInlineLimit: 0 } });
      await page.goto(await serve(app));
      await expect.poll(() => [...loaded].sort()).toEqual(['dot', 'font', 'public']);
      await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1);
      const src = await page.locator('img').evaluate((image) => image.src);
      await expect(page.locator('#card')).toHaveCSS(
        'background-image',
        new RegExp(`^url\\("${src}"`),
      );
    });

    test('vanilla-extract works beside mixcss in one file', async ({ createApp, page }) => {
      const files = cardApp(
        {
          'base.css.ts': `import { createTheme, style } from '@vanilla-extract/css';
          export const [theme, vars] = createTheme({ gap: '5px' });
          export const base = style([style({ margin: vars.gap }), { top: 6 }]);`,
          'card.css.ts': `${IMPORTS}import { globalStyle, keyframes, style } from '@vanilla-extract/css';
          import { recipe } from '@vanilla-extract/recipes';
          import { base, theme } from './base.css.ts';
          globalStyle(\`p\${base}\`, { left: 7 });
          const held = style({ animation: \`\${keyframes({ from: { right: 8 } })} 1s paused\` });
          export const sized = recipe({ variants: { big: { true: { width: 90 } } } });
          export const card = [theme, base, held, css(BoxStyler().color('red'))].join(' ');`,
        },
        `import { sized } from './card.css.ts';
        document.getElementById('card').className += ' ' + sized({ big: true });`,
      );
      await page.goto(await serve(await createApp(files)));
      await expectColor(page, RED);
      await expect(page.locator('#card')).toHaveCSS('margin', '5px');
      await expect(page.locator('#card')).toHaveCSS('inset', '6px 8px auto 7px');
      await expect(page.locator('#card')).toHaveCSS('width', '90px');
    });

    test('the ready themes load', async ({ createApp, page }) => {
      const files = cardApp({
        'card.css.ts': `${IMPORTS}import { lightBlue, tokens } from 'mixcss/themes';
          export const card = lightBlue + ' ' + css(BoxStyler().color(tokens.colors.primary()));`,
      });
      await page.goto(await serve(await createApp(files)));
      await expectColor(page, 'rgb(0, 119, 152)');
    });

    test('styles read virtual modules and settings, and pass through PostCSS', async ({
      createApp,
      page,
    }) => {
      const virtual = {
        name: 'virtual',
        resolveId: (id) => (id === 'virtual:gap' ? '\0gap' : undefined),
        load: (id) => (id === '\0gap' ? 'export default 3;' : undefined),
      };
      const rename = {
        postcssPlugin: 'rename',
        Declaration: { top: (declaration) => void (declaration.prop = 'left') },
      };
      const files = cardApp({
        '.env': 'VITE_COLOR=blue',
        'gap.txt': '5px',
        'card.css.ts': `${IMPORTS}import gap from 'virtual:gap'; import top from './gap.txt?raw';
          export const card = css(
            BoxStyler().color(import.meta.env.VITE_COLOR).paddingAll(gap + EXTRA).css({ top }),
          );`,
      });
      const app = await createApp(files, {
        plugins: [mix(), virtual],
        define: { EXTRA: 1 },
        css: { postcss: { plugins: [rename] } },
      });
      await page.goto(await serve(app));
      await expectColor(page, BLUE);
      await expect(page.locator('#card')).toHaveCSS('padding', '4px');
      await expect(page.locator('#card')).toHaveCSS('left', '5px');
    });
  });
}

test('a style file outside the root is served and watched', async ({ createApp, page }) => {
  const shared = await createApp({
    'color.ts': `export const color = 'red';`,
    'card.css.ts': `${IMPORTS}import { color } from './color.ts';
      export const card = css(BoxStyler().color(color));`,
  });
  const main = cardApp({})['main.ts'].replace('./card', join(shared.root, 'card'));
  const app = await createApp(cardApp({ 'main.ts': main }));
  await page.goto(await app.dev());
  await expectColor(page, RED);
  await edit(shared, { 'color.ts': `export const color = 'blue';` });
  await expectColor(page, BLUE);
});

test('a helper that the app imports is an error with its remedy', async ({ createApp, page }) => {
  const styles = `${cardStyle('red')} export const shade = () => 1;`;
  const main = `import { shade } from './card.css.ts'; console.log(shade());`;
  const app = await createApp(cardApp({ 'card.css.ts': styles }, main));
  const message = /'shade' from card\.css\.ts.* move it to a file that is not a style file/;
  await expect(app.build()).rejects.toThrow(message);
  const error = page.waitForEvent('pageerror');
  await page.goto(await app.dev());
  expect((await error).message).toMatch(message);
});

test('vanilla-extract’s own plugin gets one instruction', async ({ createApp }) => {
  const app = await createApp({}, { plugins: [mix(), vanillaExtractPlugin()] });
  await expect(app.build()).rejects.toThrow('remove vanillaExtractPlugin()');
});
