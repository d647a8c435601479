// Writes down what a release promises, by running it: `npm run freeze [-- <built checkout>]`.
import { execFileSync } from 'node:child_process';
import console from 'node:console';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { runnerImport } from 'vite';
import { absentFrom, surfaceOf } from './surface.js';

const checkout = resolve(process.argv[2] ?? '.');
const read = (...path) => fs.readFileSync(join(...path), 'utf8');
const manifest = JSON.parse(read(checkout, 'package.json'));
const target = join(import.meta.dirname, 'releases', manifest.version);
const bin = join(checkout, manifest.bin.mixcss);

function fail(message) {
  console.error(message);
  process.exit(1);
}
if (fs.existsSync(target)) fail(`${manifest.version} is frozen already. Raise the version first.`);
if (!fs.existsSync(bin)) fail(`${checkout} is not built. Run \`npm run build\` there.`);

// An app with the samples, in which this checkout is installed.
const app = fs.mkdtempSync(join(tmpdir(), 'mixcss-freeze-'));
process.on('exit', () => fs.rmSync(app, { recursive: true }));
fs.cpSync(join(import.meta.dirname, 'samples'), app, { recursive: true });
fs.writeFileSync(join(app, 'package.json'), '{ "name": "app", "type": "module" }');
fs.mkdirSync(join(app, 'node_modules'));
fs.symlinkSync(checkout, join(app, 'node_modules/mixcss'), 'junction');

const mixcss = (...args) =>
  execFileSync(process.execPath, [bin, ...args], { cwd: app, encoding: 'utf8' });
const load = (entry) => import(pathToFileURL(join(checkout, manifest.exports[entry])));

function surface() {
  const entries = Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([entry, file]) => [
      `mixcss${entry.slice(1)}`,
      join(checkout, file.replace(/js$/, 'd.ts')),
    ]);
  return surfaceOf(Object.fromEntries(entries), { strict: true, module: ts.ModuleKind.Preserve });
}

/** Drops the members that only the type checker sees, such as a styler's `fieldNames`. */
async function withoutPhantoms(places) {
  const phantoms = [];
  for (const entry of Object.keys(places).filter((place) => !place.includes(' ')))
    phantoms.push(...absentFrom(await load(entry.replace('mixcss', '.')), entry, places));
  const kept = Object.entries(places).map(([place, names]) => [
    place,
    names
      .split(' ')
      .filter((name) => !phantoms.includes(`${place} ${name}`))
      .join(' '),
  ]);
  return Object.fromEntries(kept.filter(([, names]) => names !== ''));
}

/** A command line for each flag that the help lists: `-o, --out <dir>` gives `-o x` and `--out x`. */
function flags() {
  const [commands] = mixcss('--help').split('Options:');
  const names = Array.from(commands.matchAll(/^ {2}(\w+)/gm), ([, name]) => [name]);
  return [[], ...names].flatMap((command) =>
    Array.from(mixcss(...command, '--help').matchAll(/^ +(?:(-\w), )?(--[\w-]+)( <)?/gm)).flatMap(
      ([, short, long, takesValue]) =>
        [short, long]
          .filter(Boolean)
          .map((flag) => [...command, flag, ...(takesValue ? ['x'] : [])].join(' ')),
    ),
  );
}

function variables() {
  mixcss('build', 'variables.css.ts', '--out', 'out');
  const declared = read(app, 'out/styles.css').match(/(?<=[{;]\s*)--mix-[^\s:]+(?=:)/g);
  return [...new Set(declared)].sort();
}

async function themeVariables() {
  const variablesOf = (group, path) =>
    group.variable
      ? [[path, group.variable]]
      : Object.entries(group).flatMap(([key, member]) => variablesOf(member, `${path}.${key}`));
  return Object.fromEntries([
    ...variablesOf((await load('./themes')).tokens, 'tokens'),
    ...variablesOf((await load('./themes/material')).materialTokens, 'materialTokens'),
  ]);
}

function tokenModule() {
  mixcss('tokens', 'tokens.resolver.json', '--strict');
  return read(app, 'tokens.css.ts');
}

async function link() {
  const shared = {
    code: `// Grüße, 日本語 🎨 </script>\n$box.color('teal').paddingAll(2).onPressed($box.paddingAll(13))`,
    view: {
      theme: 'darkPurple',
      brightness: 'dark',
      direction: 'rtl',
      width: '800',
      states: ['hover', 'press'],
    },
  };
  const { module } = await runnerImport(join(checkout, 'playground/editor/link.ts'));
  return { fragment: await module.toFragment(shared), code: shared.code };
}

/** What the controller leaves in `localStorage`, with just enough of a browser around it. */
async function themeChoice() {
  const { createThemeController } = await load('./runtime');
  const storage = {};
  Object.assign(globalThis, {
    document: { documentElement: { classList: { toggle() {}, remove() {} } } },
    localStorage: { getItem: () => null, setItem: (key, value) => (storage[key] = value) },
    addEventListener() {},
  });
  const themes = { ocean: 'old-ocean', forest: 'old-forest' };
  createThemeController({ themes }).set({ theme: 'forest', brightness: 'dark' });
  return storage;
}

// This entry lets the themes run outside a bundler.
await load('./testing');
const files = {
  'surface.json': await withoutPhantoms(surface()),
  'flags.json': flags(),
  'variables.css.ts': read(app, 'variables.css.ts'),
  'variables.json': variables(),
  'theme-variables.json': await themeVariables(),
  'tokens.css.ts': tokenModule(),
  'token-values.json': read(app, 'token-values.json'),
  'link.json': await link(),
  'theme-choice.json': await themeChoice(),
};
fs.mkdirSync(target, { recursive: true });
for (const [name, content] of Object.entries(files)) {
  const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
  fs.writeFileSync(join(target, name), text);
}
console.log(`Wrote ${target}`);
