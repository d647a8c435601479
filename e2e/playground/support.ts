import { existsSync } from 'node:fs';
import { mkdir, readFile, rename } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Page } from '@playwright/test';
import type { InlineConfig } from 'vite';
import { repository } from '../../tooling/sources.ts';
import { App, expect, test as base } from '../support/index.ts';

export { computed, expect } from '../support/index.ts';

/** For `App.create`: the playground, with the project's own Vite config. */
export const PLAYGROUND: InlineConfig = {
  root: join(repository, 'playground'),
  configFile: join(repository, 'vite.config.ts'),
  plugins: [],
};

const FOLDER = '/some/folder/';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Builds the site, minified, unless another worker of this run already has. */
async function buildOnce(folder: string): Promise<void> {
  if (existsSync(folder)) return;
  const app = await App.create({}, PLAYGROUND);
  try {
    await app.build();
    await mkdir(join(folder, '..'), { recursive: true });
    // It appears whole or not at all, and the first of two workers wins.
    await rename(join(app.root, 'dist'), folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await app.close();
  }
}

interface Site {
  readonly url: string;
  /** The folder that holds the build. */
  readonly files: string;
  /** The paths that the host has been asked for. */
  readonly requests: string[];
}

/**
 * Playwright's `test`, where `page.goto('./gallery.html')` opens the built playground. Its host is
 * as plain as can be: files in a subfolder, and no CORS headers. An uncaught error fails the test.
 */
export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, use, { project }) => {
      const files = join(project.outputDir, 'playground');
      await buildOnce(files);
      const requests: string[] = [];
      const server = createServer(async (request, response) => {
        const { pathname } = new URL(request.url!, 'http://localhost');
        requests.push(pathname);
        const file = join(files, pathname.slice(FOLDER.length) || 'index.html');
        if (!pathname.startsWith(FOLDER) || !existsSync(file)) return response.writeHead(404).end();
        response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
        return response.end(await readFile(file));
      });
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
      const { port } = server.address() as AddressInfo;
      await use({ url: `http://127.0.0.1:${port}${FOLDER}`, files, requests });
      server.close();
      server.closeAllConnections();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  baseURL: ({ site }, use) => use(site.url),

  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** The parts of the editor's page. */
export function editorOf(page: Page) {
  const code = page.getByRole('textbox', { name: 'Style code' });
  const frame = page.frameLocator('iframe');
  const status = page.getByRole('region', { name: 'Code' }).getByRole('status');
  return {
    code,
    frame,
    status,
    css: page.getByRole('group', { name: 'Compiled CSS' }),
    elements: frame.getByRole('button'),

    async open(url = './'): Promise<void> {
      await page.goto(url);
      await expect(status).toContainText('No errors', { timeout: 30_000 });
    },

    /** Replaces all the code, as a paste would. */
    async write(text: string): Promise<void> {
      await code.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
  };
}
