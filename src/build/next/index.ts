import { invalid } from '../../core/errors.ts';
import { checkOptions } from '../../core/values/arguments.ts';
import { checkPassOptions, PASS_OPTIONS, type PassOptions } from '../optimise/options.ts';
import type { Build } from './checks.ts';
import type { LoaderOptions } from './context.ts';
import { startRun } from './journal.ts';
import { styleLibraries } from './libraries.ts';
import { report } from './report.ts';
import { checkRequirements } from './requirements.ts';
import { turbopackRules, type Rules } from './turbopack.ts';
import { addWebpackRules, type WebpackBuild, type WebpackConfig } from './webpack.ts';

/** The part of a Next.js config that is read or changed. */
interface Settings {
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly compiler?: {
    readonly define?: Readonly<Record<string, unknown>>;
    readonly runAfterProductionCompile?: (build: Build) => Promise<void>;
  };
  readonly experimental?: {
    readonly useLightningcss?: boolean;
    readonly lightningCssFeatures?: Partial<Record<'include' | 'exclude', readonly string[]>>;
  };
  readonly transpilePackages?: readonly string[];
  readonly serverExternalPackages?: readonly string[];
  readonly turbopack?: { readonly rules?: Rules };
  readonly webpack?: ((config: WebpackConfig, build: WebpackBuild) => WebpackConfig) | null;
}

/**
 * Adds mixcss to a Next.js config, for Turbopack and webpack. It runs `*.css.ts` files, and the
 * stylers in other scripts, at build time, and leaves class names and static CSS. The config may
 * be an object, a promise of one, or a function that gives one. `options` set up the check for
 * missing tokens.
 *
 * @example
 * import { withMix } from 'mixcss/next';
 * export default withMix({ reactStrictMode: true });
 */
export function withMix<Config extends object = object>(
  config: Config = {} as Config,
  options: PassOptions = {},
): Config {
  checkOptions('withMix', options, PASS_OPTIONS);
  checkPassOptions('withMix', options);
  const again = (result: object): object => withMix(result, options);
  if (typeof config === 'function')
    return ((...args: unknown[]) => again(Reflect.apply(config, undefined, args))) as Config;
  if (config instanceof Promise) return config.then(again) as Config;
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw invalid('withMix', config, 'a Next.js config');
  checkRequirements(process.cwd());
  startRun();
  return { ...config, ...additions(config, options), ...keepLightDark(config) };
}

function additions(settings: Settings, passOptions: PassOptions): Settings {
  const { transpilePackages = [], serverExternalPackages = [] } = settings;
  const { compiler, turbopack, webpack } = settings;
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
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        const { checkBuild } = await import('./checks.ts');
        await checkBuild(build, options, passOptions).catch(report);
        await compiler?.runAfterProductionCompile?.(build);
      },
    },
  };
}

/** Lightning CSS would turn `light-dark()` into variables, which resolve where a token is set. */
function keepLightDark({ experimental }: Settings): Settings {
  const features = experimental?.lightningCssFeatures;
  // Next.js warns of this setting where Lightning CSS does not run.
  const isUsed = process.env.TURBOPACK || experimental?.useLightningcss;
  if (!isUsed || features?.include?.includes('light-dark')) return {};
  const exclude = [...(features?.exclude ?? []), 'light-dark'];
  return { experimental: { ...experimental, lightningCssFeatures: { ...features, exclude } } };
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
