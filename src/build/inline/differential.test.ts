import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../../tooling/programs/generate.ts';
import { PACKAGES, print } from '../../../tooling/programs/print.ts';
import { simpler, type Program } from '../../../tooling/programs/program.ts';
import { printRules } from '../../core/emit/print.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import { isFile, toId } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { importOrder } from '../evaluate/output.ts';
import { OWN_ENTRIES } from '../evaluate/packages.ts';
import { cssRulesIn } from '../evaluate/styles.ts';
import { createCompilers, ownerId } from '../host/modules.ts';
import { transpile } from '../host/transpile.ts';
import { Module } from './module.ts';
import { refusalsIn } from './refusals.ts';

// MIX_PROGRAMS=10000 runs more programs, MIX_SEED picks the first, and MIX_FAULTS shows more faults.
const COUNT = Number(process.env.MIX_PROGRAMS ?? 200);
const FIRST = Number(process.env.MIX_SEED ?? 1);
const MOST_FAULTS = Number(process.env.MIX_FAULTS ?? 3);

/** `same` and `refused` are right. A program that `throws` when run plainly shows nothing. */
type Verdict = 'same' | 'refused' | 'throws' | 'differs' | 'refused for nothing' | 'not located';
const FAULTS: readonly Verdict[] = ['differs', 'refused for nothing', 'not located'];

function write(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
}

function hostFor(root: string): Host {
  return {
    root,
    debugNames: false,
    sourceMaps: false,
    env: {},
    resolve: async (specifier, importer) =>
      (specifier === 'react'
        ? createRequire(import.meta.url).resolve(specifier)
        : OWN_ENTRIES[specifier]) ??
      (specifier.endsWith('.mix.css')
        ? specifier
        : [
            posix.join(importer, '..', specifier),
            `${root}/node_modules/${specifier}/index.mjs`,
          ].find(isFile)),
    isAsset: () => false,
    load: async () => '',
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, {}),
  };
}

/** Runs an app, and gives what it logs and its global rules. A class stands as the CSS that it has. */
async function observe(root: string, folder: string, rulesOf): Promise<string[]> {
  const log: string[] = [];
  const waiting: (() => void)[] = [];
  vi.stubGlobal('log', (...values: unknown[]) => void log.push(values.map(String).join(', ')));
  vi.stubGlobal('later', (run: () => void) => waiting.push(run));
  vi.stubGlobal('seen', undefined);
  try {
    const text = `import './main.ts'; for (const run of waiting) run();`;
    vi.stubGlobal('waiting', waiting);
    const entry = await new Evaluator(hostFor(root)).evaluate(`${folder}/page.js`, text);
    const rules = cssRulesIn((await Promise.all(importOrder(entry).map(rulesOf))).flat());
    const cssOf = (chosen): string =>
      [...new Set(chosen.map((rule) => printRules([rule]).trim()))].sort().join(' ');
    const resolve = (name: string): string =>
      `<${cssOf(rules.filter(({ selector }) => selector.includes(name))).replaceAll(`.${name}`, '&')}>`;
    return [
      ...log.map((line) => line.replace(/\bm_[\w-]+/g, resolve)),
      cssOf(rules.filter(({ selector }) => !selector.includes('.m_'))),
    ];
  } finally {
    vi.unstubAllGlobals();
  }
}

/** Compiles the files of `folder` as a build does, and gives them with the rules of a stylesheet. */
async function build(root: string, folder: string, files: Record<string, string>) {
  const { inline } = createCompilers(hostFor(root));
  const output: Record<string, string> = {};
  for (const [name, text] of Object.entries(files))
    output[name] = (await inline.compile(`${folder}/${name}`))?.code ?? text;
  // A bundler knows only the imports that are left, in the files that those lead to.
  const imports = (name: string, file: string): boolean =>
    output[name]!.includes(`'./${posix.basename(file)}'`);
  const bundled = new Set(['main.ts']);
  for (const name of bundled) for (const file in files) if (imports(name, file)) bundled.add(file);
  await inline.verify((file) =>
    [...bundled].filter((name) => imports(name, file)).map((name) => `${folder}/${name}`),
  );
  return { output, rulesOf: async (id: string) => (await inline.evaluated(ownerId(id)))!.rules };
}

