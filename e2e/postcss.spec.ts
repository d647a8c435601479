import { createLogger } from 'vite';
import mixcss from '../src/build/postcss/index.ts';
import { mix } from '../src/build/vite/index.ts';
import { computed, expect, pageFiles, test } from './support/index.ts';

const STYLES = `import { $box, ColorToken, MixScope, css } from 'mixcss';
  import './plain.css';
  export const theme = MixScope({ colors: { primary: 'blue' }, textStyles: { h: { fontSize: 31 } } });
  export const card = css($box.width(40).css({ content: '"</style><b>"' }));`;

const files = (plain, more = {}) => ({
  ...pageFiles(STYLES, '<div class="{{theme}}"><p class="{{card}}">a</p></div>'),
  'plain.css': plain,
  ...more,
});

function setup(options, more = {}) {
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  const plugins = [mix(options)];
  return { warnings, config: { plugins, customLogger, logLevel: 'warn', ...more } };
}

const TYPO = `p { color: mix-token(color 'primry') }`;

for (const mode of ['dev', 'build']) {
  test(`plain CSS uses tokens by name in ${mode}`, async ({ createApp, page }) => {
    const { config, warnings } = setup();
    const app = await createApp(
      files(`@import './more.css'; p { color: mix-token(color 'primary') }`, {
        'more.css': `p { font-size: mix-token(textStyle 'h' fontSize); top: mix-token(space 'a', 3px) }`,
      }),
      config,
    );
    if (mode === 'build') await app.build();
    await page.goto(await (mode === 'build' ? app.preview() : app.dev()));
    expect(await computed(page.locator('p'), 'color', 'font-size', 'top')).toEqual({
      color: 'rgb(0, 0, 255)',
      'font-size': '31px',
      top: '3px',
    });
    expect(warnings).toEqual([]);
  });
}

test('a bad call fails the build at its line', async ({ createApp }) => {
  const app = await createApp(files(`p {\n  color: mix-token(colour 'a') }`), setup().config);
  await expect(app.build()).rejects.toThrow(/unknown kind 'colour'[^]*plain\.css:2:10/);
});

test('a build reports a missing token once, or fails', async ({ createApp }) => {
  const { config, warnings } = setup();
  await (await createApp(files(TYPO + TYPO.replace('p {', 'a { top: 0;')), config)).build();
  expect(warnings).toEqual([expect.stringContaining(`Did you mean ColorToken('primary')?`)]);

  const strict = await createApp(files(TYPO), setup({ missingTokens: 'error' }).config);
  await expect(strict.build()).rejects.toThrow(`ColorToken('primry') is used`);
});

test('a script may set a token, and a library sees only a part', async ({ createApp }) => {
  const script = `import './plain.css'; document.body.style.setProperty('--mix-color-primry', 'red');`;
  const builds = [
    [{ 'main.ts': script }, {}],
    [{}, { lib: { entry: 'main.ts', formats: ['es'] } }],
    [{}, { ssr: 'main.ts', ssrEmitAssets: true }],
  ];
  for (const [more, build] of builds) {
    const { config } = setup({ missingTokens: 'error' }, { build });
    const { css } = await (await createApp(files(TYPO, more), config)).build();
    expect(css).toContain('var(--mix-color-primry)');
  }
});

for (const cssCodeSplit of [true, false]) {
  test(`built CSS can be inlined, split: ${cssCodeSplit}`, async ({ createApp, page }) => {
    const app = await createApp(files(''), setup({}, { build: { cssCodeSplit } }).config);
    const { css } = await app.build();
    const classes = css.match(/(?<=\.)m[\w-]+/g).join(' ');
    await page.setContent(`<style>${css}</style><p class="${classes}">a</p>`);
    expect(await computed(page.locator('p'), 'content')).toEqual({ content: '"</style><b>"' });
  });
}

test('merged rules compute the same after minifying', async ({ createApp, page }) => {
  const sheet = `.m_firstOne { color: blue } .m_firstOne::-moz-unknown { color: blue }
    .m_thirdOne { color: blue } .m_fifthOne { top: 0 }
    .m_otherOne { transform: scale(2) } .m_fourthOne { color: blue }
    .m_otherOne { translate: 5px } .theirs { color: red } .m_otherOne { color: blue }`;
  const body = '<p class="m_thirdOne"></p><b class="m_otherOne theirs"></b>';
  const app = await createApp(
    { 'index.html': `<link rel="stylesheet" href="/a.css">${body}`, 'a.css': sheet },
    { plugins: [], css: { postcss: { plugins: [mixcss()] } } },
  );
  expect((await app.build()).css).toContain('.m_firstOne,.m_thirdOne');
  await page.goto(await app.preview());
  expect(await computed(page.locator('p'), 'color')).toEqual({ color: 'rgb(0, 0, 255)' });
  expect(await computed(page.locator('b'), 'color', 'translate')).toEqual({
    color: 'rgb(0, 0, 255)',
    translate: '5px',
  });
});
