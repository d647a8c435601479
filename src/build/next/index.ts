import { randomUUID } from 'node:crypto';
import { invalid } from '../../core/errors.ts';
import { RUN_VARIABLE, type LoaderOptions } from './context.ts';
import { styleLibraries } from './libraries.ts';
import { turbopackRules, type Rules } from './turbopack.ts';
import { addWebpackRules, type WebpackBuild, type WebpackConfig } from './webpack.ts';

/** The part of a Next.js config that is read or changed. */
interface Settings {
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly compiler?: { readonly define?: Readonly<Record<string, unknown>> };
  readonly transpilePackages?: readonly string[];
  readonly serverExternalPackages?: readonly string[];
  readonly turbopack?: { readonly rules?: Rules };
  readonly webpack?: ((config: WebpackConfig, build: WebpackBuild) => WebpackConfig) | null;
}

/**
 * Adds mixcss to a Next.js config, for Turbopack and webpack. It runs `*.css.ts` files, and the
 * stylers in other scripts, at build time, and leaves class names and static CSS. The config may
 * be an object, a promise of one, or a function that gives one.
 *
 * @example
 * import { withMix } from 'mixcss/next';
 * export default withMix({ reactStrictMode: true });
 */
export function withMix<Config extends object = object>(config: Config = {} as Config): Config {
  if (typeof config === 'function')
    return ((...args: unknown[]) =>
      withMix(Reflect.apply(config, undefined, args) as object)) as Config;
  if (config instanceof Promise) return config.then(withMix) as Config;
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw invalid('withMix', config, 'a Next.js config');
  return { ...config, ...additions(config) };
}

function additions(settings: Settings): Settings {
  const { transpilePackages = [], serverExternalPackages = [], turbopack, webpack } = settings;
  process.env[RUN_VARIABLE] ??= randomUUID();
  const options: LoaderOptions = { constants: constantsOf(settings) };
  // The server would leave these to Node, where no loader runs.
  const libraries = styleLibraries(process.cwd()).filter(
    (name) => !serverExternalPackages.includes(name),
  );
  return {
    transpilePackages: [...new Set([...transpilePackages, ...libraries])],
    turbopack: { ...turbopack, rules: turbopackRules(turbopack?.rules ?? {}, options) },
    webpack(config, build) {
      const result = webpack ? webpack(config, build) : config;
      addWebpackRules(result, build, options);
      return result;
    },
  };
}

function constantsOf({ env = {}, compiler }: Settings): Record<string, string> {
  const values = [
    ...Object.entries(env).map(([name, value]) => [`process.env.${name}`, value] as const),
    ...Object.entries(compiler?.define ?? {}),
  ];
  return Object.fromEntries(
    values.map(([name, value]) => [name, JSON.stringify(value) ?? 'undefined']),
  );
}
