import { brightnessPair, type BrightnessPair } from '../read/modes.ts';
import { idOf, type Definition, type TokenSet, type Collection } from '../read/token-set.ts';

/** A context of one modifier, with every other modifier at its default. */
export interface Choice {
  readonly collection?: Collection;
  readonly context?: string;
}

const pairs = new WeakMap<Collection, BrightnessPair>();

/** The contexts of a collection that stand for light and for dark. */
export function brightnessContexts(collection: Collection): BrightnessPair {
  if (!pairs.has(collection))
    pairs.set(collection, brightnessPair([...collection.contexts.keys()], collection.default));
  return pairs.get(collection)!;
}

/**
 * The context that applies when none is chosen. It is the dark one only if there is no other,
 * because that one is applied when the brightness is dark.
 */
export function defaultContext(collection: Collection): string {
  const { light, dark } = brightnessContexts(collection);
  const all = [...collection.contexts.keys()];
  const names = [collection.default, light, all.find((name) => /^default$/i.test(name)), ...all];
  return names.find((name) => name !== undefined && name !== dark) ?? dark!;
}

/** Every token of an import, in every context. */
export class Catalog {
  readonly collections: readonly Collection[];
  /** All definitions of each token. */
  readonly definitions = new Map<string, Definition[]>();
  readonly defaults: Choice = {};
  /** The choices of each modifier. */
  readonly choices = new Map<Collection, Choice[]>();
  readonly #defaultTokenSets = new Map<Collection, TokenSet>();
  readonly #groupTypes = new Map<string, string>();

  constructor(collections: readonly Collection[]) {
    this.collections = collections;
    for (const collection of collections) {
      this.#defaultTokenSets.set(collection, collection.contexts.get(defaultContext(collection))!);
      if (collection.name !== undefined)
        this.choices.set(
          collection,
          Array.from(collection.contexts.keys(), (context) => ({ collection, context })),
        );
      for (const { tokens, groupTypes } of collection.contexts.values()) {
        for (const [id, type] of groupTypes) this.#groupTypes.set(id, type);
        for (const [id, token] of tokens)
          if (!this.definitions.get(id)?.push(token)) this.definitions.set(id, [token]);
      }
    }
  }

  /** The token set that a collection adds under a choice. */
  tokenSet(collection: Collection, choice: Choice): TokenSet {
    return choice.collection === collection
      ? collection.contexts.get(choice.context!)!
      : this.#defaultTokenSets.get(collection)!;
  }

  /** The definition that wins under a choice. */
  find(id: string, choice: Choice): Definition | undefined {
    const collection = this.collections.findLast((each) =>
      this.tokenSet(each, choice).tokens.has(id),
    );
    return collection && this.tokenSet(collection, choice).tokens.get(id);
  }

  /** A token's definition in the default contexts, or its first one if it has none there. */
  main(id: string): Definition {
    return this.find(id, this.defaults) ?? this.definitions.get(id)![0]!;
  }

  /** The type that a token takes from a group or from its other definitions, in any file. */
  inheritedType({ id, path, groupType }: Definition): string | undefined {
    let type = groupType ?? this.definitions.get(id)!.find((each) => each.type)?.type;
    for (let length = path.length - 1; length > 0; length--)
      type ??= this.#groupTypes.get(idOf(path.slice(0, length)));
    return type;
  }
}
