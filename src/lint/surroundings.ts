import { STYLE_FILE } from '../build/evaluate/files.ts';
import { contains, isFunction, keyOf, type Node } from '../build/inline/ast.ts';
import type { Meaning as ImportMeaning } from '../build/inline/facts.ts';
import { IGNORED } from '../build/inline/hints.ts';
import type { Module } from '../build/inline/module.ts';
import { helpersIn, type Knowledge } from '../build/inline/refusals.ts';
import type { Binding } from '../build/inline/scopes.ts';
import { kindOf, type Leaf } from '../build/inline/values.ts';
import { ENGINE } from '../build/inline/vocabulary.ts';
import * as api from '../core/api/index.ts';
import type { Meaning } from './engine.ts';
import { remembered, type Meanings } from './meaning.ts';

const ENGINE_NAMES = new Map<unknown, string>(
  Object.entries(api).map(([name, value]) => [value, name]),
);

/** Matches the one way in which a function that is written in a style file reaches the app. */
const SHIPS_FUNCTIONS = /\baddFunctionSerializer\b/;

/** How deep in an imported object a styler is looked for. It also ends a circle. */
const MAX_DEPTH = 4;

/** Tells the compiler's analysis what imports are. A build runs them, and this only reads them. */
export class Surroundings {
  readonly #meanings: Meanings;
  readonly #defined: readonly string[];
  readonly #helpers = new Map<Module, readonly Node[] | undefined>();

  constructor(meanings: Meanings, defined: readonly string[]) {
    this.#meanings = meanings;
    this.#defined = defined;
  }

  /** What is known of `module` beside its own code. */
  knowledgeOf(module: Module): Knowledge {
    return {
      defined: this.#defined,
      meaningOf: (binding) => this.#importOf(module, binding),
      standInFor: (node) => standInFor(this.#meanings.of(module, node)),
    };
  }

  #importOf(module: Module, binding: Binding): ImportMeaning | undefined {
    // A file that is not compiled exports real stylers, which work in the app.
    const from = this.#meanings.moduleAt(module, binding.imported!.specifier);
    if (from && IGNORED.test(from.text)) return undefined;
    const meaning = this.#meanings.ofBinding(module, binding);
    const name = meaning?.kind === 'value' && ENGINE_NAMES.get(meaning.value);
    if (name) return { specifier: ENGINE, name };
    const leaves = this.#leavesOf(meaning, binding.node, []);
    return leaves.length > 0 ? leaves : undefined;
  }

  #leavesOf(meaning: Meaning | undefined, at: Node, path: readonly string[]): Leaf[] {
    if (!meaning || path.length > MAX_DEPTH) return [];
    if (meaning.kind === 'styler')
      return [{ path, kind: meaning.isFactory ? 'factory' : 'styler' }];
    if (meaning.kind === 'value')
      return kindOf(meaning.value) === 'live' ? [{ path, kind: 'live' }] : [];
    if (meaning.kind === 'code' && this.#isHelper(meaning)) return [{ path, kind: 'function' }];
    return keysOf(meaning).flatMap((key) =>
      this.#leavesOf(this.#meanings.ofMember(meaning, key, at), at, [...path, key]),
    );
  }

  /** A script's function may be the app's own even if it gives a style, so its plan has to tell. */
  #isHelper(callee: Meaning & { kind: 'code' }): boolean {
    const { module, node } = callee;
    if (STYLE_FILE.test(module.file)) return isFunction(node) && !SHIPS_FUNCTIONS.test(module.text);
    const kind = this.#meanings.ofCall(callee, node)?.kind;
    if ((kind !== 'styler' && kind !== 'class') || IGNORED.test(module.text)) return false;
    const helpers = remembered(this.#helpers, module, () =>
      helpersIn(module, this.knowledgeOf(module)),
    );
    return helpers?.some((helper) => contains(helper, node)) ?? false;
  }
}

function standInFor(meaning: Meaning | undefined): unknown {
  if (meaning?.kind === 'method') return () => api.$box;
  return meaning?.kind === 'styler' && !meaning.isFactory ? api.$box : undefined;
}

function keysOf(meaning: Meaning): string[] {
  if (meaning.kind === 'namespace') return [...meaning.module.exports.keys()];
  const node = meaning.kind === 'code' ? meaning.node : undefined;
  if (node?.type === 'ArrayExpression') return Object.keys(node.elements);
  return node?.type === 'ObjectExpression'
    ? node.properties.flatMap((each) => keyOf(each) ?? [])
    : [];
}
