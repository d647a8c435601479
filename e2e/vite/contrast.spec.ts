import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/index.ts';
import { recorded } from '../support/log.ts';
import { cardApp, edit, INDEX } from './support.ts';

const IMPORTS = `import { $box, $text, ColorToken, MixScope, Style, css } from 'mixcss';`;

const theme = (hover) => `${IMPORTS}
export const ocean = MixScope({ colors: { fill: '#036', hover: '#048' }, dark: { colors: { hover: '${hover}' } } });`;

const card = (more = '') => `${IMPORTS}
interface Stripped { lines: 'move' }

const fills = $box.color(ColorToken('fill')()).onHovered($box.color(ColorToken('hover')()));
export const card = css(Style(fills, $text.color('white'))${more});`;

const themedApp = (hover) =>
  cardApp(
    { 'theme.css.ts': theme(hover), 'card.css.ts': card() },
    `import { ocean } from './theme.css.ts'; document.body.className = ocean;`,
  );

const FINDING =
  `card.css.ts:5:21: Text #ffffff on #777777 (ColorToken('hover')) has a contrast of 4.47, and needs 4.5.\n` +
  `  In theme ocean, dark, hover.\n` +
  `  Nearest that passes: background #767676, or text #060606.`;

function checking(contrast) {
  const { logger, text } = recorded();
  return { config: { plugins: [mix({ contrast })], customLogger: logger }, text };
}

test(`'warn' reports, 'error' fails, and neither changes the output`, async ({ createApp }) => {
  const outputs = [];
  for (const level of ['warn', undefined]) {
    const { config, text } = checking(level);
    outputs.push(await (await createApp(themedApp('#777'), config)).build());
    expect(text().includes(FINDING)).toBe(level === 'warn');
    expect(text().includes('Contrast: 1 style checked, 1 finding.')).toBe(level === 'warn');
  }
  expect(outputs[0]).toEqual(outputs[1]);
  expect(() => mix({ contrast: true })).toThrow(`expected 'warn', 'error' or 'off', but got true`);

  // Each build after the first may take the files that have not changed from the cache.
  const app = await createApp(themedApp('#767676'), checking('error').config);
  await app.build();
  await app.write({ 'theme.css.ts': theme('#777') });
  await expect(app.build()).rejects.toThrow(FINDING);
  await expect(app.build()).rejects.toThrow(FINDING);
  await app.write({ 'theme.css.ts': theme('#767676') });
  await app.build();
});

test('a style that a helper makes is placed at the call with its colours', async ({
  createApp,
}) => {
  const { config, text } = checking('warn');
  const files = cardApp({
    'card.css.ts': `${IMPORTS}
      const on = (fill) => css(Style($box.color(fill), $text.color('white')));
      export const card = on('#aaa');
      export const others = ['#bbb', '#aaa'].map(on);`,
  });
  await (await createApp(files, config)).build();
  expect(text().match(/card\.css\.ts:\d+/g)).toEqual(
    [3, 4, 4].map((line) => `card.css.ts:${line}`),
  );
});

test('inline stylers and scopes are checked, each at its line', async ({ createApp }) => {
  const { config, text } = checking('warn');
  const app = await createApp(
    {
      'index.html': INDEX,
      'main.ts': `import { Page, plain } from './Page.tsx'; console.log(Page, plain);`,
      'Page.tsx': `${IMPORTS}
        import { Box } from 'mixcss/react';
        const pale = MixScope({ colors: { ink: '#aaa' } });
        export const plain = css($box.color('white').merge($text.color('#bbb')));
        export const Page = ({ on }: { on: boolean }) => (
          <div className={pale}>
            <Box style={Style($box.color('white'), $text.color(ColorToken('ink')()))} />
            <Box style={$text.color('black').merge(on ? $box.color('#111') : $box.color('white'))} />
          </div>
        );`,
    },
    config,
  );
  for (const run of ['cold', 'warm']) {
    const before = text().length;
    await app.build();
    const found = text()
      .slice(before)
      .matchAll(/Page\.tsx:(\d+):\d+: Text (#\w+).*\n +In ([\w ]+)/g);
    expect(Array.from(found, (match) => match.slice(1).join(' ')).sort(), run).toEqual([
      '4 #bbbbbb any theme',
      '7 #aaaaaa theme pale',
      '8 #000000 any theme',
    ]);
  }
});

test('the ready themes pass, in every pair of roles that belong together', async ({
  createApp,
}) => {
  const { config, text } = checking('error');
  const files = cardApp({
    'card.css.ts': `${IMPORTS}
      import { tokens } from 'mixcss/themes';
      import { materialTokens } from 'mixcss/themes/material';
      const pairs = [tokens.colors, materialTokens.colors].flatMap((colors) => [
        [colors.primary, colors.surface],
        [colors.onSurfaceVariant, colors.surface],
        ...Object.keys(colors).map((role) => [colors['on' + role[0].toUpperCase() + role.slice(1)], colors[role]]),
      ]).filter(([ink]) => ink);
      export const card = pairs.map(([ink, fill]) => css(Style($box.color(fill()), $text.color(ink()))))[0];`,
  });
  await (await createApp(files, config)).build();
  expect(text()).toContain('Contrast: 17 styles checked, 0 findings.\n');
});

test(`a package's own finding only warns`, async ({ createApp }) => {
  const { config, text } = checking('error');
  const files = cardApp({
    'node_modules/kit/package.json':
      '{ "name": "kit", "type": "module", "exports": "./index.css.js" }',
    'node_modules/kit/index.css.js': `${IMPORTS} export const card = css(Style($box.color('white'), $text.color('#ccc')));`,
    'card.css.ts': `export { card } from 'kit';`,
  });
  await (await createApp(files, config)).build();
  expect(text()).toMatch(/node_modules\/kit\/index\.css\.js:1:\d+: Text #cccccc/);
});

test('in dev a finding comes and goes with the edits', async ({ createApp, page }) => {
  const { config, text } = checking('error');
  const app = await createApp(themedApp('#767676'), config);
  const overlay = page.locator('vite-error-overlay');
  await page.goto(await app.dev());
  await expect(page.locator('#card')).toHaveCSS('color', 'rgb(255, 255, 255)');

  await edit(app, { 'theme.css.ts': theme('#777') });
  await expect(overlay).toContainText('In theme ocean, dark, hover.');
  await page.reload();
  await expect(overlay).toContainText('In theme ocean, dark, hover.');
  expect(text().split(FINDING)).toHaveLength(2);

  // This edit changes no CSS, so it brings no update of its own.
  await edit(app, { 'card.css.ts': card('.ignoreContrast()') });
  await expect.poll(text).toContain('0 findings. 1 opted out.');
  await expect(overlay).toHaveCount(0);
});
