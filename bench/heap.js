// Prints the heap of a real dev server over 500 edits, each with new values, conditions, tokens and
// scope names. Build first, then: node --expose-gc bench/heap.js [folder of the built package]
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';

const EDITS = 500;
const STYLES = 10;

const styleOf = (n) => `
export const theme${n} = MixScope({ colors: { c${n}: 'red' } });
export const style${n} = css($box.width(${n}).color(ColorToken('c${n}')()).css({ '--p${n}': 1 })
  .variant($on.breakpoint({ minWidth: ${n + 1} }), $box.height(${n}))
  .variant(ContextVariant.selector('&[data-s${n}]'), $box.height(1)));`;

const fileOf = (edit) =>
  `import { $box, $on, ColorToken, ContextVariant, MixScope, css } from 'mixcss';` +
  Array.from({ length: STYLES }, (_, i) => styleOf(edit * STYLES + i)).join('');

async function heapInMb() {
  for (let round = 0; round < 5; round++) {
    await sleep(10);
    globalThis.gc();
  }
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
}

const built = resolve(process.argv[2] ?? '.');
const { mix } = await import(pathToFileURL(join(built, 'dist/vite.js')).href);
const root = mkdtempSync(join(tmpdir(), 'mixcss-heap-'));
const file = join(root, 'a.css.ts');
mkdirSync(join(root, 'node_modules'));
symlinkSync(built, join(root, 'node_modules/mixcss'), 'junction');
writeFileSync(file, fileOf(0));
const server = await createServer({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [mix()],
  // Edits are announced below, as the watcher would merge those that come this fast.
  server: { middlewareMode: true, ws: false, watch: null },
});

/** The file's script, once the server has taken the edit in. */
async function served(edit) {
  for (let attempt = 0; attempt < 1000; attempt++) {
    await sleep(5);
    const { code } = await server.transformRequest('/a.css.ts');
    if (code.includes(`style${edit * STYLES}`)) return code;
  }
  throw new Error(`Edit ${edit} was not served.`);
}

try {
  for (let edit = 0; edit <= EDITS; edit++) {
    writeFileSync(file, fileOf(edit));
    server.watcher.emit('change', file);
    const code = await served(edit);
    await server.transformRequest(/import "([^"]+)"/.exec(code)[1]);
    if (edit % 100 === 0) process.stdout.write(`${edit} edits: ${await heapInMb()} MB\n`);
  }
} finally {
  await server.close();
  rmSync(root, { recursive: true });
}
