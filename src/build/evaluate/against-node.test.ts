import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '../../../tooling/seeded.ts';
import { transpile } from '../host/transpile.ts';
import { Evaluator } from './evaluator.ts';
import { toId } from './files.ts';

// MIX_PROGRAMS=10000 runs more programs, and MIX_SEED picks the first.
const COUNT = Number(process.env.MIX_PROGRAMS ?? 100);
const FIRST = Number(process.env.MIX_SEED ?? 1);
const BATCH = 250;

// Few names, so that modules clash over them.
const NAMES = ['a', 'b', 'c', 'd'];

// How a module declares the variable `x` with the value `v`, and whether it can be assigned to.
const DECLARATIONS = [
  [(x, v) => `const ${x} = ${v};`, false],
  [(x, v) => `const ${x}_ = [1, 2].map((n) => n / 2), { k: [${x}] } = { k: [${v}] };`, false],
  [(x, v) => `const ${x} = function () { return [${v}, typeof this]; };`, false],
  [(x, v) => `let ${x} = ${v};`, true],
  [(x, v) => `var ${x} = ${v};`, true],
  [(x, v) => `function ${x}() { return [${v}, typeof this]; }`, true],
  [(x, v) => `class ${x} { static v = ${v}; }`, true],
];
const DEFAULTS = [
  (v) => `export default ${v};`,
  (v) => `export default function () { return ${v}; }`,
  (v) => `export default function named() { return ${v}; }`,
  (v) => `export default () => ${v};`,
  (v) => `export default class { static v = ${v}; }`,
  (v) => `export default class extends Object { static v = ${v}; }`,
  () => `export default async function* () {}`,
];
const ASSIGNMENTS = [
  (x, v) => `${x} = ${v}`,
  (x, v) => `[${x}] = [() => ${v}]`,
  (x, v) => `({ ${x} } = { ${x}: ${v} })`,
  (x, v) => `for (${x} of [${v}]);`,
];
const NAMESPACE_USES = [
  (ns) => ns,
  (ns) => `Reflect.ownKeys(${ns}).map(String)`,
  (ns) => `[Object.getPrototypeOf(${ns}), Object.isExtensible(${ns}), 'change' in ${ns}]`,
  (ns) => `Object.getOwnPropertyDescriptor(${ns}, 'change')`,
  (ns) => `[Reflect.set(${ns}, 'z', 1), Reflect.deleteProperty(${ns}, 'b')]`,
  (ns) => `${ns}.c`,
  (ns) => `{ ${ns}.change(); return { ...${ns} }; }`,
];
const OTHER_STATEMENTS = [
  'export {};',
  'see(() => [import.meta.dirname, import.meta.filename, import.meta.url]);',
  `see(() => [import.meta === import.meta, import.meta.resolve('./x.mjs'), typeof this]);`,
  'async function later() { await later; }',
  'see(() => `\nexport {};\nimport a from "b"; await`);',
];

/** The modules of a program, each as its text. The last is the entry. */
function generate(seed) {
  const { below, chance, pick, shuffle } = seeded(seed);
  const [hasAwait, hasCycles, hasDynamic] = [chance(0.4), chance(0.7), chance(0.3)];
  const plans = Array.from({ length: 2 + below(5) }, () => ({
    own: NAMES.filter(() => chance(0.5)),
    hasDefault: chance(0.5),
    stars: [],
  }));
  const others = (index) => [...plans.keys()].filter((other) => hasCycles || other > index);
  // V8's namespaces depart from the standard when names clash in a cycle of `export *`, or when a
  // name that is ambiguous already is passed on. We follow the standard, and generate neither.
  const hasStarCycles = hasCycles && chance(0.5);
  for (const [index, plan] of [...plans.entries()].reverse()) {
    const mayPassOn = (other) => hasStarCycles || (other > index && plans[other].stars.length < 2);
    plan.stars = others(index).filter((other) => mayPassOn(other) && chance(0.35));
    if (hasStarCycles) plan.own = plan.own.map((name) => name + index);
  }
  // Mostly a name that is there, so that most programs get past linking.
  const exportOf = (index) => {
    const { own, hasDefault, stars } = plans[index];
    const starred = chance(0.4) ? stars.flatMap((star) => plans[star].own) : [];
    if (chance(0.005)) return pick(NAMES);
    return pick([...own, ...starred, ...(hasDefault ? ['default'] : []), 'change']);
  };

  let count = 0;
  return plans
    .map(({ own, hasDefault, stars }, index) => {
      const path = (other) => `'./m${other}.mjs'`;
      const lines = stars.map((star) => `export * from ${path(star)};`);
      const imports = [];
      for (const other of others(index).filter(() => chance(index === 0 ? 0.8 : 0.4))) {
        const [local, name, from] = [`i${count++}`, exportOf(other), path(other)];
        const kind = below(8);
        if (kind === 0) lines.push(pick([`import ${from};`, `export {} from ${from};`]));
        else if (kind === 1) lines.push(`export { ${name} as "${local} x" } from ${from};`);
        else if (kind === 2) lines.push(`export * as ${local} from ${from};`);
        else if (kind === 3) {
          lines.push(`import * as ${local} from ${from};`);
          for (const use of NAMESPACE_USES)
            if (chance(0.4)) lines.push(`see(() => ${use(local)});`);
          if (chance(0.3)) lines.push(`export { ${local} };`);
        } else {
          imports.push(local);
          lines.push(
            `import ${name === 'default' ? local : `{ ${name} as ${local} }`} from ${from};`,
            `import { change as ${local}Change } from ${from};`,
            `see(() => ${local});`,
            pick([
              `see(() => typeof ${local});`,
              `see(() => ${local}());`,
              `see(() => { ${local}Change(); return ${local}; });`,
              `see(() => ((${local}) => ({ ${local} }))(1));`,
              `{ let ${local} = 2; see(() => ${local}); }`,
              `export { ${local} };`,
            ]),
          );
        }
      }
      const value = () => (imports.length > 0 && chance(0.15) ? pick(imports) : `'v${count++}'`);
      const changes = [];
      for (const name of own) {
        const [declare, isVariable] = pick(DECLARATIONS);
        if (chance(0.6)) lines.push(`export ${declare(name, value())}`);
        else lines.push(declare(name, value()), `export { ${name} };`);
        if (isVariable && chance(0.6)) changes.push(pick(ASSIGNMENTS)(name, `'w${count++}'`));
      }
      lines.push(`export function change() { ${changes.join('; ')} }`, `see(() => ${index});`);
      if (hasDefault) lines.push(pick(DEFAULTS)(value()));
      if (chance(0.3)) lines.push('see(change);');
      if (chance(0.4)) lines.push(pick(OTHER_STATEMENTS));
      if (chance(0.02)) lines.push(`if (see) throw new RangeError('m${index}');`);
      if (hasAwait && chance(0.5))
        lines.push(`${pick(['await pause();', 'await (pause());'])} see(() => 'on ${index}');`);
      return shuffle(lines).join('\n');
    })
    .concat(
      // Loading takes no set time, so dynamic imports come one by one, when all else has run.
      [
        `import * as first from './m0.mjs'; see(() => first);`,
        ...[...plans.keys()]
          .filter(() => hasDynamic)
          .map(
            (index) => `await import('./m${index}.mjs').then(
            (ns) => see(() => [ns, ns === first]), (error) => see(() => error instanceof RangeError));`,
          ),
      ].join('\n'),
    );
}

