import { brightnessContexts, defaultContext, type Catalog, type Choice } from './catalog.ts';
import { Reference, referencesIn, type Value } from './module-value.ts';
import { kindNameFor, typeTokens, type KindName } from './kinds.ts';
import type { Definition, Collection } from '../read/token-set.ts';
import { listed, Unusable, type Warn } from '../problems.ts';
import { AliasLookup } from './lookup.ts';
import { convertToken } from './values.ts';

/** A token of the module. At most one modifier changes it, so mode classes never compete. */
export interface Variable {
  readonly id: string;
  readonly kind: KindName;
  readonly token: Definition;
  /**
   * A hidden variable is not exported. When two modifiers define one token, it holds the value from
   * the earlier one, and the later one falls back to it. A reader's helper is hidden too.
   */
  readonly hidden: boolean;
  readonly value: Value | undefined;
  readonly modifier?: Collection;
  /** The value in each context of its modifier. */
  readonly contexts?: ReadonlyMap<string, Value | undefined>;
}

/** What the module holds. */
export interface Plan {
  readonly variables: readonly Variable[];
  readonly modifiers: readonly Collection[];
}

/** The value that a variable has while the brightness is dark, if that is its own. */
export function darkValue({ modifier, contexts }: Variable): Value | undefined {
  const dark = modifier && brightnessContexts(modifier).dark;
  return dark === undefined ? undefined : contexts!.get(dark);
}

const valuesOf = ({ value, contexts }: Variable): (Value | undefined)[] => [
  value,
  ...(contexts?.values() ?? []),
];

/** The variables that refer to any of `ids`, directly or through others. */
export function dependentsIn(
  variables: readonly Variable[],
): (ids: Iterable<string>) => Map<Variable, string> {
  const users = new Map<string, Variable[]>();
  for (const variable of variables) {
    for (const id of new Set(valuesOf(variable).flatMap(referencesIn)))
      if (!users.get(id)?.push(variable)) users.set(id, [variable]);
  }
  return (ids) => {
    const reached = new Set(ids);
    const causes = new Map<Variable, string>();
    for (const id of reached) {
      for (const user of users.get(id) ?? []) {
        if (!reached.has(user.id)) causes.set(user, id);
        reached.add(user.id);
      }
    }
    return causes;
  };
}

