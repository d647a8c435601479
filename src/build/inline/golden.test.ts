import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testProject } from './test-project.ts';

// Each case is a text of files, each under a `=== name` line. Its `.out` has them as the app gets them.
const folder = new URL('golden/', import.meta.url);

/** One line for each rule, without the selectors that lift an override to its higher tiers. */
const brief = (css) => css.replace(/\n\s+|\n(?=})/g, ' ').replace(/, \.[\w-]+_1\b.*? \{/g, ' {');

test.each(readdirSync(folder).filter((name) => name.endsWith('.in')))('%s', async (name) => {
  const parts = readFileSync(new URL(name, folder), 'utf8')
    .split(/^=== (.*)\n/m)
    .slice(1);
  const files = Object.fromEntries(
    parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])),
  );
  const project = testProject(files);
  let printed = '';
  for (const path of Object.keys(files).filter((each) => !/\.css\.|\.png$/.test(each))) {
    if (!(await project.compile(path))) {
      printed += `=== ${path} is left alone\n\n`;
      continue;
    }
    const { code, css } = await project.output(path);
    printed += `=== ${path}\n${code.trim()}\n${css && `--- its CSS\n${brief(css)}`}\n`;
  }
  await expect(printed).toMatchFileSnapshot(`golden/${name.replace(/in$/, 'out')}`);
});
