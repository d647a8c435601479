import { join, relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { repository } from '../../tooling/sources.ts';
import { renderManual, type Manual } from '../manual/build/render.ts';

const FOLDER = join(repository, 'playground/manual');
const SOURCES = [join(repository, 'README.md'), join(repository, 'docs')];

/** Serves and builds the README and docs/ as the pages under manual/. */
export function manual(): Plugin[] {
  const pages = new Map<string, string>();
  let built: Manual;

  const build: Plugin = {
    name: 'playground:manual',
    apply: 'build',
    enforce: 'pre',
    async config() {
      built = await renderManual((file) => normalizePath(relative(FOLDER, file)));
      for (const [name, html] of built.pages) pages.set(normalizePath(join(FOLDER, name)), html);
      return { build: { rolldownOptions: { input: [...pages.keys()] } } };
    },
    resolveId: (id) => (pages.has(id) ? id : undefined),
    load: (id) => pages.get(id),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'manual/search.json', source: built.search });
    },
  };

  const serve: Plugin = {
    name: 'playground:manual-server',
    apply: 'serve',
    config: () => ({ optimizeDeps: { include: ['minisearch'] } }),
    configureServer(server) {
      let latest: Promise<Manual> | undefined;
      server.watcher.add(SOURCES).on('all', (_, file) => {
        if (!latest || !SOURCES.some((source) => file.startsWith(source))) return;
        latest = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use('/manual', async ({ url = '', originalUrl }, response, next) => {
        // The pages' links are relative, so they need the slash.
        if (originalUrl === '/manual')
          return response.writeHead(302, { Location: '/manual/' }).end();
        const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
        if (!/\.html$|^search\.json$/.test(name)) return next();
        try {
          const manual = await (latest ??= renderManual((file) => `/@fs/${normalizePath(file)}`));
          if (name === 'search.json') return response.end(manual.search);
          const html = manual.pages.get(name);
          if (!html) return next();
          response.setHeader('Content-Type', 'text/html');
          return response.end(await server.transformIndexHtml(`/manual/${name}`, html));
        } catch (error) {
          return next(error);
        }
      });
    },
  };

  return [build, serve];
}
