import { show } from '../../core/errors.ts';
import {
  byPosition,
  callOf,
  consumerOf,
  contains,
  inner,
  isStatement,
  keyOf,
  memberOf,
  nameOf,
  parentOf,
  within,
  type Node,
  type NodeOf,
} from './ast.ts';
import { choicesIn } from './choices.ts';
import { Facts, type Seed, type Site } from './facts.ts';
import { COPY, Flow, isListMethod, type End } from './flow.ts';
import { constantsOf, escalate, retire, widen } from './growth.ts';
import { hasChild } from './helpers.ts';
import { initOf, runsOnce, type Problem } from './module.ts';
import { copied, dependsOn, stray, uncertainRules, uncopyable } from './problems.ts';
import { useOf, type Result, type Use } from './recorder.ts';
import type { Binding } from './scopes.ts';
import {
  copiesExactly,
  isData,
  isIndex,
  leavesOf,
  mayBeObject,
  MUTATORS,
  objectsAt,
  relation,
  type Leaf,
} from './values.ts';
import { COMPILES, isDirective } from './vocabulary.ts';

/**
 * Decides which code of a module runs at build time. It starts with the chains that begin at the
 * engine, and follows their values through the app. Code that does more with one than the browser
 * can has to run too, and so the plan grows, until the app has all that it needs.
 */
export class Plan extends Facts {
  /** In the order of the code. */
  sites: Site[] = [];
  /** What cannot be compiled, as of the last `find` or `settle`. */
  problems: Problem[] = [];
  #exported = new Map<string, Leaf[]>();

  /** Whether `node` is in code that runs at build time, and not in the app. */
  isCompiled(node: Node): boolean {
    return this.isInHelper(node) || this.sites.some((site) => covers(site, node));
  }

  /** Whether `node` is a call whose result is ready for the browser. */
  compiles(node: Node): boolean {
    return COMPILES.test(this.calledName(node));
  }

  /** The uses of names that will be compiled, whatever the imports not yet known turn out to be. */
  surelyCompiled(): Set<Node> {
    const { module, constants } = this;
    const calls = [...this.own.keys()]
      .flatMap(({ references }) => references.flatMap(({ node }) => callOf(node) ?? []))
      .filter((call) => {
        const choices =
          this.compiles(call) &&
          this.keptIn(call).length === 0 &&
          choicesIn(module, constants, call);
        return choices && 'tests' in choices && choices.tests.length === 0;
      });
    return new Set(
      calls.flatMap((call) => within(module.names.references, call).map(({ node }) => node)),
    );
  }

  /** The parts of each export that are the engine's. */
  exported(): Map<string, Leaf[]> {
    for (const [binding, kind] of this.kinds)
      for (const name of this.module.exportsOf(binding))
        this.#exported.set(name, [{ path: [], kind }]);
    return this.#exported;
  }

  /** Works out the sites from what is known so far. */
  find(): void {
    let count: number;
    this.#exported = new Map();
    for (const [binding, leaves] of this.holders) this.#followImport(binding, leaves);
    do {
      ({ count } = this);
      this.problems = this.#findSites();
    } while (this.count > count);
  }

