import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, createServer, mergeConfig, preview } from 'vite';
import type { InlineConfig, PreviewServer, ViteDevServer } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { repository, sourceAliases } from '../../tooling/sources.ts';

/** The files of an app, by their path from its root. */
export type Files = Record<string, string | Uint8Array>;

/** Everything a build wrote, joined by kind. */
export interface Output {
  readonly css: string;
  readonly js: string;
}

const FREE_PORT = { host: '127.0.0.1', port: 0 };

/** Writes `files` under `root`, with the folders they need. */
export async function writeFiles(root: string, files: Files): Promise<void> {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
}

/** Reads what a build left in `folder`. */
export async function readOutput(folder: string): Promise<Output> {
  const paths = (await readdir(folder, { recursive: true })).sort();
  const read = async (extension: string): Promise<string> => {
    const matching = paths.filter((path) => path.endsWith(extension));
    const texts = await Promise.all(matching.map((path) => readFile(join(folder, path), 'utf8')));
    return texts.join('\n');
  };
  return { css: await read('.css'), js: await read('.js') };
}

/** A throwaway Vite app that uses mixcss from the sources, in a folder and on ports of its own. */
export class App {
  readonly root: string;
  readonly #config: InlineConfig;
  readonly #servers: (PreviewServer | ViteDevServer)[] = [];

  private constructor(root: string, config: InlineConfig) {
    this.root = root;
    this.#config = config;
  }

  /** `config` is merged over the defaults, but its `plugins` replace `[mix()]`. */
  static async create(files: Files, config: InlineConfig = {}): Promise<App> {
    const scratch = join(repository, '.tmp');
    await mkdir(scratch, { recursive: true });
    const app = new App(await mkdtemp(join(scratch, 'app-')), config);
    // Without a manifest of its own, the app would count as part of the mixcss package.
    await app.write({ 'package.json': '{ "name": "app", "type": "module" }', ...files });
    return app;
  }

  /** Adds or replaces files. A running dev server sees the change. */
  write(files: Files): Promise<void> {
    return writeFiles(this.root, files);
  }

  /** Builds for production, minified. */
  async build(): Promise<Output> {
    await build(this.#viteConfig('production'));
    return readOutput(join(this.root, 'dist'));
  }

  /** Serves the last build, and gives its URL. */
  async preview(): Promise<string> {
    return this.#track(await preview(this.#viteConfig('production')));
  }

  /** Starts a dev server, and gives its URL. */
  async dev(): Promise<string> {
    const server = await createServer(this.#viteConfig('development'));
    return this.#track(await server.listen());
  }

  /** Stops the servers and deletes the folder. */
  async close(): Promise<void> {
    await Promise.all(this.#servers.splice(0).map((server) => server.close()));
    await rm(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  #track(server: PreviewServer | ViteDevServer): string {
    this.#servers.push(server);
    return server.resolvedUrls!.local[0]!;
  }

  #viteConfig(environment: 'development' | 'production'): InlineConfig {
    // Vite sets this once for the process, so a build after a dev server would be a dev build.
    process.env.NODE_ENV = environment;
    const defaults: InlineConfig = {
      root: this.root,
      configFile: false,
      logLevel: 'silent',
      cacheDir: join(this.root, 'node_modules/.vite'),
      plugins: this.#config.plugins ? [] : [mix()],
      resolve: { alias: sourceAliases },
      build: { outDir: join(this.root, 'dist'), emptyOutDir: true, modulePreload: false },
      server: FREE_PORT,
      preview: FREE_PORT,
    };
    return mergeConfig(defaults, this.#config);
  }
}
