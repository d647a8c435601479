import type { Rule } from 'eslint';
import type { Node } from '../build/inline/ast.ts';
import type { Module } from '../build/inline/module.ts';
import type { Meaning } from './engine.ts';
import { meaningsFor } from './meaning.ts';
import { moduleOf, walk } from './script.ts';

/** A file as a rule sees it. */
export interface Linted {
  readonly context: Rule.RuleContext;
  readonly module: Module;
  /** What an expression of this file, or of the module `where`, is known to be. */
  meaningOf(node: Node, where?: Module): Meaning | undefined;
}

/** A rule that looks at each node of a file. A file that imports nothing has no styles. */
export function ruleOver(
  meta: Rule.RuleMetaData,
  visit: (node: Node, file: Linted) => void,
): Rule.RuleModule {
  return {
    meta: { schema: [], ...meta },
    create: (context) => ({
      Program() {
        if (!/\bimport\b/.test(context.sourceCode.text)) return;
        const module = moduleOf(context);
        const meanings = meaningsFor(module);
        const file: Linted = {
          context,
          module,
          meaningOf: (node, where = module) => meanings.of(where, node),
        };
        walk(module.parsed.program, (node) => visit(node, file));
      },
    }),
  };
}