/** Runs a program with `load`, and gives what it saw. Its text runs in Node's process as well. */
async function observe(load) {
  const log = [];
  const describe = (value, depth) => {
    if (Object(value) !== value) return String(value);
    if (depth === 0) return typeof value;
    if (typeof value === 'function') return `${value.name}(${describe(value.v, depth - 1)})`;
    const parts = Object.keys(value).map((key) => `${key}: ${describe(value[key], depth - 1)}`);
    return `${value[Symbol.toStringTag] ?? ''}{${parts.join(', ')}}`;
  };
  let pauses = 0;
  globalThis.pause = async () => {
    pauses++;
    await new Promise((done) => setImmediate(done));
    pauses--;
  };
  globalThis.see = (read) => {
    try {
      log.push(describe(read(), 3));
    } catch (error) {
      log.push(error.name);
    }
  };
  const end = await load().then(
    () => 'ran',
    ({ name, message }) =>
      /RangeError|ReferenceError/.exec(`${name} ${message}`)?.[0] ??
      (/export|cycle/.test(message) ? 'not linked' : message),
  );
  // After a failure, the modules that were waiting still go on.
  do await new Promise((done) => setImmediate(done));
  while (pauses > 0);
  return { end, log };
}

function runInNode(entries) {
  const script = `const observe = ${observe}; const results = [];
    for (const entry of ${JSON.stringify(entries)}) results.push(await observe(() => import(entry)));
    console.log(JSON.stringify(results));`;
  const options = { input: script, encoding: 'utf8', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], options));
}

test(`${COUNT} generated programs run as they do in Node`, { timeout: 0 }, async () => {
  const root = toId(realpathSync(mkdtempSync(`${tmpdir()}/mix-modules-`)));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const host = {
    root,
    env: {},
    resolve: async (specifier, importer) => posix.join(importer, '..', specifier),
    isAsset: () => false,
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, {}),
  };
  const ends = {};
  for (let done = 0; done < COUNT; done += BATCH) {
    const programs = Array.from({ length: Math.min(BATCH, COUNT - done) }, (_, index) => {
      const seed = FIRST + done + index;
      const modules = generate(seed);
      mkdirSync(`${root}/${seed}`);
      modules.forEach((text, i) => writeFileSync(`${root}/${seed}/m${i}.mjs`, text));
      return { seed, modules, entry: `${root}/${seed}/m${modules.length - 1}.mjs` };
    });
    const expected = runInNode(programs.map(({ entry }) => `file://${entry}`));
    for (const [index, { seed, modules, entry }] of programs.entries()) {
      const actual = await observe(() => new Evaluator(host).evaluate(entry));
      const listing = modules.map((text, i) => `// m${i}.mjs\n${text}`).join('\n\n');
      expect(actual, `seed ${seed}\n${listing}\n`).toEqual(expected[index]);
      ends[actual.end] = (ends[actual.end] ?? 0) + 1;
    }
  }
  if (process.env.MIX_PROGRAMS) console.info(ends);
  // Failing alike proves little, so most programs must run to their end.
  expect(ends.ran).toBeGreaterThan(COUNT / 2);
});
