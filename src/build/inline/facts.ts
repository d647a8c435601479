import { PLAIN_WIDGETS, type InlineUse } from '../../core/api/inline.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { consumerOf, contains, inner, propertyOf, rootOf, type Node } from './ast.ts';
import type { Constants } from './constants.ts';
import { initOf, type Module, type Problem } from './module.ts';
import type { Binding, Imported } from './scopes.ts';
import type { ValueKind } from './values.ts';
import { API, ENGINE, REACT } from './vocabulary.ts';

/** What an import is: one of the package's own exports, or something of a kind. */
export interface Meaning {
  readonly own?: Imported | undefined;
  readonly kind?: ValueKind | undefined;
}

/** What is known of a module's names and code. It only ever grows. */
export class Facts {
  readonly module: Module;
  readonly constants: Constants;
  /** The imports that are the package's own exports. */
  readonly own = new Map<Binding, Imported>();
  /** The imports and declarations that hold something of the engine's. */
  readonly kinds = new Map<Binding, ValueKind>();
  /** Functions that run only at build time, each with the reason. */
  readonly helpers = new Map<Binding, Problem>();
  /** Constants that hold a choice. In the app, each holds the number of its outcome. */
  readonly choices = new Set<Binding>();
  /** Code that has to run at build time though it is no chain, with the error if it cannot. */
  readonly widened: Map<Node, Problem | undefined> = new Map();
  #upgrades = 0;

  constructor(module: Module, constants: Constants) {
    this.module = module;
    this.constants = constants;
  }

  /** A number that rises with each new fact. */
  get count(): number {
    return this.#upgrades + this.helpers.size + this.choices.size + this.widened.size;
  }

  learnImport(binding: Binding, { own, kind }: Meaning): void {
    if (own) this.own.set(binding, own);
    const known = own ? kindOfOwn(own) : kind;
    if (known) this.learnKind(binding, known);
  }

  learnKind(binding: Binding, kind: ValueKind): void {
    if (this.isBuildOnly(binding) || this.kinds.get(binding) === kind) return;
    this.kinds.set(binding, kind);
    this.#upgrades++;
  }

  /** Whether a declaration or an import has no value in the app. */
  isBuildOnly(binding: Binding | undefined): boolean {
    return (this.kinds.get(binding!) ?? 'live') !== 'live';
  }

  isInHelper(node: Node): boolean {
    for (const helper of this.helpers.keys()) if (contains(helper.node, node)) return true;
    return false;
  }

  /** The package's function that `node` calls, or `''`. */
  calledName(node: Node): string {
    return (node.type === 'CallExpression' && this.#ownAt(node.callee)?.name) || '';
  }

  /** The plain widget that a tag stands for. */
  widgetOf(tag: Node): InlineUse | undefined {
    const { specifier, name = '' } = this.#ownAt(tag) ?? {};
    return specifier === REACT && PLAIN_WIDGETS.includes(name) ? (name as InlineUse) : undefined;
  }

  /** Whether `node` makes rules that apply with no class, or calls a helper only for its rules. */
  makesGlobalRules(node: Node): boolean {
    if (node.type !== 'CallExpression') return false;
    const name = this.calledName(node);
    if (name === 'MixScope' || name === 'defineTheme')
      return propertyOf(node.arguments.at(-1), 'selector') !== undefined;
    const isHelper = this.kinds.get(this.module.bindingAt(rootOf(node))!) === 'function';
    return name === 'globalCss' || (isHelper && consumerOf(node).type === 'ExpressionStatement');
  }

  /** The `widgetBuilder` property of a `mixWidget` call, if it is a function of the user's. */
  builderOf(node: Node): Node | undefined {
    if (node.type !== 'CallExpression' || this.calledName(node) !== 'mixWidget') return undefined;
    const property = propertyOf(node.arguments[1], 'widgetBuilder');
    if (!property) return undefined;
    const variable = this.module.bindingAt(property.value);
    const { type } = inner((variable && initOf(variable.node)) ?? property.value);
    const isName = /Literal$|^Conditional/.test(type) || (type === 'Identifier' && !variable);
    return isName ? undefined : property;
  }

  #ownAt(node: Node): Imported | undefined {
    return this.own.get(this.module.bindingAt(node)!);
  }
}

function kindOfOwn({ specifier, name }: Imported): ValueKind | undefined {
  if (specifier !== ENGINE) return name === 'mixWidget' ? 'factory' : undefined;
  if (name === '*') return 'record';
  return isStyler(API[name]) ? 'styler' : 'factory';
}
