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
    firstRoute: app.workload.routes && firstRouteSize(dist),
  });
}

/** The gzip kB that a visit to the first route loads. */
function firstRouteSize(dist) {
  const manifest = JSON.parse(readFileSync(join(dist, '.vite/manifest.json'), 'utf8'));
  const keys = new Set(['index.html', 'src/route0.ts']);
  for (const key of keys) for (const other of manifest[key].imports ?? []) keys.add(other);
  const files = new Set(
    [...keys].flatMap((key) => [manifest[key].file, ...(manifest[key].css ?? [])]),
  );
  return (
    [...files].reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0) /
    1000
  );
}
