import { describe, expect, test } from 'vitest';
import { outline } from './outline.ts';
import { testProject } from './test-project.ts';

const HEAD = `import { $box, css } from 'mixcss'; import { t, steps, next } from './t.ts';\n`;
const FILES = {
  't.ts': `export const t = { pad: 8, count: 0 }, steps = [4, 8];
export const next = ((n) => () => (n += 8))(0);`,
};

test("a plain call keeps each of the app's names once, in its place", () => {
  const call = `css($box.width(t.pad).css({ top: t.pad, content: '")"' }))`;
  expect(outline(HEAD + call).text).toBe(`${HEAD}${'css(           t'.padEnd(call.length - 1)})`);
});

test.each([
  'css($box.width(local))',
  'css($box.width(t.pad++))',
  'css($box.width(steps.pop()))',
  'css(t.on ? $box : t.box)',
  'css($box.width(`${t.pad}px`))',
  'css($box.width(t.useSize()))',
  'css($box.width(',
])('%s is parsed as it is', (call) => {
  expect(outline(HEAD + call)).toEqual({ text: HEAD + call, calls: [], hidden: new Set() });
});

describe('an outline changes no result', () => {
  const project = (code) => testProject({ ...FILES, 'a.tsx': HEAD + code });

  test.each([
    `show("css($box.width(4))");`,
    `show(<p>css($box.width(4))</p>);`,
    `show((css) => css(t.pad));`,
  ])('of %s, which only looks like a chain', async (rest) => {
    const { code } = await project(`show(css($box.width(t.pad))); ${rest}`).output('a.tsx');
    expect(code).toContain(rest);
  });

  test('where a name is a parameter', async () => {
    expect(
      await project('const A = (t) => <p id={css($box.width(t.pad))} />;').error('a.tsx'),
    ).toMatch(/^a\.tsx:2:40 This style depends on 't', a prop/);
  });

  test('where a name of the engine is hidden by a parameter', async () => {
    expect(
      await project('const A = ($box) => <p id={css($box.width(t.pad))} />;').error('a.tsx'),
    ).toMatch(/^a\.tsx:2:32 This style depends on '\$box', a prop/);
  });

  test('where the app changes another member', async () => {
    const { css } = await project('t.count++; show(css($box.width(t.pad)));').output('a.tsx');
    expect(css).toContain('width: 8px');
  });

  test.each([
    ['t.pad++; show(css($box.height(t.count).width(t.pad)));', 46],
    ['next(); show(css($box.width(next())));', 29],
  ])('where it changes what is read: %s', async (code, column) => {
    expect(await project(code).error('a.tsx')).toMatch(new RegExp(`^a.tsx:2:${column} .* changes`));
  });
});
