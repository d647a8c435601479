import {
  byPosition,
  callOf,
  consumerOf,
  contains,
  inner,
  isStatement,
  within,
  type Node,
  type NodeOf,
} from './ast.ts';
import { chainFrom } from './chains.ts';
import { choicesIn } from './choices.ts';
import { Facts } from './facts.ts';
import { escalate, promote } from './growth.ts';
import { leadsToDirective, spreadLive } from './live.ts';
import { initOf, runsOnce, type Problem } from './module.ts';
import { dependsOn, stray, uncertainRules } from './problems.ts';
import type { Binding } from './scopes.ts';
import type { Site } from './site.ts';
import { useOf } from './uses.ts';
import { isBuildOnly, kindOf } from './values.ts';
import { COMPILES } from './vocabulary.ts';

/** Where a site starts: at a use of a name, or at code that was widened. */
interface Seed {
  readonly node: Node;
  readonly binding?: Binding;
}

/**
 * Decides which code of a module runs at build time. It starts with the chains that begin at the
 * engine. Where the value of one cannot ship, the code that takes that value has to run too, and
 * so the plan grows, until every value left is one that the browser can have.
 */
export class Plan extends Facts {
  /** In the order of the code. */
  sites: Site[] = [];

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
    const calls = [...this.own.keys()]
      .flatMap(({ references }) => references.flatMap(({ node }) => callOf(node) ?? []))
      .filter(
        (call) => this.compiles(call) && !this.builderOf(call) && !this.constants.blockerOf(call),
      );
    return new Set(
      calls.flatMap((call) => within(this.module.names.references, call).map(({ node }) => node)),
    );
  }

  /** Works out the sites from what is known so far. It fails with a `Failure`. */
  find(): void {
    let count: number;
    let problem: Problem | undefined;
    do {
      ({ count } = this);
      problem = this.#findSites();
    } while (this.count > count);
    if (problem) throw this.module.failure(problem);
    for (const site of this.sites) {
      const { node } = site;
      if (!isStatement(node) && !this.compiles(node) && !this.#isDropped(site))
        site.use = useOf(node, this);
    }
  }

  /** Takes the values that each site gave, and returns whether the plan has grown. */
  settle(values: readonly (readonly unknown[])[]): boolean {
    const { count } = this;
    let unshipped: Site | undefined;
    for (const [index, site] of this.sites.entries()) {
      const { node } = site;
      if (isStatement(node) || consumerOf(node).type === 'ExpressionStatement') continue;
      const live = values[index]!.find((value) => kindOf(value) === 'live');
      const stuck = values[index]!.find(isBuildOnly) ?? (leadsToDirective(node) ? live : undefined);
      if (stuck !== undefined) {
        const problem = promote(this, site, stuck);
        if (problem) throw this.module.failure(problem);
        if (!this.#isDropped(site)) unshipped ??= site;
      } else if (live) spreadLive(this, node);
    }
    if (this.count > count) return true;
    if (unshipped) throw this.module.failure(stray(unshipped.node, `a value of the engine's`));
    return false;
  }

  #isDropped({ node }: Site): boolean {
    return this.module.variablesOf(node).some((binding) => this.isBuildOnly(binding));
  }

  /** Gives the first problem. It may go away if something was learned on the way. */
  #findSites(): Problem | undefined {
    const seeds: Seed[] = [...this.widened.keys()].map((node) => ({ node }));
    for (const [binding, kind] of this.kinds)
      for (const { node } of binding.references)
        if (kind !== 'live' || leadsToDirective(node)) seeds.push({ node, binding });
        else spreadLive(this, node);

    this.sites = [];
    let open: Site[] = [];
    const problems: (Problem | undefined)[] = [];
    for (const seed of seeds.sort(byPosition)) {
      open = open.filter(({ node }) => node.end > seed.node.start);
      if (open.some((site) => covers(site, seed.node)) || this.isInHelper(seed.node)) continue;
      const found = this.#siteAt(seed);
      if ('node' in found) for (const list of [this.sites, open]) list.push(found);
      else problems.push(escalate(this, seed.node, found));
    }
    return problems.find(Boolean);
  }

  #siteAt(seed: Seed): Site | Problem {
    const { module, constants } = this;
    const node = this.#extentOf(seed);
    if (this.makesGlobalRules(node) && !runsOnce(node)) return uncertainRules(node);

    const builder = this.builderOf(node);
    if (builder) {
      const [styler, options] = (node as NodeOf<'CallExpression'>).arguments;
      const parts = [styler!, ...(inner(options!) as NodeOf<'ObjectExpression'>).properties];
      const blocker = parts
        .map((part) => part !== builder && constants.blockerOf(part))
        .find(Boolean);
      return blocker ? dependsOn(blocker) : { node, builder, tests: [], chosen: [] };
    }

    const isBare = seed.binding && node === seed.node;
    const cause = isBare ? this.helpers.get(seed.binding) : this.widened.get(seed.node);
    const choices = choicesIn(module, constants, node);
    if ('what' in choices) return cause ?? dependsOn(choices);
    for (const { binding } of choices.chosen) {
      this.choices.add(binding);
      this.learnKind(binding, 'record');
      this.widened.set(inner(initOf(binding.node)!), undefined);
    }
    return { node, cause, ...choices };
  }

  #extentOf({ node, binding }: Seed): Node {
    if (isStatement(node)) return node;
    const call = callOf(node);
    if (call && this.compiles(call)) return call;
    const isConstant = (part: Node): boolean =>
      'tests' in choicesIn(this.module, this.constants, part);
    return chainFrom(node, this.kinds.get(binding!) ?? 'record', isConstant);
  }
}

/** The parts of a site that stay in the app. */
export function holesOf({ tests, builder }: Site): readonly Node[] {
  return builder ? [builder] : tests;
}

function covers(site: Site, node: Node): boolean {
  return contains(site.node, node) && !holesOf(site).some((hole) => contains(hole, node));
}
