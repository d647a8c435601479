import { posix } from 'node:path';
import * as vite from 'vite';
import { MixError } from '../../core/errors.ts';
import type { Host } from '../evaluate/host.ts';
import { transpile } from '../host/transpile.ts';
import type { LoaderOptions } from './context.ts';

/** Finds the module that `importer` means by `specifier`. */
export type Resolver = Host['resolve'];

/** What Next.js imports as an object, not as a URL. */
const IMAGE = /\.(?:png|jpe?g|gif|svg|ico|webp|avif|bmp)$/i;
const OTHER_ASSET = /\.(?:apng|jfif|cur|jxl|woff2?|eot|[ot]tf|mp4|webm|mp3|ogg|wav|pdf)$/i;
const IMAGE_ID = /^\0(.*)\.image$/s;

/** Evaluates with the bundler's resolver, and with the transpiler that Vite ships. */
export function createHost(
  root: string,
  constants: LoaderOptions['constants'],
  resolve: Resolver,
): Host {
  const isDev = process.env.NODE_ENV === 'development';
  const publicNames = Object.keys(process.env).filter((name) => name.startsWith('NEXT_PUBLIC_'));
  const resolvePackage = ownResolver(root);

  return {
    root,
    debugNames: isDev,
    // Equal styles have one class, and only a host that sees them all could tell when that matters.
    atomicInBuilds: true,
    sourceMaps: false,
    env: { MODE: process.env.NODE_ENV, DEV: isDev, PROD: !isDev, SSR: false },
    defined: [...Object.keys(constants), ...publicNames.map((name) => `process.env.${name}`)],
    isAsset: (file) => IMAGE.test(file) || OTHER_ASSET.test(file),
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, constants),
    async resolve(specifier, importer) {
      if (IMAGE_ID.test(importer)) return specifier;
      if (specifier.startsWith('next/font/')) throw fontError(specifier);
      // Both only mark the side that a module belongs to. Styles belong to neither.
      if (specifier === 'server-only' || specifier === 'client-only') return `\0${specifier}`;
      // Next.js gives each layer a React of its own, and that of the server lacks the hooks.
      if (/^(?:react|react-dom|next)(?:\/|$)/.test(specifier))
        return resolvePackage(specifier, importer);
      let id = await resolve(specifier, importer);
      // Turbopack names no file for a package that the server loads with Node.
      if (!/^[./]/.test(specifier)) id ??= await resolvePackage(specifier, importer);
      // A library of styles is written for any bundler, and so expects a URL.
      return id && IMAGE.test(id) && !importer.includes('/node_modules/') ? `\0${id}.image` : id;
    },
    async load(id) {
      const [, image] = IMAGE_ID.exec(id) ?? [];
      if (image !== undefined) return imageModule(image);
      if (id.startsWith('\0')) return '';
      throw new MixError(
        `Styles cannot import this kind of file, as no loader of Next.js runs on it here. ` +
          `Import a script, JSON or an asset, or add ?raw for its text.`,
      );
    },
  };
}

/** Resolves with no help from Next.js. `require.resolve` would miss a package with only ES modules. */
export function ownResolver(root: string): Resolver {
  let resolver: Promise<vite.ResolveFn> | undefined;
  const create = async (): Promise<vite.ResolveFn> => {
    const settings: vite.InlineConfig = {
      root,
      configFile: false,
      envDir: false,
      ssr: {},
      css: { postcss: {} },
      resolve: 'rolldownVersion' in vite ? { tsconfigPaths: true } : {},
    };
    const config = await vite.resolveConfig(settings, 'build');
    return config.createResolver({ external: [], noExternal: true });
  };
  return async (specifier, importer) =>
    (await (resolver ??= create()))(specifier, importer, false, true);
}

/** An image as Next.js gives it, with its URL in `src`. In a template, it stands for that URL. */
function imageModule(file: string): string {
  const reason = `Of the image ${posix.basename(file)}, a style can read only 'src'.`;
  return `import src from ${JSON.stringify(`${file}?url`)};
    const unknown = { get() { throw new Error(${JSON.stringify(reason)}); } };
    export default Object.defineProperties({ src }, {
      [Symbol.toPrimitive]: { value: () => src }, width: unknown, height: unknown, blurDataURL: unknown,
    });`;
}

function fontError(specifier: string): MixError {
  return new MixError(
    `'${specifier}' works only in the app's own code, and a style depends on this file. Give the ` +
      `font a variable, such as { variable: '--font-body' }, put its class on <html>, and write ` +
      `fontFamily('var(--font-body)').`,
  );
}
