import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { sourceAliases } from '../../tooling/sources.ts';
import { readOutput } from '../support/app.ts';
import { expect, test } from '../support/index.ts';
import { BLUE, edit, expectColor, GREEN, MODES, RED } from '../vite/support.ts';
import { HEAD, reactApp, withReact } from './support.ts';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const picture = `import { $box, css } from 'mixcss'; export const picture = css($box.backgroundImage('./a.svg'));`;
const config = (app, more) => ({
  root: app.root,
  configFile: false,
  logLevel: 'silent',
  resolve: { alias: sourceAliases },
  ...withReact(),
  ...more,
});

const GALLERY = reactApp({
  'package.json': '{ "type": "module", "dependencies": { "kit": "*" } }',
  'node_modules/kit/package.json':
    '{ "name": "kit", "type": "module", "main": "kit.js", "sideEffects": false, "peerDependencies": { "mixcss": "*" } }',
  'node_modules/kit/kit.js': `import { $box, css } from 'mixcss'; export const packaged = css($box.color('green'));`,
  'x/a.svg': svg(11),
  'y/a.svg': svg(22),
  'x/picture.css.ts': picture,
  'y/picture.css.ts': picture,
  'theme.ts': `${HEAD}export const $primary = ColorToken('primary');
    MixScope({ colors: { primary: 'red' } }, { selector: ':root' });
    export const padded = (by: number) => $box.paddingAll(by);
    export default $box.color('blue');`,
  'card.css.ts': `${HEAD}export const card = $box.color('green');
    export const Badge = mixWidget($box.color('blue'));`,
  'Card.tsx': `import { card } from './card.css.ts'; export const Card = () => card({ id: 'imported', child: 'a' });`,
  'Lazy.tsx': `${HEAD}export const spare = $box.width(1);
    export default () => <Box id="lazy" style={$box.width(4321)} />;`,
  'App.tsx': `${HEAD}import { lazy, useState } from 'react';
    import { Variant, defineStyler } from 'mixcss';
    import { tokenStyle } from 'mixcss/runtime';
    import { packaged } from 'kit';
    import blue, { $primary, padded } from './theme.ts';
    import { Badge } from './card.css.ts';
    import { Card } from './Card.tsx';
    import { picture as x } from './x/picture.css.ts';
    import { picture as y } from './y/picture.css.ts';

    const Lazy = lazy(() => import('./Lazy.tsx'));
    const calm = Variant('calm');
    const Labelled = defineStyler({ name: 'Labelled', slots: { root: BoxStyler, label: TextStyler } });
    const Button = mixWidget(Labelled().root($box.color('red')).variant(calm, Labelled().root(blue)), {
      variants: { calm },
      widgetBuilder: ({ id }, { root, label }) => <b id={id} className={root}><i className={label} /></b>,
    });
    globalCss('h1', $box.color('green'));
    export const unused = css($box.width(9876));
    export const Unused = () => <Box style={$box.width(8765)} />;

    function Profile({ label }: { label: string }) {
      const box = BoxStyler.height(50).color($primary()).alignment('center');
      const text = TextStyler.fontSize(21);
      return box({ id: 'card', child: text(label) });
    }

    export function App() {
      const [on, setOn] = useState(false);
      const chosen = on ? blue : $box.color('red');
      return <>
        <h1 onClick={() => setOn(true)}>Switch</h1>
        <Profile label="Hello" /><Card /><Badge id="badge" /><Button id="button" calm={on} />
        <Box id="chosen" style={chosen.merge(padded(7))} />
        <Box id="maybe" style={on && blue} />
        <Box id="token" style={$box.color($primary())} inlineStyle={tokenStyle([$primary, on ? 'green' : 'blue'])} />
        <p id="packaged" className={packaged} /><p id="x" className={x} /><p id="y" className={y} />
        {on && <Lazy />}
      </>;
    }`,
});