  /** What to compile the stylers in the value of a site for. */
  usesOf(site: Site): Use[] {
    if (this.compiles(site.node) || !this.#hasValue(site)) return [];
    const ends = this.#endsOf(site);
    const uses = ends.flatMap((end) => this.#useAt(end) ?? []);
    const isWhole = uses.every(({ path }) => path.length === 0);
    // A constant is better compiled anew for each use.
    if (isWhole && constantsOf(this, site).length > 0 && uses.some(({ as }) => as !== uses[0]!.as))
      return [];
    return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()];
  }

  /**
   * Takes the results of each site, and returns whether the plan has grown. `isShared` tells the
   * objects that the app has apart from the site.
   */
  settle(
    results: readonly (readonly Result[])[],
    isShared: (object: object, owner?: Binding) => boolean,
  ): boolean {
    const { count } = this;
    this.problems = this.sites.flatMap((site, index) =>
      this.#hasValue(site)
        ? results[index]!.flatMap((result) => this.#settle(site, result, isShared) ?? [])
        : [],
    );
    return this.count > count;
  }

  #settle(
    site: Site,
    result: Result,
    isShared: (object: object, owner?: Binding) => boolean,
  ): Problem | undefined {
    const { value, leaves, compiled } = result;
    const { node, cause } = site;
    if (leaves.some(({ kind }) => kind === 'live'))
      this.#followLive(new Flow(this.module, LIVE).from(node), leaves);
    const stuck = leaves.filter(({ kind }) => kind !== 'live');
    if (stuck.length === 0 && !isData(value)) return undefined;
    const ends = this.#endsOf(site);
    const unmet = ends.flatMap((end) =>
      stuck
        .filter(
          (leaf) => needs(end, leaf, stuck) && !(compiled.has(leaf) && this.#serves(end, leaf)),
        )
        .map((leaf) => ({ end, leaf })),
    );
    const isPlaced =
      unmet.length === 0 && compiled.size > 0 && ends.every(({ kind }) => kind !== 'exported');
    if (!isData(value) && !isPlaced && constantsOf(this, site).length > 0)
      return retire(this, site, stuck[0]!.kind);
    this.#publish(ends, stuck);

    const problems = unmet.map(({ end, leaf }) => {
      const isAt = relation(end.path, leaf.path) === 'at' && end.wrap.length === 0;
      const problem =
        cause ??
        stray(end.node, isAt ? show(leaf.value) : 'an object with a styler or a function in it');
      const goesOn = isAt && end.node !== node && /^(?:member|method|call)$/.test(end.kind);
      const { count } = this;
      const found = goesOn
        ? this.plant({ node: end.node, kind: leaf.kind, cause })
        : widen(this, end.node, problem, leaf.kind === 'function' ? cause : undefined);
      return found ?? (this.count > count ? undefined : problem);
    });
    // The app gets a copy of the value, and could tell that from an object that it has too.
    const escape = ends.find(
      (end) =>
        (/^(?:handed|lost|exported)$/.test(end.kind) || isCompared(end)) &&
        objectsAt(value, end.path).some(
          (object) =>
            isShared(object, this.module.variablesOf(node)[0]) &&
            isData(object) &&
            (end.kind === 'read' || leavesOf(object).length === 0),
        ),
    );
    const change = ends.find(
      (end) =>
        end.kind === 'write' ||
        MUTATORS.test(end.key ?? '') ||
        (isCompared(end) && mayBeObject(value, end.path)),
    );
    const isInexact = isData(value) && !copiesExactly(value, change !== undefined);
    return (
      problems.find(Boolean) ??
      (escape && copied(escape.node)) ??
      (isInexact ? uncopyable(change?.node ?? node) : undefined)
    );
  }

  /** Whether the app gets the value of a site. */
  #hasValue({ node }: Site): boolean {
    if (isStatement(node) || consumerOf(node).type === 'ExpressionStatement') return false;
    return !this.module.variablesOf(node).some((binding) => this.isBuildOnly(binding));
  }

  #endsOf(site: Site): readonly End[] {
    const skips = (node: Node): boolean => this.isCompiled(node);
    const passes = (call: Node): boolean => this.#isLateMerge(call);
    return (site.ends ??= new Flow(this.module, { skips, passes }).from(site.node).ends);
  }

  #useAt({ kind, node, wrap, path, key, target, isItem }: End): Use | undefined {
    if (kind === 'call') return { as: 'call', path, isCovered: mayPassStyle(callOf(node)) };
    const isListed = wrap.length > 0;
    if (kind === 'style' || (kind === 'handed' && this.#mergesInApp(consumerOf(node)))) {
      const widget =
        key === 'style' && !isListed && target && !mayRenderWidget(target) && this.widgetOf(target);
      return wrap.every(isIndex) ? { as: widget || 'any', path, reach: 'lists' } : undefined;
    }
    if (kind === 'method' && this.#isLateMerge(callOf(memberOf(node)!)!))
      return { as: 'any', path };
    return isItem && (kind === 'handed' || kind === 'lost')
      ? { as: 'any', path, reach: 'all' }
      : undefined;
  }

  /** Whether a compiled styler does what `end` asks of it. */
  #serves(end: End, leaf: Leaf): boolean {
    const use = this.#useAt(end);
    return use !== undefined && useOf(use, leaf) !== undefined;
  }

