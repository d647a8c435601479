import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { SCRIPT, STYLE_FILE, toId } from '../evaluate/files.ts';
import { NOT_CODE } from '../inline/hints.ts';
import { isSliceable } from '../inline/places.ts';
import type { LoaderOptions } from './context.ts';
import { runId } from './journal.ts';
import { CARRIER, HOT_CLIENT, LOADER } from './requests.ts';
import { vanillaExtractError } from './vanilla-extract.ts';

/** The part of a webpack config that is read or changed. */
export interface WebpackConfig {
  readonly name: string;
  readonly module: { readonly rules: unknown[] };
  readonly plugins: readonly (object | undefined)[];
}

/** What Next.js says of the compiler that a config is for. */
export interface WebpackBuild {
  readonly dir: string;
  readonly dev: boolean;
  readonly isServer: boolean;
  readonly nextRuntime?: string;
  readonly config: { readonly distDir: string; readonly assetPrefix: string };
}

/** Adds the loader to one of the webpack configs of Next.js. */
export function addWebpackRules(
  config: WebpackConfig,
  { dir, dev, isServer, nextRuntime, config: { distDir, assetPrefix } }: WebpackBuild,
  shared: LoaderOptions,
): void {
  if (config.plugins.some((plugin) => plugin?.constructor.name === 'VanillaExtractPlugin'))
    throw vanillaExtractError();
  const runFile = join(dir, distDir, 'cache', `mixcss-${config.name}`);
  mkdirSync(dirname(runFile), { recursive: true });
  writeFileSync(runFile, runId());
  const outputPath = !isServer ? '' : dev || nextRuntime === 'edge' ? '..' : '../..';
  const options: LoaderOptions = {
    ...shared,
    webpack: { runFile, publicPath: `${assetPrefix}/_next/`, outputPath, isHot: dev && !isServer },
  };
  const use = { loader: LOADER, options, ident: 'mixcss' };
  const isStyleFile = (file: string): boolean => STYLE_FILE.test(toId(file));
  config.module.rules.push(
    {
      test: (file: string) => isStyleFile(file) || (SCRIPT.test(file) && isSliceable(toId(file))),
      resourceQuery: { not: [NOT_CODE] },
      enforce: 'pre',
      use,
    },
    // Its CSS counts even in a package that says it has no side effects.
    { test: [isStyleFile, normalize(HOT_CLIENT)], sideEffects: true },
    { test: normalize(CARRIER), enforce: 'pre', use },
  );
}
