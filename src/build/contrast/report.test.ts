import { expect, test } from 'vitest';
import { testProject } from '../inline/test-project.ts';
import { observe, reportContrast } from './report.ts';

const HEAD = `import { $box, css } from 'mixcss';
const on = (backgroundColor: string) => css($box.css({ color: 'white', backgroundColor }));\n`;

async function placesIn({ evaluator }, root, entries) {
  for (const path of entries) await evaluator.result(`${root}/${path}`);
  const { failures } = await reportContrast(evaluator, evaluator.results());
  return failures.map((failure) => failure.split(': ')[0]);
}

const build = (files) => testProject(files, { debugNames: false, observe });

test('a build finds the place of a style, also when it comes from the cache', async () => {
  const project = build({
    'a.css.ts': `${HEAD}export const dark = on('black');\nexport const pale = on('#eee');`,
  });
  const cold = project.reopen(true);
  expect(await placesIn(cold, project.root, ['a.css.ts'])).toEqual(['a.css.ts:4:21']);
  await cold.evaluator.cache.save();
  const warm = project.reopen(true);
  expect(await placesIn(warm, project.root, ['a.css.ts'])).toEqual(['a.css.ts:4:21']);
  expect(warm.evaluator.modules()).toEqual([]);
  expect(warm.evaluator.results()[0].notes).toEqual(cold.evaluator.results()[0].notes);
});

test('only a file with a finding runs again', async () => {
  const counted = (name) => `globalThis[Symbol.for('runs')].push('${name}');`;
  const runs = (globalThis[Symbol.for('runs')] = []);
  const project = build({
    'good.css.ts': `${HEAD}on('black'); ${counted('good')}`,
    'bad.css.ts': `${HEAD}on('#eee'); ${counted('bad')}`,
  });
  await placesIn(project, project.root, ['good.css.ts', 'bad.css.ts']);
  expect(runs).toEqual(['good', 'bad', 'bad']);
});

test.each([
  [
    'fills a list that it reads',
    {
      'list.ts': 'export const list = [];',
      'a.css.ts': `import { list } from './list.ts'; list.push('#eee');`,
      'b.css.ts': `${HEAD}import { list } from './list.ts';\nfor (const each of list) on(each);`,
    },
    'b.css.ts:4:26',
  ],
  [
    'is in a cycle with it',
    {
      'a.css.ts': `import { tone } from './b.css.ts'; export const copy = tone;`,
      'b.css.ts': `${HEAD}import './a.css.ts'; export const tone = '#eee';\non(tone);`,
    },
    'b.css.ts:4:1',
  ],
])('a style has its place if an earlier file %s', async (_, files, place) => {
  const project = build(files);
  expect(await placesIn(project, project.root, ['a.css.ts', 'b.css.ts'])).toEqual([place]);
});
