import { posix } from 'node:path';
import { resolveConfig, type ResolveFn } from 'vite';
import { MixError } from '../../core/errors.ts';
import { fileOf, toId } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { transpile } from '../host/transpile.ts';
import type { LoaderContext } from './context.ts';

const ASSET =
  /\.(?:a?png|jpe?g|jfif|gif|svg|ico|webp|avif|bmp|cur|jxl|woff2?|eot|[ot]tf|mp4|webm|mp3|ogg|wav|pdf)$/i;

/** The same for every layer of the app, as server and client must get the same styles. */
const RESOLVE_OPTIONS = {
  conditionNames: ['node', 'module', 'import', 'default'],
  mainFields: ['module', 'main'],
  aliasFields: [],
};

/** Asks the bundler where an import leads, which also makes it watch that answer. */
export async function resolveImport(
  context: LoaderContext,
  specifier: string,
  folder: string,
): Promise<string | undefined> {
  const request = fileOf(specifier);
  const found = await context
    .getResolve(RESOLVE_OPTIONS)(folder, request)
    .catch(() => undefined);
  return found ? toId(found).replaceAll('\0#', '#') + specifier.slice(request.length) : undefined;
}

/** Evaluates with the bundler's resolver, and with the transpiler that Vite ships. */
export function createHost(
  context: LoaderContext,
  resolve: (specifier: string, folder: string) => Promise<string | undefined>,
): Host {
  const root = toId(context.rootContext);
  const isDev = process.env.NODE_ENV === 'development';
  const { constants } = context.getOptions();
  const publicNames = Object.keys(process.env).filter((name) => name.startsWith('NEXT_PUBLIC_'));
  let packages: Promise<ResolveFn> | undefined;
  const resolvePackage = async (specifier: string, importer: string): Promise<string | undefined> =>
    (await (packages ??= packageResolver(root)))(specifier, importer, false, true);

  return {
    root,
    debugNames: isDev,
    // Equal styles have one class, and only a host that sees them all could tell when that matters.
    atomicInBuilds: true,
    sourceMaps: false,
    env: { MODE: process.env.NODE_ENV, DEV: isDev, PROD: !isDev, SSR: false },
    defined: [...Object.keys(constants), ...publicNames.map((name) => `process.env.${name}`)],
    isAsset: (file) => ASSET.test(file),
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, constants),
    async resolve(specifier, importer) {
      if (specifier.startsWith('next/font/')) throw fontError(specifier);
      // Both only mark the side that a module belongs to. Styles belong to neither.
      if (specifier === 'server-only' || specifier === 'client-only') return `\0${specifier}`;
      // Next.js gives each layer a React of its own, and that of the server lacks the hooks.
      if (/^(?:react|react-dom|next)(?:\/|$)/.test(specifier))
        return resolvePackage(specifier, importer);
      const id = await resolve(specifier, posix.dirname(importer));
      // Turbopack names no file for a package that the server loads with Node.
      return id ?? (/^[./]/.test(specifier) ? undefined : resolvePackage(specifier, importer));
    },
    async load(id) {
      if (id.startsWith('\0')) return '';
      throw new MixError(
        `Styles cannot import this kind of file, as no loader of Next.js runs on it here. ` +
          `Import a script, JSON or an asset, or add ?raw for its text.`,
      );
    },
  };
}

/** Finds packages as Node does, those with only an ES module too, which `require.resolve` misses. */
async function packageResolver(root: string): Promise<ResolveFn> {
  const settings = { root, configFile: false, envDir: false, publicDir: false } as const;
  const config = await resolveConfig({ ...settings, ssr: {}, css: { postcss: {} } }, 'build');
  return config.createResolver({ external: [], noExternal: true });
}

function fontError(specifier: string): MixError {
  return new MixError(
    `'${specifier}' works only in the app's own code, and a style depends on this file. Give the ` +
      `font a variable, such as { variable: '--font-body' }, put its class on <html>, and write ` +
      `fontFamily('var(--font-body)').`,
  );
}