  /** Whether `node` is a `merge` with a style that only the app knows. It makes a list there. */
  #isLateMerge(node: Node): boolean {
    const isMerge = node.type === 'CallExpression' && keyOf(inner(node.callee)) === 'merge';
    return isMerge && 'what' in choicesIn(this.module, this.constants, node);
  }

  /** Whether it is also known to be the `merge` of a styler. */
  #mergesInApp(call: Node): boolean {
    const isOfCall = ({ kind, node }: End): boolean =>
      kind === 'method' && callOf(memberOf(node)!) === call;
    return this.#isLateMerge(call) && this.sites.some((site) => this.#endsOf(site).some(isOfCall));
  }

  /** An import stays the app's own, but for the uses of it that lead to what cannot ship. */
  #followImport(binding: Binding, leaves: readonly Leaf[]): void {
    const stuck = leaves.filter(({ kind }) => kind !== 'live');
    if (stuck.length < leaves.length)
      this.#followLive(new Flow(this.module, LIVE).fromBinding(binding), leaves);
    for (const { node } of stuck.length > 0 ? binding.references : []) {
      const { ends } = new Flow(this.module).from(node);
      if (ends.some((end) => stuck.some((leaf) => needs(end, leaf, stuck)))) this.plant({ node });
      else this.#publish(ends, stuck);
    }
  }

  /** A token or a colour ships, but `$primary().darken(10)` has to be worked out at build time. */
  #followLive({ ends }: Flow, leaves: readonly Leaf[]): void {
    const live = leaves.filter(({ kind }) => kind === 'live');
    for (const { kind, key, node, path } of ends) {
      if (
        kind !== 'member' ||
        !isDirective(key ?? '') ||
        path.includes('resolve') ||
        !memberOf(node)
      )
        continue;
      if (live.some((leaf) => /at|past/.test(relation(path, leaf.path) ?? '')))
        this.plant({ node: memberOf(node)!, kind: 'live' });
    }
    this.#publish(ends, live);
  }

  #publish(ends: readonly End[], leaves: readonly Leaf[]): void {
    for (const { kind, key, wrap, path } of ends)
      for (const leaf of kind === 'exported' ? leaves : []) {
        const where = relation(path, leaf.path);
        if (!where || (where === 'past' && leaf.kind !== 'live')) continue;
        const steps = [...wrap.filter((step) => step !== COPY), ...leaf.path.slice(path.length)];
        this.#exported.set(key!, this.#exported.get(key!) ?? []);
        this.#exported.get(key!)!.push({ ...leaf, path: steps });
      }
  }

  /** Gives the problems. They may go away if something was learned on the way. */
  #findSites(): Problem[] {
    const seeds = [...this.seeds.values()];
    for (const [binding, kind] of this.kinds)
      for (const { node } of binding.references)
        seeds.push({ node, kind, cause: this.helpers.get(binding) });

    this.sites = [];
    let open: Site[] = [];
    const problems: (Problem | undefined)[] = [];
    for (const seed of seeds.map((each) => this.#extended(each)).sort(byPosition)) {
      open = open.filter(({ node }) => node.end > seed.node.start);
      if (open.some((site) => covers(site, seed.node)) || this.isInHelper(seed.node)) continue;
      const found = this.#siteAt(seed);
      if ('node' in found) for (const list of [this.sites, open]) list.push(found);
      else problems.push(escalate(this, seed.node, found));
    }
    return problems.filter((each) => each !== undefined);
  }

  #siteAt({ node, cause }: Seed): Site | Problem {
    const { module, constants } = this;
    if (this.makesGlobalRules(node) && !runsOnce(node, module.parsed)) return uncertainRules(node);

    const kept = this.keptIn(node);
    const choices = choicesIn(module, constants, node, kept);
    if ('what' in choices) return cause ?? dependsOn(choices);
    for (const { binding } of choices.chosen) {
      this.choices.add(binding);
      if (!this.isBuildOnly(binding)) this.kinds.set(binding, 'record');
      this.plant({ node: inner(initOf(binding.node)!) });
    }
    return { node, cause, kept, ...choices };
  }

  /**
   * Follows members and calls from a seed, as far as they surely build. A call that may render, as
   * in `styles.title('a')`, ends the chain before it: only the value can tell.
   */
  #extended({ node: start, kind = 'record', cause }: Seed): Seed {
    const first = callOf(start);
    if (isStatement(start)) return { node: start, cause };
    if (first && this.compiles(first)) return { node: first };
    const isConstant = (part: Node): boolean =>
      'tests' in choicesIn(this.module, this.constants, part);
    const hasMethods = kind === 'styler' || kind === 'factory';
    let builds = kind !== 'styler' && kind !== 'record';
    let node = start;
    for (;;) {
      const [member, call] = [memberOf(node), callOf(node)];
      const method = memberOf(call ?? node) && callOf(memberOf(call ?? node)!);
      if (member) {
        const key = keyOf(member);
        if (member.computed && !isConstant(member.property)) break;
        if (method && this.#isLateMerge(method)) break;
        // `token.resolve(element)` and `stylers.map(render)` are for the browser.
        const mayWait = key === 'resolve' || (!hasMethods && isListMethod(key));
        if (mayWait && !(method && isConstant(method))) break;
        [node, builds] = [member, hasMethods || (kind === 'live' && isDirective(key))];
      } else if (call && (builds || (method && !hasChild(call) && isConstant(call))))
        [node, builds] = [call, false];
      else break;
    }
    const isHelperCall = node !== start && !this.seeds.has(start);
    return { node, cause: isHelperCall || callOf(start) ? undefined : cause };
  }
}

