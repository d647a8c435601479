import { PLAIN_WIDGETS, WIDGETS_WITH_LOOKS, type InlineUse } from '../../core/api/inline.ts';
import {
  consumerOf,
  contains,
  inner,
  keyOf,
  propertyOf,
  rootOf,
  type Node,
  type NodeOf,
} from './ast.ts';
import type { Choices } from './choices.ts';
import type { End } from './flow.ts';
import { assignmentOf, type Constants } from './constants.ts';
import { hasChild } from './helpers.ts';
import { initOf, type Module, type Problem } from './module.ts';
import { isFromPackage, type Binding, type Imported } from './scopes.ts';
import { kindOf, type Leaf, type ValueKind } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';

/** What an import is: one of the package's own exports, or something with these parts. */
export type Meaning = Imported | readonly Leaf[];

/** Code that has to run at build time, with the kind of its value where that is known. */
export interface Seed {
  readonly node: Node;
  readonly kind?: ValueKind | undefined;
  /** Why a function in it cannot ship. It is the error if that function ends up in the app. */
  readonly cause?: Problem | undefined;
}

/** Code that runs at build time, and leaves its value behind. */
export interface Site extends Seed, Choices {
  /** The properties that stay in the app: see `keptIn`. */
  readonly kept: readonly Node[];
  /** What the app does with its value. */
  ends?: readonly End[];
}

/** What is known of a module's names and code. It only ever grows. */
export class Facts {
  readonly module: Module;
  readonly constants: Constants;
  /** The imports that are the package's own exports. */
  readonly own = new Map<Binding, Imported>();
  /** The imports and declarations that have no value in the app. */
  readonly kinds = new Map<Binding, ValueKind>();
  /** The imports that have one, with something of the engine's in it. */
  readonly holders = new Map<Binding, readonly Leaf[]>();
  /** Functions, classes and namespaces that run only at build time, each with the reason. */
  readonly helpers = new Map<Binding, Problem>();
  /** Constants that hold a choice. In the app, each holds the number of its outcome. */
  readonly choices = new Set<Binding>();
  /** The seeds beside the uses of names in `kinds`. */
  readonly seeds: Map<Node, Seed> = new Map();

  constructor(module: Module, constants: Constants) {
    this.module = module;
    this.constants = constants;
  }

  /** A number that rises with each new fact. */
  get count(): number {
    return this.kinds.size + this.choices.size + this.seeds.size;
  }

  learnImport(binding: Binding, meaning: Meaning): void {
    if ('name' in meaning) this.own.set(binding, meaning);
    const leaves = 'name' in meaning ? leavesOfOwn(meaning) : meaning;
    const whole = leaves.find(({ path, kind }) => path.length === 0 && kind !== 'live');
    if (whole) this.kinds.set(binding, whole.kind);
    else if (leaves.length > 0) this.holders.set(binding, leaves);
  }

  /** Notes a seed, unless there is one at its place. */
  plant(seed: Seed): undefined {
    if (!this.seeds.has(seed.node)) this.seeds.set(seed.node, seed);
  }

  /** Whether a declaration or an import has no value in the app. */
  isBuildOnly(binding: Binding | undefined): boolean {
    return this.kinds.has(binding!);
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

  /** The properties in a call that are the app's own: a scope's child, or a widget's component. */
  keptIn(node: Node): Node[] {
    const name = this.calledName(node);
    const find = (index: number, keys: string[]): NodeOf<'Property'>[] =>
      keys
        .flatMap(
          (key) => propertyOf((node as NodeOf<'CallExpression'>).arguments[index], key) ?? [],
        )
        .sort((a, b) => a.start - b.start);
    if (name === 'MixScope')
      return hasChild(node as NodeOf<'CallExpression'>)
        ? find(0, ['child', 'children', 'key'])
        : [];
    if (name !== 'mixWidget') return [];
    return find(1, ['widgetBuilder', 'as']).filter((property) => {
      const variable = this.module.bindingAt(property.value);
      const { type } = inner((variable && initOf(variable.node)) ?? property.value);
      if (keyOf(property) === 'as')
        return type !== 'Literal' || !!(variable && assignmentOf(variable));
      return !/Literal$|^Conditional/.test(type) && (type !== 'Identifier' || variable);
    });
  }

  /** Whether a kept property is an `as` that may name a widget with a look. A package's is not. */
  mayBeWidget(property: Node): boolean {
    const { value } = property as NodeOf<'Property'>;
    const binding = this.module.bindingAt(rootOf(inner(value)));
    if (keyOf(property as NodeOf<'Property'>) !== 'as' || !binding) return false;
    if (this.own.has(binding))
      return WIDGETS_WITH_LOOKS.includes(this.widgetOf(inner(value)) ?? '');
    if (binding.imported) return !isFromPackage(binding);
    const init = initOf(binding.node);
    return Boolean(init && this.calledName(inner(init)) === 'mixWidget');
  }

  #ownAt(node: Node): Imported | undefined {
    return this.own.get(this.module.bindingAt(node)!);
  }
}

function leavesOfOwn({ specifier, name }: Imported): Leaf[] {
  const engine = engineAt(specifier);
  if (!engine && name !== 'mixWidget') return [];
  const kind = name === '*' ? 'record' : kindOf(engine?.[name]) === 'styler' ? 'styler' : 'factory';
  return [{ path: [], kind }];
}
