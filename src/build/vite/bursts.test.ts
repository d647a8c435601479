import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '../../../tooling/seeded.ts';
import { sourceAliases } from '../../../tooling/sources.ts';
import { toId } from '../evaluate/files.ts';
import { mix } from './index.ts';

// MIX_BURSTS=1000 runs more bursts, and MIX_SEED picks others.
const BURSTS = Number(process.env.MIX_BURSTS ?? 15);
const SEED = Number(process.env.MIX_SEED ?? 1);

const HEAD = `import { BoxStyler, css } from 'mixcss';\n`;
const CARDS = ['card0', 'card1', 'card2'];
const card = (n) =>
  [
    `${HEAD}import { base } from './theme.css'; export const card = css(base.marginTop(${n}));`,
    `${HEAD}import { gap } from './gap'; export const card = css(BoxStyler().width(gap + ${n}));`,
    `${HEAD}export const card = css(BoxStyler().height(await ${n})), extra = ${n};`,
  ][n % 3];

// The text of each module for a number. Imports leave out the extension, which a rename changes.
const MODULES = {
  gap: (n) => `export const gap = ${n};`,
  'theme.css': (n) =>
    `${HEAD}import { gap } from './gap'; export const base = BoxStyler().paddingAll(gap).height(${n});`,
  ...Object.fromEntries(CARDS.map((name) => [`${name}.css`, card])),
  inline: (n) =>
    `${HEAD}import { base } from './theme.css'; export const own = css(base.marginLeft(${n}));`,
};
const MAIN = [...CARDS.map((name) => `${name}.css`), 'inline']
  .map((name) => `import './${name}';`)
  .join('\n');

/** Does what Vite's client does, without a browser: it loads modules, and takes updates. */
class Page {
  modules = new Map();
  isStopped = false;
  busy = Promise.resolve();

  constructor({ environments: { client } }) {
    this.client = client;
    client.hot.send = (message) => void (this.busy = this.busy.then(() => this.receive(message)));
  }

  async receive({ type, updates }) {
    if (type === 'full-reload') await this.load();
    else if (type === 'update' && !this.isStopped) {
      for (const { acceptedPath } of updates)
        if (this.modules.has(acceptedPath)) await this.fetch(acceptedPath);
    }
  }

  async load() {
    this.modules = new Map();
    this.isStopped = !(await this.fetch('/main.js'));
  }

  /** Gives whether the module and all of its imports arrived. */
  async fetch(url) {
    if (!this.modules.has(url)) this.modules.set(url, '');
    const result = await this.client.transformRequest(url).catch(() => null);
    if (!result) return false;
    const code = result.code.replace(/\?t=\d+/g, '');
    this.modules.set(url, code);
    const imports = [...code.matchAll(/(?:import|from) "(\/\w[^"/]*)"/g)].map(([, each]) => each);
    const arrivals = imports.map((each) => this.modules.has(each) || this.fetch(each));
    return (await Promise.all(arrivals)).every(Boolean);
  }
}

async function start(root, plugins = []) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [mix(), ...plugins],
    resolve: { alias: sourceAliases },
    optimizeDeps: { noDiscovery: true },
    dev: { sourcemap: false },
    // The test tells of changes itself, late and in its own time, as a busy watcher would.
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const page = new Page(server);
  await page.load();
  return { server, page };
}

test(
  `after each of ${BURSTS} bursts, dev shows what a fresh server does`,
  { timeout: 0 },
  async () => {
    const { below, chance, pick, shuffle } = seeded(SEED);
    const root = toId(realpathSync(mkdtempSync(`${tmpdir()}/mix-bursts-`)));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(`${root}/node_modules`);
    writeFileSync(`${root}/main.js`, MAIN);
    const files = Object.entries(MODULES).map(([name, textFor]) => {
      const file = { path: `${root}/${name}.ts`, textFor, text: textFor(1), state: 'good' };
      writeFileSync(file.path, file.text);
      return file;
    });

    const delays = seeded(-SEED);
    const slow = { name: 'slow', enforce: 'pre', load: () => sleep(delays.below(4)) };
    const { server, page } = await start(root, [slow]);
    onTestFinished(() => server.close());

    let steps;
    let told = Promise.resolve();
    const tell = (event, path) => {
      steps.push(`${event} ${path.slice(root.length)}`);
      const delay = below(6);
      told = told.then(() => sleep(delay)).then(() => server.watcher.emit(event, path));
    };
    const write = (file, text, state) => {
      writeFileSync(file.path, text);
      tell(file.state === 'gone' ? 'add' : 'change', file.path);
      file.state = state;
    };
    const edit = (file) => write(file, (file.text = file.textFor(1 + below(99))), 'good');
    const restore = (file) => write(file, file.text, 'good');
    const spoil = (file) => write(file, pick(['export const = ;', `throw 1; ${file.text}`]), 'bad');
    const remove = (file) => {
      if (file.state === 'gone') return;
      rmSync(file.path);
      tell('unlink', file.path);
      file.state = 'gone';
    };
    const rename = (file) => {
      if (file.state === 'gone') return;
      const old = file.path;
      file.path = old.replace(/[jt]s$/, (extension) => (extension === 'ts' ? 'js' : 'ts'));
      renameSync(old, file.path);
      for (const event of shuffle(['unlink', 'add']))
        tell(event, event === 'add' ? file.path : old);
    };

    for (let burst = 0; burst < BURSTS; burst++) {
      steps = [];
      const isSwitch = chance(0.25);
      for (const file of isSwitch ? shuffle(files) : []) remove(file);
      for (let left = isSwitch ? 0 : 1 + below(6); left > 0; left--) {
        pick([edit, edit, edit, spoil, remove, remove, rename])(pick(files));
        if (chance(0.5)) await sleep(below(30));
      }
      if (chance(0.5)) await told.then(() => sleep(below(60)));
      for (const file of shuffle(files)) if (file.state !== 'good') pick([edit, restore])(file);
      await told;

      const fresh = await start(root);
      await fresh.server.close();
      expect(fresh.page.isStopped).toBe(false);
      const wanted = Object.fromEntries(fresh.page.modules);
      const message = `seed ${SEED}, burst ${burst}: ${steps.join(', ')}`;
      const shown = async () => {
        await page.busy;
        return !page.isStopped && Object.fromEntries(page.modules);
      };
      // First as the open page has it, and then after a reload.
      await expect.poll(shown, { message, timeout: 10_000, interval: 10 }).toEqual(wanted);
      page.busy = page.busy.then(() => page.load());
      await expect.poll(shown, { message, timeout: 10_000, interval: 10 }).toEqual(wanted);
    }
  },
);
