import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { preview } from 'vite';
import { run } from '../../e2e/support/package.ts';

export { expect };

const HOST = '127.0.0.1';

/** An installed example, used as its user would use it: through its npm scripts. */
export class Example {
  readonly #folder: string;
  readonly #cleanups: (() => Promise<unknown>)[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The full path of one of its files. */
  path(file = ''): string {
    return join(process.env.MIXCSS_EXAMPLES!, this.#folder, file);
  }

  /** Runs one of its scripts, and gives what that printed. */
  run(script: string): Promise<string> {
    return run(this.path(), 'npm', 'run', script);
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
    if (mode === 'dev') return this.#dev();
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

  async #dev(): Promise<string> {
    const port = await freePort();
    // In a process group of its own, so that the server stops together with npm.
    const npm = spawn('npm', ['run', 'dev', '--', '--host', HOST, '--port', String(port)], {
      cwd: this.path(),
      env: { ...process.env, NODE_ENV: undefined },
      detached: true,
    });
    const closed = once(npm, 'close');
    this.#cleanups.push(async () => {
      if (npm.exitCode === null) process.kill(-npm.pid!, 'SIGKILL');
      await closed;
    });

    let printed = '';
    await new Promise<void>((resolve, reject) => {
      const read = (chunk: Buffer): void => {
        printed += chunk.toString();
        if (printed.includes(`http://${HOST}`)) resolve();
      };
      npm.stdout.on('data', read);
      npm.stderr.on('data', read);
      closed.then(() => reject(new Error(`The dev server stopped:\n${printed}`)), reject);
    });
    return `http://${HOST}:${port}/`;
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
