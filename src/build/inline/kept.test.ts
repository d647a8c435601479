import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../tooling/programs/generate.ts';
import { PACKAGES, print } from '../../../tooling/programs/print.ts';
import { simpler } from '../../../tooling/programs/program.ts';
import { testProject } from './test-project.ts';

// MIX_PROGRAMS=1000 edits more programs.
const COUNT = Number(process.env.MIX_PROGRAMS ?? 15);

/** Builds the scripts in a new process. It gives the output or the refusal, and the scripts that ran. */
async function build(project, files, isCached = true) {
  const app = project.reopen(isCached);
  const scripts = Object.keys(files).filter((path) => !/\.css\.|node_modules|json$/.test(path));
  const outputs = {};
  try {
    for (const path of scripts)
      outputs[path] = (await app.compile(path)) ? await app.output(path) : { code: files[path] };
    const importersOf = (file) =>
      scripts.filter((path) => outputs[path].code.includes(`./${file}'`));
    await app.verify(
      Object.fromEntries(Object.keys(files).map((file) => [file, importersOf(file)])),
    );
  } catch (error) {
    return {
      result: error.loc ? `${error.loc.line} ${error.reason}` : expect.unreachable(error.stack),
    };
  } finally {
    await app.evaluator.cache?.save();
  }
  const ran = app.evaluator.modules().map(({ source }) => posix.basename(source.id));
  return { result: outputs, ran: ran.filter((id) => id.endsWith('?styles')).sort() };
}

describe('after an edit', () => {
  const card = (member) => `import { $box, css } from 'mixcss'; import { theme } from './theme.ts';
    export const card = css($box.width(theme.${member}));`;
  const FILES = {
    'theme.ts': 'export const theme = { small: 4, large: 8, count: 0 };',
    'a.ts': card('small'),
    'b.ts': card('large'),
    'c.ts': card('small'),
    'other.ts': '',
    'look.ts': `import { $box } from 'mixcss'; export const look = $box.width(1);`,
    'view.tsx': `import { look } from './look.ts'; export const View = () => <Chip style={look} />;`,
  };

  async function rebuild(changes) {
    const project = testProject(FILES, { debugNames: false });
    await build(project, FILES);
    project.write(changes);
    const files = { ...FILES, ...changes };
    const warm = await build(project, files);
    expect(warm.result).toEqual((await build(project, files, false)).result);
    return warm;
  }

  test('only that script runs', async () => {
    expect((await rebuild({ 'c.ts': card('large') })).ran).toEqual(['c.ts?styles']);
  });

  test('one reader of a shared object runs, for the check of changes', async () => {
    expect((await rebuild({ 'other.ts': 'start();' })).ran).toEqual(['a.ts?styles']);
  });

  test('no more run because the app hands that object on', async () => {
    const other = `import { theme } from './theme.ts'; show(theme);`;
    expect((await rebuild({ 'other.ts': other })).ran).toEqual(['a.ts?styles']);
  });

  test('a constant reaches its readers', async () => {
    const { result } = await rebuild({
      'theme.ts': 'export const theme = { small: 5, large: 9 };',
    });
    expect(result['b.ts'].css).toContain('width: 9px');
  });

  test('an import that is no longer a styler is left alone', async () => {
    const { result } = await rebuild({ 'look.ts': 'export const look = { top: 1 };' });
    expect(result['view.tsx']).toEqual({ code: FILES['view.tsx'] });
  });

  test('a new change to what only a kept script reads is refused', async () => {
    const other = (member) => ({
      'other.ts': `import { theme } from './theme.ts'; theme.${member}++;`,
    });
    expect((await rebuild(other('large'))).result).toContain('line 1 of other.ts changes');
    expect((await rebuild(other('count'))).result).toHaveProperty(['b.ts']);
  });
});

test(
  `${COUNT} generated apps build the same from the cache, as they are edited`,
  { timeout: 0 },
  async () => {
    const packages = Object.entries(PACKAGES).map(([name, text]) => [
      `node_modules/${name}/index.mjs`,
      text,
    ]);
    let restored = 0;
    for (let seed = 1; seed <= COUNT; seed++) {
      const program = generate(seed);
      const edits = [...simpler(program)];
      const project = testProject(Object.fromEntries(packages), { debugNames: false });
      for (const version of [
        edits[seed % edits.length],
        program,
        edits[(seed * 7) % edits.length],
      ]) {
        const files = print(version ?? program);
        project.write(files);
        const [warm, cold] = [await build(project, files), await build(project, files, false)];
        expect(warm.result, `seed ${seed}`).toEqual(cold.result);
        restored += (cold.ran?.length ?? 0) - (warm.ran?.length ?? 0);
      }
    }
    expect(restored).toBeGreaterThan(0);
  },
);

describe('a build of more scripts than it keeps the trees of', () => {
  const HEAD = `import { $box, css } from 'mixcss'; import { theme } from './theme.ts';\n`;
  const card = (member) => `${HEAD}export const card = css($box.width(theme.${member}));`;
  const FILES = {
    'theme.ts': 'export const theme = { small: 4, large: 8, count: 0 };',
    ...Object.fromEntries(Array.from({ length: 105 }, (_, i) => [`a${i}.ts`, card('small')])),
    'last.ts': card('large'),
  };

  async function results(more) {
    const files = { ...FILES, ...more };
    const built = (scriptMaps) =>
      build(testProject(files, { debugNames: false, scriptMaps }), files, false);
    const { result } = await built(false);
    // A build with source maps keeps them all.
    expect(result).toEqual((await built(true)).result);
    return result;
  }

  test('refuses a change to what only a late one reads', async () => {
    const other = `import { theme } from './theme.ts'; theme.large++;`;
    expect(await results({ 'other.ts': other })).toContain('which line 1 of other.ts changes');
  });

  test('allows a change to what none reads', async () => {
    const other = `import { theme } from './theme.ts'; theme.count++;`;
    expect((await results({ 'other.ts': other }))['last.ts'].css).toContain('width: 8px');
  });

  test('reads a script again when a later one imports from it', async () => {
    const outputs = await results({
      'first.ts': `${HEAD}export const own = { n: theme.small }; export const card = css($box.width(own.n));`,
      'second.ts': `${HEAD}import { own } from './first.ts'; export const card = css($box.height(own.n));`,
    });
    expect(outputs['second.ts'].css).toContain('height: 4px');
  });
});