for (const [mode, serve] of Object.entries(MODES)) {
  test(`${mode}: every way to write a styler shows`, async ({ createApp, page }) => {
    const app = await createApp(GALLERY, withReact());
    await page.goto(await serve(app));
    const expectColors = async (colors) => {
      for (const [id, color] of Object.entries(colors)) await expectColor(page, color, `#${id}`);
    };
    await expectColors({ card: RED, imported: GREEN, badge: BLUE, button: RED, chosen: RED });
    await expectColors({ maybe: 'rgba(0, 0, 0, 0)', token: BLUE, packaged: GREEN });
    await expectColor(page, GREEN, 'h1');
    await expect(page.getByText('Hello')).toHaveCSS('font-size', '21px');
    await expect(page.locator('#x')).toHaveCSS('background-image', /x\/a\.svg|'11'/);
    await expect(page.locator('#y')).toHaveCSS('background-image', /y\/a\.svg|'22'/);

    await page.getByText('Switch').click();
    await expectColors({ button: BLUE, chosen: BLUE, maybe: BLUE, token: GREEN });
    await expect(page.locator('#chosen')).toHaveCSS('padding-top', '7px');
    await expect(page.locator('#lazy')).toHaveCSS('width', '4321px');
    if (mode === 'dev') return;

    const { css, js } = await readOutput(join(app.root, 'dist'));
    expect(js).not.toMatch(/paddingAll|onHovered|MixError|defineStyler|mixcss\.data/);
    expect(css).not.toMatch(/9876|8765/);
    const folder = join(app.root, 'dist/assets');
    const main = (await readdir(folder)).find((name) => /^index.*\.css$/.test(name));
    const mainCss = await readFile(join(folder, main), 'utf8');
    expect(mainCss).not.toContain('4321px');
    // A style file and a component both ask for it.
    expect(mainCss.match(/\.m_[\w-]+\{background-color:#00f\}/g)).toHaveLength(1);
  });

  test(`${mode}: an override wins, whatever the files are called and the order of imports`, async ({
    createApp,
    page,
  }) => {
    const base = `${HEAD}export const red = $box.color('red');
      export const Chip = mixWidget(red, { styleable: true });`;
    const over = (from, id) => `${HEAD}import { Chip, red } from './${from}.tsx';
      export const Over = () => <>
        <Chip id="${id}-chip" style={$box.color('blue')} />
        <Box id="${id}-merged" style={red.merge($box.color('blue'))} />
        <Chip id="${id}-base" />
      </>;`;
    const files = reactApp({
      'a.tsx': base,
      'b.tsx': over('a', 'late'),
      'y.tsx': over('z', 'early'),
      'z.tsx': base,
      // The first override's CSS loads before its base's does.
      'first.tsx': `${HEAD}import { override } from 'mixcss'; export const first = override($box.color('blue'));`,
      'App.tsx': `import { first } from './first.tsx'; import { Over as Y } from './y.tsx';
        import { Chip } from './a.tsx'; import { Over as B } from './b.tsx';
        export const App = () => <><B /><Y /><Chip id="first" style={first} /></>;`,
    });
    await page.goto(await serve(await createApp(files, withReact())));
    for (const id of ['first', 'late-chip', 'late-merged', 'early-chip', 'early-merged'])
      await expectColor(page, BLUE, `#${id}`);
    await expectColor(page, RED, '#late-base');
  });
}

test('a server-rendered page hydrates with no warning', async ({ createApp, page }) => {
  // Two builds and two dev servers.
  test.slow();
  const app = await createApp(
    {
      ...GALLERY,
      'server.tsx': `import { renderToString } from 'react-dom/server'; import { App } from './App.tsx';
        export const html = renderToString(<App />);`,
      'main.tsx': `import { hydrateRoot } from 'react-dom/client'; import { App } from './App.tsx';
        hydrateRoot(document.getElementById('root')!, <App />);`,
    },
    // Only React's development build compares attributes.
    { ...withReact(), define: { 'process.env.NODE_ENV': '"development"' } },
  );
  const messages = [];
  page.on('console', (each) => /error|warning/.test(each.type()) && messages.push(each.text()));
  page.on('pageerror', (error) => messages.push(error.message));
  const hydrate = async (html, serve) => {
    await app.write({ 'index.html': GALLERY['index.html'].replace('</div>', `${html}</div>`) });
    await page.goto(await serve(app));
    await expectColor(page, RED);
    await expect(async () => {
      await page.getByText('Switch').click();
      await expect(page.locator('#lazy')).toBeAttached({ timeout: 1000 });
    }).toPass();
    expect(messages).toEqual([]);
  };

  process.env.NODE_ENV = 'development';
  const server = await createServer(
    config(app, { server: { middlewareMode: true, ws: false }, cacheDir: join(app.root, '.ssr') }),
  );
  const { html } = await server.ssrLoadModule('/server.tsx').finally(() => server.close());
  expect(html).toContain('App_Profile-box_');

  await build(config(app, { build: { ssr: 'server.tsx', outDir: 'server' } }));
  await hydrate(
    (await import(pathToFileURL(join(app.root, 'server/server.js')).href)).html,
    MODES.build,
  );
  await hydrate(html, MODES.dev);
});

test('a build fails at a prop, at a missing token, and at a styler out of reach', async ({
  createApp,
}) => {
  const fail = async (files, options) => {
    const app = await createApp(
      { 'index.html': '<script type="module" src="/main.tsx"></script>', ...files },
      { plugins: [mix(options)] },
    );
    return app.build().then(
      () => 'It built.',
      (error) => error.message,
    );
  };
  const prop = await fail({
    'main.tsx': `${HEAD}export const A = ({ width }) => <Box style={$box.width(width)} />;`,
  });
  expect(prop).toContain(`depends on 'width', a prop`);
  expect(prop).toContain('main.tsx:3:56');
  expect(prop).toContain('3 | export const A');

  const token = `import { $box, ColorToken, css } from 'mixcss'; document.body.className = css($box.color(ColorToken('lost')()));`;
  expect(await fail({ 'main.tsx': token }, { missingTokens: 'error' })).toContain('lost');

  const title = `import { $text } from 'mixcss'; export const title = $text.fontSize(9);`;
  const hidden = await fail({
    'title.ts': title,
    'main.tsx': `import { title } from './title.ts'; console.log(title('a'));`,
  });
  expect(hidden).toMatch(/'title' of title.ts exists only at build time.*Add import 'mixcss'/);
});

test('a watching build follows a constant that the bundle no longer imports', async ({
  createApp,
}) => {
  const app = await createApp({
    'index.html': '<script type="module" src="/main.ts"></script>',
    'width.ts': 'export const width = 11;',
    'main.ts': `import { $box, css } from 'mixcss'; import { width } from './width.ts';
      document.body.className = css($box.width(width));`,
  });
  const watcher = await build(config(app, { plugins: [mix()], build: { watch: {} } }));
  const css = () =>
    readOutput(join(app.root, 'dist')).then(
      (output) => output.css,
      () => '',
    );
  try {
    await expect.poll(css).toContain('width:11px');
    await edit(app, { 'width.ts': 'export const width = 22;' });
    await expect.poll(css).toContain('width:22px');
  } finally {
    await watcher.close();
  }
});
