import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test as base } from '@playwright/test';
import { preview } from 'vite';
import { run } from '../../e2e/support/package.ts';

export { expect };

const HOST = '127.0.0.1';

/** An installed example, used as its user would use it: through its npm scripts. */
export class Example {
  /** What its last server has printed. */
  printed = '';
  readonly #folder: string;
  readonly #manager: string;
  readonly #cleanups: (() => Promise<unknown>)[] = [];

  /** `folder` is one of the examples, or a full path. `manager` runs its scripts. */
  constructor(folder: string, manager = 'npm') {
    this.#folder = folder;
    this.#manager = manager;
  }

  /** The full path of one of its files. */
  path(file = ''): string {
    return resolve(process.env.MIXCSS_EXAMPLES ?? '', this.#folder, file);
  }

  /** Runs one of its scripts, and gives what that printed. */
  run(script: string): Promise<string> {
    return run(this.path(), this.#manager, 'run', script);
  }

  /** Serves a folder of built files, and gives its URL. */
  async serve(outDir = 'dist'): Promise<string> {
    const server = await preview({
      root: this.path(),
      configFile: false,
      logLevel: 'silent',
      build: { outDir },
      preview: { host: HOST, port: 0 },
    });
    this.#cleanups.push(() => server.close());
    return server.resolvedUrls!.local[0]!;
  }

  /** Builds it, or starts its dev server, and gives its URL. */
  async start(mode: 'build' | 'dev'): Promise<string> {
    if (mode === 'dev')
      return this.listen('dev', '', (port) => ['--', '--host', HOST, '--port', port]);
    await this.run('build');
    return this.serve();
  }

  /** Replaces text in a file, until `close`. */
  async edit(file: string, from: string, to: string): Promise<void> {
    const text = await readFile(this.path(file), 'utf8');
    expect(text).toContain(from);
    this.#cleanups.push(() => writeFile(this.path(file), text));
    await writeFile(this.path(file), text.replace(from, to));
  }

  /** Adds a file, until `close`. */
  async add(file: string, text: string): Promise<void> {
    this.#cleanups.push(() => rm(this.path(file)));
    await writeFile(this.path(file), text);
  }

  /** Stops its servers, and takes back its edits. */
  async close(): Promise<void> {
    for (const cleanup of this.#cleanups.splice(0).reverse()) await cleanup();
  }

  /** Runs a script that serves on `$HOST` and `$PORT`, and gives the URL of `path` once it answers. */
  async listen(script: string, path = '', args?: (port: string) => string[]): Promise<string> {
    const port = String(await freePort());
    // In a process group of its own, so that the server stops together with npm.
    const server = spawn(this.#manager, ['run', script, ...(args?.(port) ?? [])], {
      cwd: this.path(),
      env: { ...process.env, NODE_ENV: undefined, HOST, PORT: port },
      detached: true,
    });
    const closed = once(server, 'close');
    this.#cleanups.push(async () => {
      if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL');
      await closed;
    });
    this.printed = '';
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk: Buffer) => (this.printed += chunk.toString()));

    const url = `http://${HOST}:${port}/${path}`;
    while (server.exitCode === null) {
      const response = await fetch(url, { headers: { accept: 'text/html' } }).catch(() => {});
      await response?.body?.cancel();
      if (response?.ok) return url;
      // Some servers listen before they can render, and say so with 503.
      if (response && response.status !== 503) break;
      await setTimeout(200);
    }
    throw new Error(`'${script}' does not serve ${url}:\n${this.printed}`);
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Playwright's `test`, which also fails on an error in the page or a file that does not load. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('response', (response) => {
      if (response.status() >= 400) problems.push(`${response.status()} for ${response.url()}`);
    });
    await use(page);
    expect(problems).toEqual([]);
  },
});

/** Declares `tests` twice: for the example's build, and for its dev server. */
export function inBuildAndDev(example: Example, tests: (mode: 'build' | 'dev') => void): void {
  for (const mode of ['build', 'dev'] as const) {
    test.describe(mode, () => {
      let url: string | undefined;
      test.beforeAll(async () => void (url = await example.start(mode)));
      test.afterAll(() => example.close());
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
      test.use({ baseURL: ({}, use) => use(url) });
      tests(mode);
    });
  }
}

/** A hex colour as the browser reports it. */
export function rgb(hex: string): string {
  const channels = hex.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  return `rgb(${channels.join(', ')})`;
}
