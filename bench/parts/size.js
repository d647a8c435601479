import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { record } from '../apps.js';

/** The kB of an app's build. Each file is compressed by itself, as a server would. */
export function measureSize(app) {
  const dist = join(app.folder, 'dist');
  const kilobytes = (pattern, encode) =>
    readdirSync(dist, { recursive: true })
      .filter((name) => pattern.test(name))
      .reduce((sum, name) => sum + encode(readFileSync(join(dist, name))).length, 0) / 1000;
  record(app, {
    css: kilobytes(/\.css$/, (bytes) => bytes),
    gzip: kilobytes(/\.(css|js)$/, gzipSync),
  });
}
