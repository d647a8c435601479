import { SourceMapConsumer } from 'source-map-js';
import { expect, test } from 'vitest';
import { testProject } from './test-project.ts';

const HEAD = `import { $box, BoxStyler, MixScope, TextStyler, css, defineStyler } from 'mixcss'; import { Box } from 'mixcss/react';\n`;

test('a barrel runs only the export that a chain needs', async () => {
  const project = testProject({
    'index.ts': `export * from './browser.ts'; export * from './sizes.ts';`,
    'browser.ts': 'export const width = document.body.clientWidth;',
    'sizes.ts': `throw new Error('ran'); const UNIT = 4; export const gap = UNIT * 2;`,
    'a.ts': `${HEAD}import { gap } from './index.ts'; export const a = css($box.width(gap));`,
  });
  expect((await project.output('a.ts')).css).toContain('width: 8px');
});

test.each(['a.tsx', 'b.tsx'])('files that import each other compile, %s first', async (first) => {
  const file = (own, other, width) => `${HEAD}import { ${other} } from './${other}.tsx';
    export const ${own} = $box.width(${width});
    export const View = () => <Box style={${other}} />;`;
  const project = testProject({ 'a.tsx': file('a', 'b', 1), 'b.tsx': file('b', 'a', 2) });
  await project.compile(first);
  expect((await project.output('a.tsx')).css).toContain('width: 2px');
  expect((await project.output('b.tsx')).css).toContain('width: 1px');
});

test('exports made from one custom styler still merge', async () => {
  const project = testProject({
    'chip.ts': `${HEAD}const Chip = defineStyler({ name: 'Chip', slots: { root: BoxStyler, label: TextStyler } });
      export const wide = Chip().root($box.width(7)), tall = Chip().root($box.height(8));`,
    'a.ts': `${HEAD}import { tall, wide } from './chip.ts'; export const a = css(wide.merge(tall));`,
  });
  expect((await project.output('a.ts')).css).toMatch(/width: 7px;\s+height: 8px/);
});

test('an import that only chains need stays for its scope, and goes otherwise', async () => {
  const project = testProject({
    'theme.ts': `${HEAD}export const gap = 1; MixScope({ spaces: { gap } }, { selector: ':root' });`,
    'sizes.ts': 'export const size = 2;',
    'a.ts': `${HEAD}import { gap } from './theme.ts'; import { size } from './sizes.ts';
      export const a = css($box.width(gap + size));`,
  });
  const { code } = await project.output('a.ts');
  expect(code).toContain(`import './theme.ts';`);
  expect(code).not.toContain('sizes');
});

test('a class has one name in its own file and in a chain that imports it', async () => {
  const project = testProject({
    'a.ts': `${HEAD}export const card = css($box.width(1));`,
    'b.ts': `${HEAD}import { card } from './a.ts';
      const pick = (style) => [css(style), card]; export const same = pick($box);`,
  });
  const [name] = /a_card_\w+/.exec((await project.compile('a.ts')).code);
  expect((await project.compile('b.ts')).code).toContain(name);
});

test('import.meta.env is a constant', async () => {
  const project = testProject({
    'a.ts': `${HEAD}export const a = css($box.width(import.meta.env.MODE.length));`,
  });
  expect((await project.output('a.ts')).css).toContain('width: 4px');
});

test('the source map leads to the line as it was written', async () => {
  const text = `${HEAD}const style = $box\n  .width(1)\n  .height(2);\nexport const A = () => <Box style={style} id={lookUp()} />;`;
  const { code, map } = await testProject({ 'a.tsx': text }).compile('a.tsx');
  const lines = code.slice(0, code.indexOf('lookUp')).split('\n');
  const position = { line: lines.length, column: lines.at(-1).length };
  expect(new SourceMapConsumer(JSON.parse(map())).originalPositionFor(position)).toMatchObject({
    line: 5,
    column: text.split('\n')[4].indexOf('lookUp'),
  });
});

test('a file with no way to a styler is not even parsed', async () => {
  const project = testProject({
    'card.css.ts': `import { $box, recipe } from 'mixcss'; export const card = recipe($box, { variants: {} });`,
    'util.ts': 'export const size = () => 1;',
    'a.tsx': `import { card } from './card.css.ts'; import { size } from './util.ts';
      export const A = () => <p style={look} className={card()} title={size()} />; not ( a script`,
  });
  expect(await project.compile('a.tsx')).toBeUndefined();
});

test('the same bare path in two folders is two classes', async () => {
  const source = `${HEAD}export const a = css($box.backgroundImage('./a.png')), b = css($box.backgroundImage('a.png')),
    c = css($box.css({ maskImage: ['url(./a', 'png)'].join('.') }));`;
  for (const atomic of [true, false]) {
    const files = { 'x/a.ts': source, 'x/a.png': 'x', 'y/a.ts': source, 'y/a.png': 'y' };
    const project = testProject(files, { debugNames: false, atomic });
    const [x, y] = await Promise.all(['x/a.ts', 'y/a.ts'].map((path) => project.output(path)));
    const withUrl = ({ css }) => css.match(/\.m_[\w-]+(?= \{[^}]*url\()/g);
    expect(withUrl(x).length).toBeGreaterThan(1);
    expect(withUrl(x).filter((name) => withUrl(y).includes(name))).toEqual([]);
  }
});
