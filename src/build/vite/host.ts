import { readFile } from 'node:fs/promises';
import type { DevEnvironment, Environment, Plugin, Rollup } from 'vite';
import { MixError } from '../../core/errors.ts';
import { fileOf, SCRIPT, toId } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { transpile } from '../host/transpile.ts';

type Resolved = { readonly id: string; readonly external?: boolean | string } | null;

/** Whether a build is Rolldown's, as from Vite 8, and not Rollup's. */
export function isRolldown({ meta }: Rollup.PluginContext): boolean {
  return 'rolldownVersion' in meta;
}

/** Evaluates through the plugins of a build. */
export function buildHost(context: Rollup.PluginContext): Host {
  return createHost(context.environment, {
    // Rollup's CommonJS plugin loads a package's file before it resolves it. Loading a style file
    // evaluates it, which may wait for this very answer. So under Rollup, Vite's resolver goes first.
    askedLast: !isRolldown(context),
    resolve: (specifier, importer) => context.resolve(specifier, importer),
    load: async (id) => (await context.load({ id })).code ?? undefined,
  });
}

/** Evaluates through the plugins of one environment of a dev server. */
export function devHost(environment: DevEnvironment): Host {
  const plugins = environment.pluginContainer;
  return createHost(environment, {
    resolve(specifier, importer) {
      // Code that went through the plugins imports by URL.
      const id = specifier.replace(/^\/@id\//, '').replace('__x00__', '\0');
      return plugins.resolveId(id, importer);
    },
    async load(id) {
      // Vite's import analysis refuses a module that is not in its graph.
      await environment.moduleGraph.ensureEntryFromUrl(id);
      let loaded = await plugins.load(id);
      // The loader reads scripts itself, so this one has been deleted. If it is back by now, the
      // plugins would compile it for the browser.
      if (loaded == null && SCRIPT.test(id) && id === fileOf(id))
        throw new MixError('This file no longer exists.');
      loaded ??= await readFile(fileOf(id), 'utf8');
      return (await plugins.transform(typeof loaded === 'string' ? loaded : loaded.code, id)).code;
    },
  });
}

/** The names of the plugins that compile JSX for something other than React. */
const JSX_PLUGINS = { solid: 'Solid', 'vite:vue-jsx': 'Vue', 'vite-plugin-qwik': 'Qwik' };

function jsxFrameworkOf(plugins: readonly Plugin[]): string | undefined {
  // With both kinds, each has files of its own. Preact stands in for React.
  if (plugins.some(({ name }) => name.includes('react'))) return undefined;
  return Object.entries(JSX_PLUGINS).find(([key]) => plugins.some(({ name }) => name === key))?.[1];
}

function createHost(
  environment: Environment,
  plugins: {
    readonly askedLast?: boolean;
    resolve(specifier: string, importer: string): Promise<Resolved>;
    load(id: string): Promise<string | undefined>;
  },
): Host {
  const config = environment.getTopLevelConfig();
  const isDev = config.command === 'serve';
  // Not `createIdResolver`: a framework may run another Vite than the one that mixcss imports.
  const resolver = config.createResolver({ external: [], noExternal: true });
  const resolveFile = (specifier: string, importer: string): Promise<string | undefined> =>
    resolver(specifier, importer, false, environment.config.consumer === 'server');
  const constants = Object.fromEntries(
    Object.entries(config.define ?? {}).map(([name, value]: [string, unknown]) => [
      name,
      typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined'),
    ]),
  );

  return {
    root: config.root,
    debugNames: isDev,
    sourceMaps: isDev && Boolean(config.css.devSourcemap),
    scriptMaps: isDev || Boolean(config.build.sourcemap),
    // The server and the client must get the same styles.
    env: { ...config.env, SSR: false },
    defined: Object.keys(constants),
    constants,
    jsxFramework: jsxFrameworkOf(config.plugins),
    isAsset: (file) => config.assetsInclude(file),
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, constants),
    async resolve(specifier, importer) {
      const file = plugins.askedLast ? await resolveFile(specifier, importer) : undefined;
      const resolved: Resolved = file ? { id: file } : await plugins.resolve(specifier, importer);
      // The bundle leaves an external module out, but the evaluator still has to run it.
      const id = resolved?.external ? await resolveFile(specifier, importer) : resolved?.id;
      return id?.startsWith('\0') ? id : id && toId(id);
    },
    async load(id) {
      const code = await plugins.load(id);
      if (code === undefined) throw new MixError(`No plugin turned '${id}' into JavaScript.`);
      return code;
    },
  };
}