/** Works out the value of every token in every context. */
export function planModule(catalog: Catalog, warn: Warn): Plan {
  const typeOf = typeTokens(catalog);
  const choices = [catalog.defaults, ...[...catalog.choices.values()].flat()];
  const lookups = new Map(
    choices.map((choice) => [choice, new AliasLookup(catalog, typeOf, choice)]),
  );
  const unusable = new Set<string>();

  /**
   * The collections that can decide a token, weakest first. If one defines it in every context,
   * those before it never show, and are left out.
   */
  function deciders(id: string): Collection[] {
    const defines = ({ contexts }: Collection): boolean[] =>
      Array.from(contexts.values(), ({ tokens }) => tokens.has(id));
    const collections = catalog.collections.filter((collection) =>
      defines(collection).includes(true),
    );
    return collections.slice(
      Math.max(
        0,
        collections.findLastIndex((collection) => !defines(collection).includes(false)),
      ),
    );
  }

  function variablesOf(id: string): Variable[] {
    const collections = deciders(id);
    const base =
      collections.length > 1 && collections[0]!.contexts.size === 1
        ? collections.shift()
        : undefined;
    const token = catalog.main(id);
    // A hidden variable is named like `color.text{theme}`. No alias can contain braces, so the name
    // cannot clash with one.
    const nameAt = (index: number): string =>
      index === collections.length - 1 ? id : `${id}{${collections[index]!.name}}`;

    return collections.map((collection, index): Variable => {
      let followedAlias = false;
      const valueUnder = (choice: Choice): Value | undefined => {
        const own = catalog.tokenSet(collection, choice).tokens.get(id);
        if (!own && index > 0) return new Reference(nameAt(index - 1));
        const definition = own ?? (base && catalog.tokenSet(base, choice).tokens.get(id));
        if (!definition) return undefined;
        const lookup = Object.assign(lookups.get(choice)!, { followedAlias: false, notes: [] });
        try {
          const value = convertToken(definition, lookup);
          for (const note of lookup.notes) warn(definition, note);
          followedAlias ||= lookup.followedAlias;
          return value;
        } catch (error) {
          if (!(error instanceof Unusable)) throw error;
          warn(definition, `left out: ${error.message}`);
          unusable.add(nameAt(index));
          return undefined;
        }
      };
      const value = valueUnder(catalog.defaults);
      const variable = {
        id: nameAt(index),
        kind: kindNameFor(typeOf(id)),
        token,
        hidden: nameAt(index) !== id || token.isHelper === true,
        value,
      };
      const changeBy = (modifier: Collection): Variable[] => {
        const options = modifier.contexts.size > 1 ? catalog.choices.get(modifier)! : [];
        const contexts = new Map(options.map((choice) => [choice.context!, valueUnder(choice)]));
        const text = options.length > 0 && JSON.stringify(value);
        const differs = [...contexts.values()].some((each) => JSON.stringify(each) !== text);
        return differs ? [{ ...variable, modifier, contexts }] : [];
      };
      const changes = changeBy(collection);
      if (followedAlias)
        changes.push(
          ...[...catalog.choices.keys()].filter((each) => each !== collection).flatMap(changeBy),
        );
      if (changes.length > 1) {
        const [first, ...rest] = changes.map(({ modifier }) => modifier!.name);
        warn(
          token,
          `CSS cannot work this value out, so it follows ${first} but not ${rest.join(' or ')}.`,
        );
      }
      return changes[0] ?? variable;
    });
  }

  const all = [...catalog.definitions.keys()].flatMap(variablesOf);
  for (const [{ id, token }, cause] of dependentsIn(all)(unusable)) {
    warn(token, `left out: it refers to {${cause}}, which cannot be used.`);
    unusable.add(id);
  }
  const variables = all.filter(({ id }) => !unusable.has(id));
  warnOfGaps(variables, warn);
  for (const modifier of catalog.choices.keys()) warnIfOverruled(modifier, deciders, warn);
  return { variables, modifiers: [...catalog.choices.keys()] };
}

/** Names each token that has no value in some mode, by itself or through an alias. */
function warnOfGaps(variables: readonly Variable[], warn: Warn): void {
  const unset = variables.filter(({ value }) => value === undefined);
  const exported = ({ hidden }: Variable): boolean => !hidden;
  for (const { token, modifier, contexts } of unset.filter(exported)) {
    const having = [...(contexts ?? [])].filter(([, value]) => value !== undefined);
    const where = modifier ? `when ${modifier.name} is ${defaultContext(modifier)}` : 'by default';
    warn(
      token,
      `has no value ${where}: only ${listed(having.map(([name]) => name))} gives it one.`,
    );
  }
  // Within a mode, an alias may well name a token that only this mode has.
  const byDefault = variables.map((each) => ({ ...each, contexts: new Map() }));
  const ids = unset.map(({ id }) => id);
  const hiddenIds = new Set(variables.filter(({ hidden }) => hidden).map(({ id }) => id));
  for (const [variable, cause] of dependentsIn(byDefault)(ids)) {
    if (!exported(variable)) continue;
    const isOwn = hiddenIds.has(cause);
    warn(
      variable.token,
      isOwn
        ? 'has a value only in some modes.'
        : `refers to {${cause}}, which has a value only in some modes.`,
    );
  }
}

/** Warns of a modifier whose choices hardly show, as when two groups of themes set the same tokens. */
function warnIfOverruled(
  modifier: Collection,
  deciders: (id: string) => Collection[],
  warn: Warn,
): void {
  const [first, ...others] = modifier.contexts.values();
  const varying = [...first!.tokens.values()].filter((token) =>
    others.some(({ tokens }) => tokens.get(token.id) !== token),
  );
  const lost = varying.filter(({ id }) => !deciders(id).includes(modifier));
  if (lost.length * 2 <= varying.length) return;
  const { file, id } = lost[0]!;
  const winner = deciders(id)[0]!.name ?? 'a later file';
  warn(
    { file },
    `${winner} comes later, so the modes of ${modifier.name} do not change ${listed(lost.map((token) => token.id))}.`,
  );
}
