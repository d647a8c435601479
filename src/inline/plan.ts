import { PLAIN_WIDGETS, type InlineUse } from '../api/inline.ts';
import { show } from '../errors.ts';
import { isStyler } from '../stylers/data.ts';
import {
  byPosition,
  callOf,
  consumerOf,
  contains,
  inner,
  isFunction,
  outer,
  parentOf,
  propertyOf,
  rootOf,
  topStatement,
  within,
  type Node,
} from './ast.ts';
import { chainFrom, leadsToDirective } from './chains.ts';
import { changeOf } from './changes.ts';
import { choicesIn, type Choices } from './choices.ts';
import type { Constants } from './constants.ts';
import { hasEffects, isMapping, namesOf, renders, returnsValue } from './helpers.ts';
import { functionOf, initOf, runsOnce, type Module, type Problem } from './module.ts';
import { dependsOn, stray, uncertainRules } from './problems.ts';
import type { Binding } from './scopes.ts';
import { useOf, type Use } from './uses.ts';
import { isBuildOnly, kindOf, type Kind } from './values.ts';
import { API, COMPILES, ENGINE, REACT } from './vocabulary.ts';

/** Code that runs at build time, and leaves its value behind. */
export interface Site extends Choices {
  readonly node: Node;
  /** The `widgetBuilder` property of a `mixWidget` call, if it is the user's own function. */
  readonly builder?: Node | undefined;
  /** The error to show if the site turns out to be no use: why a function in it cannot ship. */
  readonly cause?: Problem | undefined;
  use?: Use | undefined;
}

/** What an import is: one of the package's own exports, or something of a kind. */
export interface Meaning {
  readonly own?: { readonly entry: string; readonly name: string } | undefined;
  readonly kind?: Kind | undefined;
}

interface Seed {
  readonly node: Node;
  readonly binding?: Binding;
}

/** The nodes through which a value becomes a part of a larger one. */
const COMBINES =
  /^(?:(?:Array|Object|Call|New|Member|Conditional|Logical|Binary|Unary|TaggedTemplate)Expression|TemplateLiteral|SpreadElement|Property)$/;

/**
 * Decides which code of a module runs at build time. It starts with the chains that begin at the
 * engine. Where the value of one cannot ship, the code that takes that value has to run too, and
 * so the plan grows, until every value left is one that the browser can have.
 */
export class Plan {
  readonly module: Module;
  /** In the order of the code. */
  sites: Site[] = [];
  /** The imports and declarations that hold something of the engine's. */
  readonly kinds = new Map<Binding, Kind>();
  /** Functions that run only at build time, each with the reason. */
  readonly helpers = new Map<Binding, Problem>();
  /** Constants that hold a choice. In the app, each holds the number of its outcome. */
  readonly choices = new Set<Binding>();
  readonly #constants: Constants;
  readonly #own = new Map<Binding, NonNullable<Meaning['own']>>();
  readonly #widened = new Map<Node, Problem | undefined>();

  constructor(module: Module, constants: Constants) {
    this.module = module;
    this.#constants = constants;
  }

  /** Takes note of what an import is. */
  learn(binding: Binding, { own, kind }: Meaning): void {
    if (own) this.#own.set(binding, own);
    const isFactory = own?.entry === ENGINE || own?.name === 'mixWidget';
    const known = isFactory
      ? isStyler(API[own.name])
        ? 'styler'
        : own.name === '*'
          ? 'record'
          : 'factory'
      : kind;
    if (known) this.kinds.set(binding, known);
  }

  /** Whether a declaration or an import has no value in the app. */
  isBuildOnly(binding: Binding): boolean {
    return (this.kinds.get(binding) ?? 'live') !== 'live';
  }

