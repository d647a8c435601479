import { expect, test } from '../support/index.ts';

const HEAD = `import { $box, css } from 'mixcss';\n`;
const PAGE = {
  'index.html': '<!doctype html><body><script type="module" src="/main.ts"></script>',
};
const padBody = (size) => `\ndocument.body.className = css($box.paddingTop(${size}));`;

async function open(createApp, page, files) {
  const app = await createApp({ ...PAGE, ...files });
  await app.build();
  await page.goto(await app.preview());
}

for (const [how, change] of Object.entries({
  'in a loop': 'for (const each of [theme]) each.pad = 8;',
  'by its own method': 'theme.grow();',
  'through a holder': 'const app = { theme }; app.theme.pad = 8;',
}))
  test(`a constant that another file changes ${how} is refused at the chain`, async ({
    createApp,
  }) => {
    const app = await createApp({
      ...PAGE,
      'theme.ts': 'export const theme = { pad: 4, grow() { this.pad = 8; } };',
      'setup.ts': `import { theme } from './theme.ts';\n${change}`,
      'main.ts': `${HEAD}import { theme } from './theme.ts';\nimport './setup.ts';${padBody('theme.pad')}`,
    });
    await expect(app.build()).rejects.toThrow(/depends on 'theme', which line[^]*main\.ts:4:/);
  });

test('a class has its CSS as a computed key, and in the initialiser of an unused export', async ({
  createApp,
  page,
}) => {
  await open(createApp, page, {
    'flags.ts': `${HEAD}export const card = css($box.paddingTop(1));
      export const flags = { [card]: true };`,
    'widget.ts': `${HEAD}const add = (...names) => document.body.classList.add(...names.join(' ').split(' '));
      class View { constructor(name) { add(name); } }
      const tag = (_, name) => add(name);
      export const made = new View(css($box.paddingRight(2)));
      export class Panel { static { add(css($box.paddingBottom(3))); } }
      export const tagged = tag\`\${css($box.paddingLeft(4))}\`;`,
    'main.ts': `import './widget.ts';
      import { flags } from './flags.ts';
      document.body.className += ' ' + Object.keys(flags);`,
  });
  await expect(page.locator('body')).toHaveCSS('padding', '1px 2px 3px 4px');
});

test('a module that gives a chain a constant still starts its timer', async ({
  createApp,
  page,
}) => {
  await open(createApp, page, {
    'sizes.ts': `export const size = 8;\nexport const timer = setTimeout(() => { document.title = 'ran'; });`,
    'main.ts': `${HEAD}import { size } from './sizes.ts';${padBody('size')}`,
  });
  await expect(page.locator('body')).toHaveCSS('padding-top', '8px');
  await expect(page).toHaveTitle('ran');
});

test('a chain reads an enum from a package that tsc compiled', async ({ createApp, page }) => {
  const manifest = (name, more) =>
    JSON.stringify({ name, type: 'module', main: 'index.js', ...more });
  const printed = (size) =>
    `export var Space;\n(function (Space) {\n  Space[Space["Large"] = ${size}] = "Large";\n})(Space || (Space = {}));`;
  await open(createApp, page, {
    'node_modules/plain/package.json': manifest('plain'),
    'node_modules/plain/index.js': printed(8),
    // A library of styles is compiled, and is not left to Node.
    'node_modules/kit/package.json': manifest('kit', { peerDependencies: { mixcss: '*' } }),
    'node_modules/kit/index.js': printed(5),
    'main.ts': `${HEAD}import { Space } from 'plain';
      import { Space as Kit } from 'kit';${padBody('Space.Large + Kit.Large')}`,
  });
  await expect(page.locator('body')).toHaveCSS('padding-top', '13px');
});
