import { posix } from 'node:path';
import { STYLE_FILE } from '../evaluate/files.ts';
import { HINTS, NAMES_PACKAGE } from '../inline/hints.ts';
import type { LoaderOptions } from './context.ts';
import { CARRIER, LOADER, URL_QUERY } from './requests.ts';
import { vanillaExtractError } from './vanilla-extract.ts';

/** Turbopack's rules, by glob. */
export type Rules = Readonly<Record<string, unknown>>;

/** The user's rules with ours before them, as chains must be compiled before Babel sees them. */
export function turbopackRules(theirs: Rules, options: LoaderOptions): Rules {
  if ('vanilla.virtual.css' in theirs) throw vanillaExtractError();
  const loaders = [{ loader: LOADER, options }];
  const mayHoldStyles = [
    { path: STYLE_FILE },
    { content: NAMES_PACKAGE },
    { all: [{ not: 'foreign' }, { any: HINTS.map((content) => ({ content })) }] },
  ];
  // Rules that share a glob would share a place in the order, so each of ours has an unusual one.
  return {
    '{*,mixcss-asset}': { condition: { query: URL_QUERY }, type: 'asset' },
    [posix.basename(CARRIER)]: { loaders },
    '{*.js,*.jsx,*.mjs,*.ts,*.tsx,*.mts}': { condition: { any: mayHoldStyles }, loaders },
    ...theirs,
  };
}