  /** Whether `node` is in code that runs at build time, and not in the app. */
  isCompiled(node: Node): boolean {
    if (this.#inHelper(node)) return true;
    return this.sites.some(
      (site) => contains(site.node, node) && !holesOf(site).some((hole) => contains(hole, node)),
    );
  }

  /** Tells the code that will be compiled, whatever the imports that are not known yet turn out to be. */
  preview(): (node: Node) => boolean {
    const calls = [...this.#own].flatMap(([{ references }, { name }]) =>
      COMPILES.test(name) ? references.flatMap(({ node }) => callOf(node) ?? []) : [],
    );
    const inside = new Set<Node>();
    for (const call of calls) {
      if (this.#builderOf(call) || this.#constants.blockerOf(call)) continue;
      for (const { node } of within(this.module.names.references, call)) inside.add(node);
    }
    return (node) => inside.has(node);
  }

  /** Whether a declaration does nothing in the app until something reads it. */
  isInert({ node }: Binding): boolean {
    const value = inner(initOf(node) ?? node);
    if (isFunction(value) || this.#compiles(value)) return true;
    return within(this.module.names.landmarks, value).every((each) => this.isCompiled(each.node));
  }

  /** Works out the sites from what is known so far. */
  find(): void {
    while (!this.#tryFind());
    const context = {
      module: this.module,
      isCompiled: (node: Node) => this.isCompiled(node),
      widgetOf: (tag: Node) => {
        const own = this.#ownAt(tag);
        return own?.entry === REACT && PLAIN_WIDGETS.includes(own.name)
          ? (own.name as InlineUse)
          : undefined;
      },
    };
    for (const site of this.sites) {
      const isDropped = this.variablesOf(site).some((binding) => this.isBuildOnly(binding));
      if (!isDropped && !this.#compiles(site.node)) site.use = useOf(site.node, context);
    }
  }

  /** The variables that get the value of a site. */
  variablesOf({ node }: Pick<Site, 'node'>): readonly Binding[] {
    const parent = consumerOf(node);
    return initOf(parent) === outer(node) ? this.module.declaredBy(parent) : [];
  }

  /** Takes the values that each site gave. Returns whether the plan has to grow. */
  settle(values: readonly (readonly unknown[])[]): boolean {
    const before = this.#size;
    this.sites.forEach((site, index) => {
      const outcomes = values[index]!;
      if (isStatement(site.node)) return;
      const stuck = outcomes.find(isBuildOnly);
      const isLive = outcomes.some((value) => kindOf(value) === 'live');
      if (stuck !== undefined || (isLive && leadsToDirective(site.node)))
        this.#promote(site, stuck ?? outcomes[0]);
      else if (isLive)
        for (const each of this.#holdersOf(site.node))
          if (!this.kinds.has(each)) this.kinds.set(each, 'live');
    });
    return this.#size > before;
  }

  get #size(): number {
    return this.kinds.size + this.#widened.size + this.choices.size;
  }

  /** Returns false if it has learned something on the way, and has to start again. */
  #tryFind(): boolean {
    const before = this.#size;
    const seeds: Seed[] = [...this.#widened.keys()].map((node) => ({ node }));
    for (const [binding, kind] of this.kinds)
      for (const { node } of binding.references)
        if (kind !== 'live' || leadsToDirective(node)) seeds.push({ node, binding });
    this.sites = [];
    let open: Site[] = [];
    let firstProblem: Problem | undefined;
    for (const seed of seeds.sort(byPosition)) {
      open = open.filter(({ node }) => node.end > seed.node.start);
      const isInSite = open.some(
        (site) => !holesOf(site).some((hole) => contains(hole, seed.node)),
      );
      if (isInSite || this.#inHelper(seed.node)) continue;
      const found = this.#siteAt(seed);
      if ('node' in found) {
        this.sites.push(found);
        open.push(found);
      } else {
        const problem = this.#escalate(seed.node, found);
        firstProblem ??= problem;
      }
    }
    if (this.#size > before) return false;
    if (firstProblem) throw this.module.failure(firstProblem);
    return true;
  }

  #siteAt({ node: start, binding }: Seed): Site | Problem {
    const constants = this.#constants;
    const compilingCall =
      binding && COMPILES.test(this.#own.get(binding)?.name ?? '') && callOf(start);
    const kind = binding ? this.kinds.get(binding)! : 'record';
    const isConstant = (part: Node): boolean => 'tests' in choicesIn(this.module, constants, part);
    const node = compilingCall || (isStatement(start) ? start : chainFrom(start, kind, isConstant));
    const cause = binding
      ? node === start
        ? this.helpers.get(binding)
        : undefined
      : this.#widened.get(start);

    if (this.#hasGlobalRules(node) && !runsOnce(node)) return uncertainRules(node);
    const builder = this.#builderOf(node);
    if (builder) {
      const [styler, options] = (node as Node & { arguments: Node[] }).arguments;
      const parts = [styler!, ...(inner(options!) as Node & { properties: Node[] }).properties];
      const blocker = parts
        .map((part) => (part === builder ? undefined : constants.blockerOf(part)))
        .find(Boolean);
      return blocker ? dependsOn(blocker) : { node, builder, tests: [], chosen: [] };
    }
    const choices = choicesIn(this.module, constants, node);
    if ('what' in choices) return cause ?? dependsOn(choices);
    for (const each of choices.chosen) this.#markChoice(each.binding);
    return { node, cause, ...choices };
  }

  #markChoice(binding: Binding): void {
    this.choices.add(binding);
    if (!this.isBuildOnly(binding)) this.kinds.set(binding, 'record');
    const init = inner(initOf(binding.node)!);
    if (!this.#widened.has(init)) this.#widened.set(init, undefined);
  }

  /** Has the code that takes the value of a site run at build time too. */
  #promote(site: Site, value: unknown): void {
    const { node, cause } = site;
    const problem =
      cause ??
      stray(
        node,
        kindOf(value) === 'record' ? 'an object with a styler or a function in it' : show(value),
      );
    const variables = this.variablesOf(site);
    const parent = consumerOf(node);
    let unsolved: Problem | undefined;
    if (variables.length > 0) unsolved = this.#drop(site, variables, value, problem);
    else if (parent.type === 'ExpressionStatement') return;
    else if (COMBINES.test(parent.type)) unsolved = this.#widen(node, cause, problem);
    else unsolved = this.#escalate(node, problem);
    if (unsolved) throw this.module.failure(unsolved);
  }

  #drop(
    site: Site,
    variables: readonly Binding[],
    value: unknown,
    problem: Problem,
  ): Problem | undefined {
    if (variables.some((each) => each.kind !== 'variable' || changeOf(this.module, each)))
      return this.#escalate(site.node, problem);
    const { node } = variables[0]!;
    const isWhole = node.type !== 'VariableDeclarator' || node.id.type === 'Identifier';
    if (site.tests.length + site.chosen.length > 0) {
      if (!isWhole || this.module.isExported(variables[0]!))
        return dependsOn(this.#constants.blockerOf(site.node)!);
      this.choices.add(variables[0]!);
    }
    for (const each of variables)
      if (!this.isBuildOnly(each)) this.kinds.set(each, (isWhole && kindOf(value)) || 'record');
    return undefined;
  }

  #widen(node: Node, cause: Problem | undefined, problem: Problem): Problem | undefined {
    let parent = consumerOf(node);
    if (parent.type === 'Property' || parent.type === 'SpreadElement') parent = parentOf(parent);
    if (!COMBINES.test(parent.type)) return this.#escalate(node, problem);
    const isArgument = /^(?:Call|New)Expression$/.test(parent.type) && !callOf(node);
    if (isArgument && !isMapping(parent)) {
      const callee = within(this.module.names.references, rootOf(parent))[0]?.binding;
      // A function of the app may keep a callback for later, or be called for what it does.
      const isForTheApp =
        cause ||
        consumerOf(parent).type === 'ExpressionStatement' ||
        parent.type === 'NewExpression';
      if (isForTheApp && !(callee && this.isBuildOnly(callee)))
        return this.#escalate(node, problem);
    }
    const choices = choicesIn(this.module, this.#constants, parent);
    if ('what' in choices) {
      const isChain =
        contains(parent, node) &&
        parent.start === node.start &&
        /^(?:Call|Member)/.test(parent.type);
      return this.#escalate(
        node,
        cause ??
          (isChain ||
          (isArgument &&
            choices.node !== parent &&
            !contains((parent as Node & { callee: Node }).callee, choices.node))
            ? dependsOn(choices)
            : problem),
      );
    }
    if (this.#widened.has(parent)) return undefined;
    this.#widened.set(parent, cause);
    return undefined;
  }

  /** Looks for a helper or a loop around `node` that can run at build time. Else gives the problem. */
  #escalate(node: Node, problem: Problem): Problem | undefined {
    const { module } = this;
    const code = functionOf(node) ?? topStatement(node);
    if (code === node || hasEffects(module, code, (binding) => this.isBuildOnly(binding)))
      return problem;
    if (!isFunction(code)) {
      if (!/^(?:For\w*|If|Block)Statement$/.test(code.type) || this.#constants.blockerOf(code))
        return problem;
      this.#widened.set(code, problem);
      return undefined;
    }
    if (renders(module, code)) return problem;
    if (this.#constants.blockerOf(code)) return this.#escalate(code, problem);
    const [name] = namesOf(module, code);
    if (!name)
      return COMBINES.test(consumerOf(code).type)
        ? this.#widen(code, problem, problem)
        : this.#escalate(code, problem);
    const makesRules = within(module.names.landmarks, code).some((each) =>
      this.#hasGlobalRules(each.node),
    );
    if (this.#constants.whyVaries(name) || !(makesRules || returnsValue(module, code)))
      return problem;
    this.helpers.set(name, problem);
    this.kinds.set(name, 'function');
    return undefined;
  }

  #inHelper(node: Node): boolean {
    for (const helper of this.helpers.keys()) if (contains(helper.node, node)) return true;
    return false;
  }

  /** The variables that end up holding the value of `node`, whole or as a part. */
  #holdersOf(node: Node): readonly Binding[] {
    const parent = consumerOf(node);
    return COMBINES.test(parent.type) ? this.#holdersOf(parent) : this.variablesOf({ node });
  }

  #ownAt(node: Node): Meaning['own'] {
    const [reference] = within(this.module.names.references, node);
    return reference?.binding && reference.node === inner(node)
      ? this.#own.get(reference.binding)
      : undefined;
  }

  #calledName(node: Node): string {
    return (node.type === 'CallExpression' && this.#ownAt(node.callee)?.name) || '';
  }

  #compiles(node: Node): boolean {
    return isStatement(node) || COMPILES.test(this.#calledName(node));
  }

  /** Whether `node` makes rules that apply with no class. */
  #hasGlobalRules(node: Node): boolean {
    if (node.type !== 'CallExpression') return false;
    const name = this.#calledName(node);
    if (/^(?:MixScope|defineTheme)$/.test(name) && propertyOf(node.arguments.at(-1), 'selector'))
      return true;
    if (name === 'globalCss') return true;
    const callee = within(this.module.names.references, rootOf(node))[0]?.binding;
    const isDiscarded = consumerOf(node).type === 'ExpressionStatement';
    return isDiscarded && callee !== undefined && this.kinds.get(callee) === 'function';
  }

  #builderOf(node: Node): Node | undefined {
    if (node.type !== 'CallExpression' || this.#calledName(node) !== 'mixWidget') return undefined;
    const property = propertyOf(node.arguments[1], 'widgetBuilder');
    if (!property) return undefined;
    const value = inner(property.value);
    const variable =
      value.type === 'Identifier'
        ? within(this.module.names.references, value)[0]?.binding
        : undefined;
    const written = inner((variable && initOf(variable.node)) ?? value);
    const isName =
      /^(?:Literal|TemplateLiteral|ConditionalExpression)$/.test(written.type) ||
      (value.type === 'Identifier' && !variable);
    return isName ? undefined : property;
  }
}

/** The parts of a site that stay in the app. */
export function holesOf({ tests, builder }: Site): readonly Node[] {
  return builder ? [builder] : tests;
}

export function isStatement(node: Node): boolean {
  return node.type.endsWith('Statement');
}
