import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../../package.json' with { type: 'json' };
import { noDynamicStyle } from './rules/no-dynamic-style.ts';
import { noJoinedStyles } from './rules/no-joined-styles.ts';
import { noUnusedChain } from './rules/no-unused-chain.ts';
import { preferMethod } from './rules/prefer-method.ts';

type RuleName = 'no-unused-chain' | 'no-dynamic-style' | 'no-joined-styles' | 'prefer-method';

interface Plugin extends ESLint.Plugin {
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: {
    /** Turns on all four rules, for the files that the rest of the config lints. */
    readonly recommended: Linter.Config;
  };
}

const recommended: Linter.Config = {
  name: 'mixcss/recommended',
  rules: {
    'mixcss/no-unused-chain': 'error',
    'mixcss/no-dynamic-style': 'error',
    'mixcss/no-joined-styles': 'error',
    'mixcss/prefer-method': 'warn',
  },
};

/**
 * The ESLint plugin. It needs no type information.
 *
 * @example
 * import mixcss from 'mixcss/eslint';
 * export default [mixcss.configs.recommended];
 */
const mixcss: Plugin = {
  meta: { name: manifest.name, version: manifest.version },
  rules: {
    'no-unused-chain': noUnusedChain,
    'no-dynamic-style': noDynamicStyle,
    'no-joined-styles': noJoinedStyles,
    'prefer-method': preferMethod,
  },
  configs: { recommended },
};

recommended.plugins = { mixcss };

export default mixcss;
// A config in CommonJS loads it with `require()`, which returns this export.
export { mixcss as 'module.exports' };
