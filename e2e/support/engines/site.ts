// Serves an app for a `Tab`. A build is kept for the run, so the next engine does not repeat it.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { preview, type InlineConfig } from 'vite';
import { App, readOutput, type Files, type Output } from '../app.ts';

/** An app with a config or a dev server is not shared between engines. */
export interface SiteOptions {
  /** Merged over the test app's Vite config. */
  readonly config?: InlineConfig | undefined;
  /** Serves from the dev server in place of a minified build. */
  readonly dev?: boolean | undefined;
}

export interface Site {
  /** The address of the page that frames the app. */
  readonly url: string;
  readonly output: Output;
  close(): Promise<void>;
}

// The frame is the viewport: it changes size the same way in every engine.
const FRAME = `<!doctype html><script>errors = []</script>
  <body style="margin: 0; overflow: hidden">
  <iframe src="/" width="1280" height="720" style="border: 0"></iframe>`;
const REPORT_ERRORS = `<script>onerror = (message) => void parent.errors.push(message)</script>`;

async function sharedBuild(files: Files): Promise<string> {
  const builds = join(test.info().project.outputDir, 'builds');
  const folder = join(builds, createHash('sha256').update(JSON.stringify(files)).digest('hex'));
  if (existsSync(folder)) return folder;
  const app = await App.create(files);
  try {
    await app.build();
    await mkdir(builds, { recursive: true });
    await rename(join(app.root, 'dist'), folder).catch((error: unknown) => {
      // Another worker may have been first.
      if (!existsSync(folder)) throw error;
    });
    return folder;
  } finally {
    await app.close();
  }
}

export async function serve(appFiles: Files, { config, dev }: SiteOptions): Promise<Site> {
  const files = {
    ...appFiles,
    'index.html': appFiles['index.html'] + REPORT_ERRORS,
    'public/frame.html': FRAME,
  };
  if (config || dev) {
    const app = await App.create(files, config);
    try {
      const output = dev ? { css: '', js: '' } : await app.build();
      const url = `${await (dev ? app.dev() : app.preview())}frame.html`;
      return { url, output, close: () => app.close() };
    } catch (error) {
      await app.close();
      throw error;
    }
  }
  const outDir = await sharedBuild(files);
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = `${server.resolvedUrls!.local[0]}frame.html`;
  return { url, output: await readOutput(outDir), close: () => server.close() };
}
