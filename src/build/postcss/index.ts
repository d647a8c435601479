import type { AtRule, Declaration, Plugin, PluginCreator, Result, Root } from 'postcss';
import { checkOptions } from '../../core/values/arguments.ts';
import { mergeRules } from '../optimise/merge.ts';
import { findMissingTokens } from '../optimise/missing-tokens.ts';
import { checkPassOptions, PASS_OPTIONS, type PassOptions } from '../optimise/options.ts';
import { expandTokens, TOKEN_FUNCTION } from '../optimise/token-function.ts';

export type { PassOptions } from '../optimise/options.ts';

const NAME = 'mixcss/postcss';

/**
 * How bundlers name the CSS of a single style file. Its tokens are likely to be supplied in another
 * file, so missing ones are not reported by default.
 */
const PART_OF_AN_APP = /(?:\.mix|\.vanilla|vanilla\.virtual)\.css(?:\?|$)/;

function expand(declaration: Declaration, options: PassOptions): void {
  if (!declaration.value.includes(TOKEN_FUNCTION)) return;
  // PostCSS strips comments from `value`. The raw text keeps them, and gives the right positions.
  const { prop, value, raws } = declaration;
  const text = raws.value?.value === value ? raws.value.raw : value;
  const offset = prop.length + (raws.between ?? ':').length;
  declaration.value = expandTokens(text, options, (reason, start, end) => {
    throw declaration.error(reason, { index: offset + start, endIndex: offset + end });
  });
}

function checkTokens(root: Root, result: Result, options: PassOptions): void {
  const isPart = PART_OF_AN_APP.test(result.opts.from ?? '');
  const { missingTokens = isPart ? 'off' : 'warn' } = options;
  if (missingTokens === 'off') return;
  const missing = findMissingTokens([root.toString()], options);
  if (missing.length === 0) return;

  const firstUses = new Map<string, Declaration | AtRule>();
  root.walk((node) => {
    if (node.type !== 'decl' && node.type !== 'atrule') return;
    const text = node.type === 'decl' ? node.value : node.params;
    for (const variable of text.match(/--mix[^\s,:)]+/g) ?? [])
      if (!firstUses.has(variable)) firstUses.set(variable, node);
  });
  const nodeOf = (variable: string): Declaration | AtRule | Root => firstUses.get(variable) ?? root;
  if (missingTokens === 'error')
    throw nodeOf(missing[0]!.variable).error(missing.map(({ message }) => message).join('\n'));
  for (const { variable, message } of missing) nodeOf(variable).warn(result, message);
}

/**
 * The PostCSS plugin. It expands `mix-token()`, reports missing tokens, and merges what is repeated
 * among the rules that mixcss made. With Vite, `mix()` takes its place.
 *
 * @example
 * import mixcss from 'mixcss/postcss';
 * export default { plugins: [mixcss({ missingTokens: 'error' })] };
 */
const mixcss: PluginCreator<PassOptions> = Object.assign(
  (options: PassOptions = {}): Plugin => {
    checkOptions(NAME, options, PASS_OPTIONS);
    checkPassOptions(NAME, options);
    return {
      postcssPlugin: NAME,
      // On exit, other plugins have brought in their imports and flattened their nesting.
      OnceExit(root, { result }) {
        root.walkDecls((declaration) => expand(declaration, options));
        checkTokens(root, result, options);
        mergeRules(root);
      },
    };
  },
  { postcss: true as const },
);

export default mixcss;
// Configs that name their plugins load them with `require()`, which returns this export.
export { mixcss as 'module.exports' };