const LIVE = { entersFunctions: true };

function isCompared({ kind, node }: End): boolean {
  return kind === 'read' && consumerOf(node).type === 'BinaryExpression';
}

/** Whether the `as` prop beside a tag may be another widget, whose own style then lies beneath. */
function mayRenderWidget(tag: Node): boolean {
  const { attributes = [] } = parentOf(tag) as Partial<NodeOf<'JSXOpeningElement'>>;
  return attributes.some(
    (each) => 'name' in each && nameOf(each.name) === 'as' && each.value?.type !== 'Literal',
  );
}

/** Whether the props in the call of a styler have a `style`, or a spread that may. */
function mayPassStyle(call: NodeOf<'CallExpression'> | undefined): boolean {
  const props = call?.arguments.map(inner).find((each) => each.type === 'ObjectExpression');
  return props?.properties.some((each) => (keyOf(each) ?? 'style') === 'style') ?? false;
}

/** Whether the code at `end` does something with `leaf`, which exists only at build time. */
function needs({ kind, path, key }: End, leaf: Leaf, leaves: readonly Leaf[]): boolean {
  const where = relation(path, leaf.path);
  if (kind === 'test' || kind === 'exported' || where !== 'holds')
    return where === 'at' && kind !== 'test' && kind !== 'exported';
  if (kind !== 'method') return kind !== 'member' && kind !== 'write';
  return !isListMethod(key) && !leaves.some((each) => relation([...path, key!], each.path));
}

/** The parts of a site that stay in the app. */
export function holesOf({ tests, kept }: Site): readonly Node[] {
  return kept.length > 0 ? [...tests, ...kept] : tests;
}

/** Whether `node` is in a site, and not in a part of it that stays in the app. */
export function covers(site: Site, node: Node): boolean {
  return contains(site.node, node) && !holesOf(site).some((hole) => contains(hole, node));
}