const listing = (files: Record<string, string>): string =>
  Object.entries(files)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join('');

async function judge(root: string, program: Program): Promise<[Verdict, string?]> {
  const folder = toId(mkdtempSync(`${root}/app-`));
  const files = print(program);
  try {
    write(folder, files);
    let expected: string[];
    try {
      expected = await observe(root, folder, (item) => item.rules);
    } catch (error) {
      return ['throws', error.message];
    }
    let built: Awaited<ReturnType<typeof build>>;
    try {
      built = await build(root, folder, files);
    } catch (error) {
      const { loc, reason, stack } = error;
      const line =
        loc?.file.startsWith(folder) && readFileSync(loc.file, 'utf8').split('\n')[loc.line - 1];
      if (!line) return ['not located', stack];
      const mayRefuse = program.statements.some(({ isChange }) => isChange);
      return [
        mayRefuse ? 'refused' : 'refused for nothing',
        `${posix.basename(loc.file)}:${loc.line}:${loc.column} ${reason}`,
      ];
    }
    for (const [name, text] of Object.entries(files)) {
      const { program: tree } = parseSync(name, text, { preserveParens: false });
      const [problem] = refusalsIn(new Module(name, text, { program: tree, code: text }));
      if (problem)
        return ['refused for nothing', `Only the lint rule says of ${name}: ${problem.reason}`];
    }
    const { output, rulesOf } = built;
    write(`${folder}/built`, output);
    const actual = Object.values(output).some((code) => /from ['"]mixcss['"]/.test(code))
      ? ['The engine ships.']
      : await observe(root, `${folder}/built`, (item) =>
          typeof item === 'string' ? rulesOf(item) : [],
        ).catch((error) => [error.message]);
    if (actual.join('\n') === expected.join('\n')) return ['same'];
    const logs = `Plain:\n${expected.join('\n')}\nCompiled:\n${actual.join('\n')}`;
    return ['differs', `${logs}\nIt compiled to:\n${listing(output)}`];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Describes the simplest form of `program` that has the same verdict. */
async function report(root: string, program: Program, verdict: Verdict): Promise<string> {
  for (const smaller of simpler(program))
    if ((await judge(root, smaller))[0] === verdict) return report(root, smaller, verdict);
  const [, details] = await judge(root, program);
  return `=== MIX_SEED=${program.seed}: ${verdict}\n${listing(print(program))}---\n${details}\n`;
}

test(
  `${COUNT} generated apps behave as they do uncompiled, or are refused`,
  { timeout: 0 },
  async () => {
    const root = toId(realpathSync(mkdtempSync(`${tmpdir()}/mix-apps-`)));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [name, text] of Object.entries(PACKAGES))
      write(`${root}/node_modules/${name}`, { 'index.mjs': text });

    const counts: Partial<Record<Verdict, number>> = {};
    const faults: string[] = [];
    let withChanges = 0;
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
      const program = generate(seed);
      const [verdict] = await judge(root, program);
      counts[verdict] = (counts[verdict] ?? 0) + 1;
      if (program.statements.some(({ isChange }) => isChange)) withChanges++;
      if (FAULTS.includes(verdict) && faults.length < MOST_FAULTS)
        faults.push(await report(root, program, verdict));
    }
    if (process.env.MIX_PROGRAMS) console.info({ ...counts, withChanges });
    if (faults.length > 0) expect.fail(faults.join('\n'));
    // Refusing or throwing proves little, so most programs must be compared.
    expect(counts.throws ?? 0).toBeLessThanOrEqual(COUNT / 100);
    expect(counts.same).toBeGreaterThan(COUNT / 2);
  },
);
