import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readOutput, writeFiles } from '../../e2e/support/app.ts';
import { Example, expect, test } from './example.ts';

// This example has Vite 7, whose watcher is Rollup's and reuses modules between builds.
const vue = new Example('vue');
const root = vue.path('watched');

/** Too large to be inlined. Its letter tells which image a URL leads to. */
const image = (letter: string): string => letter.repeat(5000);
const style = (name: string, file: string): string => `import { $box, css } from 'mixcss';
  export const ${name} = css($box.css({ '--${name}': 'url(./${file})' }));`;
const main = (extra: number): string => `import { one } from './one.css';
  import { two } from './two.css';
  document.body.className = [one, two, ${extra}].join(' ');`;

/** The letters of the two styles' images, and the number in the script. */
async function built(): Promise<string> {
  const { css, js } = await readOutput(join(root, 'dist'));
  const letters = ['one', 'two'].map(async (name) => {
    const [, url] = new RegExp(String.raw`--${name}: ?url\((.+?)\)`).exec(css)!;
    return (await readFile(join(root, 'dist', url!), 'utf8'))[0];
  });
  return `${(await Promise.all(letters)).join('')}${/(\d)\]\.join/.exec(js)![1]}`;
}

test('a watching build on Vite 7 follows styles that share an asset', async () => {
  await writeFiles(root, {
    'vite.config.js': `import { mix } from 'mixcss/vite'; export default { plugins: [mix()] };`,
    'index.html': '<!doctype html><script type="module" src="/main.ts"></script>',
    'main.ts': main(1),
    'one.css.ts': style('one', 'a.png'),
    'two.css.ts': style('two', 'a.png'),
    'a.png': image('a'),
    'b.png': image('b'),
  });
  const vite = vue.path('node_modules/vite/bin/vite.js');
  const watcher = spawn(process.execPath, [vite, 'build', '--watch'], { cwd: root });
  const closed = once(watcher, 'close');
  let printed = '';
  watcher.stdout.on('data', (chunk: Buffer) => (printed += chunk.toString()));
  try {
    for (const [files, expected] of [
      [{}, 'aa1'],
      [{ 'main.ts': main(2) }, 'aa2'],
      [{ 'a.png': image('c') }, 'cc2'],
      // Either style may be the one for which Vite emitted the image, so each gives it up in turn.
      [{ 'one.css.ts': style('one', 'b.png') }, 'bc2'],
      [{ 'one.css.ts': style('one', 'a.png') }, 'cc2'],
      [{ 'two.css.ts': style('two', 'b.png') }, 'cb2'],
    ] as const) {
      // The watcher may miss a save that closely follows a build.
      await setTimeout(200);
      await writeFiles(root, files);
      await expect.poll(() => built().catch(String), { timeout: 15_000 }).toBe(expected);
    }
    expect(printed).toContain('vite v7.');
  } finally {
    watcher.kill();
    await closed;
    await rm(root, { recursive: true });
  }
});
