import { contextNamed, type Catalog, type Choice } from './catalog.ts';
import { Reference, referencesIn, type Value } from './code.ts';
import { kindOf, typeTokens, type Kind } from './kinds.ts';
import type { Definition, Stage } from '../read/layer.ts';
import { Unusable, type Warn } from '../problems.ts';
import { Reader } from './reader.ts';
import { readToken } from './values.ts';

/** A token of the module. At most one modifier changes it, so mode classes never compete. */
export interface Variable {
  readonly id: string;
  readonly kind: Kind;
  readonly token: Definition;
  /** It is not exported: it holds what one modifier says of a token that a later one may replace. */
  readonly hidden: boolean;
  readonly value: Value | undefined;
  readonly modifier?: Stage;
  /** The value in each context of its modifier. */
  readonly contexts?: ReadonlyMap<string, Value | undefined>;
}

/** What the module holds. */
export interface Plan {
  readonly variables: readonly Variable[];
  readonly modifiers: readonly Stage[];
}

/** The value that a variable has while the brightness is dark, if that is its own. */
export function darkValue({ modifier, contexts }: Variable): Value | undefined {
  const dark = modifier && contextNamed(modifier, 'dark');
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
  const readers = new Map(choices.map((choice) => [choice, new Reader(catalog, typeOf, choice)]));
  const unusable = new Set<string>();

  /** The stages that can decide a token, weakest first. One that always defines it hides the rest. */
  function deciders(id: string): Stage[] {
    const defines = ({ contexts }: Stage): boolean[] =>
      Array.from(contexts.values(), ({ tokens }) => tokens.has(id));
    const stages = catalog.stages.filter((stage) => defines(stage).includes(true));
    return stages.slice(
      Math.max(
        0,
        stages.findLastIndex((stage) => !defines(stage).includes(false)),
      ),
    );
  }

  function variablesOf(id: string): Variable[] {
    const stages = deciders(id);
    const base = stages.length > 1 && stages[0]!.contexts.size === 1 ? stages.shift() : undefined;
    const token = catalog.main(id);
    // No alias can hold braces, so these names are free.
    const nameAt = (index: number): string =>
      index === stages.length - 1 ? id : `${id}{${stages[index]!.name}}`;

    return stages.map((stage, index): Variable => {
      let hasLooked = false;
      const valueUnder = (choice: Choice): Value | undefined => {
        const own = catalog.layer(stage, choice).tokens.get(id);
        if (!own && index > 0) return new Reference(nameAt(index - 1));
        const definition = own ?? (base && catalog.layer(base, choice).tokens.get(id));
        if (!definition) return undefined;
        const reader = Object.assign(readers.get(choice)!, { hasLooked: false, notes: [] });
        try {
          const value = readToken(definition, reader);
          for (const note of reader.notes) warn(definition, note);
          hasLooked ||= reader.hasLooked;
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
        kind: kindOf(typeOf(id)),
        token,
        hidden: nameAt(index) !== id,
        value,
      };
      const changeBy = (modifier: Stage): Variable[] => {
        const options = modifier.contexts.size > 1 ? catalog.choices.get(modifier)! : [];
        const contexts = new Map(options.map((choice) => [choice.context!, valueUnder(choice)]));
        const text = options.length > 0 && JSON.stringify(value);
        const differs = [...contexts.values()].some((each) => JSON.stringify(each) !== text);
        return differs ? [{ ...variable, modifier, contexts }] : [];
      };
      const changes = changeBy(stage);
      if (hasLooked)
        changes.push(
          ...[...catalog.choices.keys()].filter((each) => each !== stage).flatMap(changeBy),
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
  const unset = new Set(
    variables.filter(({ value, hidden }) => value === undefined && !hidden).map(({ id }) => id),
  );
  for (const { token, value } of variables) {
    const target = referencesIn(value).find((id) => unset.has(id));
    if (target) warn(token, `refers to {${target}}, which has a value only in some modes.`);
  }
  return { variables, modifiers: [...catalog.choices.keys()] };
}
