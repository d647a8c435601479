import { resolve } from 'node:path';
import type { ConfigEnv, Plugin, ResolvedConfig, UserConfig } from 'vite';
import { crawlFrameworkPkgs, findDepPkgJsonPath } from 'vitefu';
import { MixError } from '../../core/errors.ts';
import { shipsStyles } from '../evaluate/packages.ts';
import { STYLESHEET_ID } from '../host/modules.ts';

/** Keeps packages with style files in the plugin's reach: not pre-bundled, and not external. */
export async function configure(user: UserConfig, { command }: ConfigEnv): Promise<UserConfig> {
  const root = resolve(user.root ?? '.');
  const { optimizeDeps, ssr } = await crawlFrameworkPkgs({
    root,
    isBuild: command === 'build',
    viteUserConfig: user,
    // The dependencies of mixcss itself never reach the app, so they need no crawling.
    isFrameworkPkgByName: (name) => (name === 'mixcss' ? false : undefined),
    isFrameworkPkgByJson: shipsStyles,
  });
  // A build pre-bundles nothing, so it need not look.
  const hasReact = command === 'serve' && (await findDepPkgJsonPath('react', root));
  const choseMaps = (user.dev?.sourcemap ?? user.css?.devSourcemap) !== undefined;
  const noExternal = ['mixcss', ...ssr.noExternal];
  return {
    dev: choseMaps ? {} : { sourcemap: { js: true, css: true } },
    optimizeDeps: {
      include: [
        ...optimizeDeps.include.filter((path) => !/> (?:mixcss|@vanilla-extract\/css)$/.test(path)),
        // The widgets and style libraries import these. Vite would not find that out, as it does
        // not scan the packages that it excludes.
        ...(hasReact ? ['react', 'react/jsx-runtime'] : []),
      ],
      exclude: ['mixcss', '@vanilla-extract/css', ...optimizeDeps.exclude],
    },
    resolve: { noExternal },
    ssr: { noExternal, external: ssr.external.filter((name) => name !== 'mixcss') },
  };
}

/**
 * React's plugin has Vite 8 read as a script whatever its `include` matches, and with a glob that
 * can be the CSS of `Card.tsx` too. This runs after that plugin has had its say.
 */
export function keepCssFromReact(): Plugin {
  return {
    name: 'mixcss:not-jsx',
    config: {
      order: 'post',
      handler: ({ oxc }) =>
        oxc && oxc.jsxRefreshInclude ? { oxc: { jsxRefreshExclude: [STYLESHEET_ID] } } : undefined,
    },
  };
}

/** Refuses a Vite from before environments. A framework may bring one, whatever is installed beside it. */
export function refuseOldVite(config: ResolvedConfig): void {
  if (config.environments) return;
  const reason =
    `mix() needs Vite 6 or later, and this is an older one. Update Vite, or the framework that ` +
    `brings it. Until then, vanilla-extract's plugin compiles style files, in place of mix().`;
  throw new MixError(reason);
}

/** Refuses vanilla-extract's own plugin, which would compile the same files. */
export function refuseVanillaExtractPlugin({ plugins }: ResolvedConfig): void {
  if (!plugins.some(({ name }) => /^(?:vite-plugin-)?vanilla-extract$/.test(name))) return;
  const reason =
    `mix(): remove vanillaExtractPlugin() from your Vite config. mix() compiles every .css.ts ` +
    `file, those that use vanilla-extract's API too.`;
  throw new MixError(reason);
}

/** Vite warns against `css.devSourcemap` in a config, but its older releases read nothing else. */
export function shareSourceMapSetting({ css, dev }: ResolvedConfig): void {
  const sourcemap = dev.sourcemap as boolean | { css?: boolean };
  css.devSourcemap ||= sourcemap === true || (sourcemap !== false && sourcemap.css === true);
}
