import { show } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { pointerKeys, type Documents, type LocatedJson } from './documents.ts';
import { standardValue, withSetsAsModes } from './dialects.ts';
import { failure, type Place } from '../problems.ts';

/** A JSON object. */
export type Json = Readonly<Record<string, unknown>>;

/** What one file says of one token. */
export interface Definition extends Place {
  /** The path as aliases spell it. */
  readonly id: string;
  readonly path: readonly string[];
  value: unknown;
  readonly type?: string | undefined;
  readonly groupType?: string | undefined;
  /** The token's whole object, for its description and extensions. */
  readonly node: Json;
  /** Why it has no usable value, if its reader already knows. */
  fault?: string | undefined;
  /** Whether a reader made it up to hold a value. Such a token is not exported. */
  readonly isHelper?: boolean;
}

/** Text from a format in which braces and `$` make no alias. */
export class Verbatim {
  readonly [Symbol.toStringTag] = 'Verbatim';
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toJSON(): string {
    return this.#text;
  }
}

/** A value for text that has to stay as it is. */
export function verbatim(text: string): string | Verbatim {
  return /[{$]/.test(text) ? new Verbatim(text) : text;
}

/** The token set of some definitions. */
export function tokenSetOf(definitions: Iterable<Definition>): TokenSet {
  const tokens = new Map(Array.from(definitions, (token) => [token.id, token]));
  return { tokens, extensions: [], groupTypes: new Map(), bare: new Map() };
}

/** A group that takes over the tokens of the group `target`. */
export interface Extension extends Place {
  readonly id: string;
  readonly path: readonly string[];
  readonly target: string;
}

/** The tokens of one or more files, by id. Where two define a token, the later one wins. */
export interface TokenSet {
  readonly tokens: Map<string, Definition>;
  readonly extensions: Extension[];
  readonly groupTypes: Map<string, string>;
  /** Values that stand bare in a group. Style Dictionary lets an alias name one. */
  readonly bare: Map<string, Definition>;
}

/**
 * One entry of the resolution order. A modifier has a name, and a token set for each of its
 * contexts: `theme` has `light` and `dark`. A collection with no name has one set, which always
 * applies.
 */
export interface Collection {
  readonly name?: string;
  readonly contexts: ReadonlyMap<string, TokenSet>;
  readonly default?: string | undefined;
}

/** A collection whose one token set always applies. */
export function fixedCollection(tokenSet: TokenSet): Collection {
  return { contexts: new Map([['', tokenSet]]) };
}

/**
 * `['color', 'red']` → `color.red`. The text is normalized, because an accented letter is one
 * character or two, depending on the system that saved the file.
 */
export function idOf(path: readonly string[]): string {
  return path
    .map((key) => key.trim())
    .join('.')
    .normalize();
}

/** What a vendor keeps in the `$extensions` of a token or a file. */
export function extensionOf(node: unknown, vendor: string): unknown {
  return isRecord(node) && isRecord(node.$extensions) ? node.$extensions[vendor] : undefined;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

function holdsToken(json: unknown): boolean {
  if (!isRecord(json)) return false;
  return (
    '$value' in json ||
    ('value' in json && !('unit' in json)) ||
    Object.values(json).some(holdsToken)
  );
}

/** In older files a token has `value`, which may also be the name of a token in a group. */
function isLegacyToken({ value, type }: Json): boolean {
  return value !== undefined && (typeof type === 'string' || !holdsToken(value));
}

/** These keys hold data, which is never searched for tokens even if it looks like one. */
const DATA = new Set([
  '$value',
  '$extensions',
  '$extends',
  '$themes',
  '$metadata',
  '$modes',
  '$mode',
]);
const LEGACY_DATA = new Set(['value', 'original', 'attributes', 'extensions']);
const GROUP_NOTES = new Set(['type', 'description', 'comment']);

/** The warning for a member of a group that is no token. */
export const notAToken = (value: unknown): string =>
  `left out: ${show(value)} is neither a token nor a group.`;

/** Flattens the nested groups of `sources` into one token set. */
export function readTokenSet(sources: readonly LocatedJson[], documents: Documents): TokenSet {
  const tokenSet = tokenSetOf([]);

  /**
   * Replaces each `$ref` in a value. One to a whole token of the same file becomes an alias:
   * `#/color/red` → `{color.red}`. Any other becomes a copy of its target.
   */
  function withoutRefs(value: unknown, place: Place, depth: number, isCopy = false): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (isCopy) documents.step(place, depth);
    const inner = (item: unknown): unknown => withoutRefs(item, place, depth + 1, isCopy);
    if (Array.isArray(value)) return value.map(inner);
    const { $ref } = value as Json;
    if (typeof $ref !== 'string')
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
    const keys = pointerKeys($ref);
    if ($ref.startsWith('#') && !keys.slice(0, -1).includes('$value'))
      return `{${idOf(keys.filter((key) => key !== '$value'))}}`;
    const { file, json } = documents.follow($ref, place);
    const target = isRecord(json) && '$value' in json ? json.$value : json;
    return withoutRefs(target, { ...place, file }, depth + 1, true);
  }

  function visit(
    source: LocatedJson,
    path: string[],
    groupType: string | undefined,
    depth: number,
  ): void {
    const { file } = source;
    const node = withSetsAsModes(source.json);
    const id = idOf(path);
    const place = { file, id };
    documents.step(place, depth);
    if (!isRecord(node)) {
      if (id !== '' && /^(?:string|number)$/.test(typeof node))
        tokenSet.bare.set(id, { ...place, path, groupType, node: {}, value: node });
      else documents.warn(place, notAToken(node));
      return;
    }
    const type = textOf(node.$type) ?? textOf(node.type);
    const define = (value: unknown): void => {
      if (id === '') return documents.warn(place, 'left out: a token needs a name.');
      const earlier = tokenSet.tokens.get(id);
      if (earlier && earlier.path.join('\0') !== path.join('\0'))
        documents.warn(place, `replaces ${show(earlier.path)}, which aliases spell the same way.`);
      tokenSet.tokens.set(id, {
        file,
        id,
        path,
        type,
        groupType,
        node,
        value: standardValue(withoutRefs(value, place, 0)),
      });
    };

    const isToken = '$value' in node || isLegacyToken(node);
    if (isToken) define('$value' in node ? node.$value : node.value);
    else if (typeof node.$ref === 'string') {
      const { $ref, ...own } = node;
      const keys = pointerKeys($ref);
      if (keys.includes('$value')) return define({ $ref });
      const target = documents.follow($ref, place);
      if (isRecord(target.json) && $ref.startsWith('#') && '$value' in target.json)
        return define({ $ref });
      if (isRecord(target.json)) {
        const kept = Object.entries(target.json).filter(([key]) => !Object.hasOwn(own, key));
        visit({ ...target, json: Object.fromEntries(kept) }, path, type ?? groupType, depth + 1);
        groupType = textOf(target.json.$type) ?? groupType;
      } else visit(target, path, groupType, depth + 1);
    }

    if (node.$extends !== undefined) {
      const text = textOf(isRecord(node.$extends) ? node.$extends.$ref : node.$extends);
      if (!text) throw failure(place, `$extends must name a group, such as "{button}".`);
      const keys = text.includes('#/')
        ? pointerKeys(text)
        : text.replace(/^\{|\}$/g, '').split('.');
      tokenSet.extensions.push({ ...place, path, target: idOf(keys) });
    }
    if (type && !isToken) tokenSet.groupTypes.set(id, type);
    const children = Object.entries(node).filter(([key, child]) => {
      if (DATA.has(key) || (isToken && LEGACY_DATA.has(key))) return false;
      if (isToken && isRecord(child) && 'value' in child && !key.startsWith('$')) return true;
      if (isToken || key.startsWith('$') || key === 'extensions')
        return key === '$root' || holdsToken(child);
      return !(GROUP_NOTES.has(key) && (typeof child === 'string' || child === null));
    });
    if (type && children.length === 0 && !(isToken || node.$ref || node.$extends))
      documents.warn(place, 'left out: it has a type, but no $value and no tokens.');
    for (const [key, json] of children)
      visit({ file, json }, [...path, key], type ?? groupType, depth + 1);
  }

  for (const source of sources) visit(source, [], undefined, 0);
  return tokenSet;
}

/** Merges token sets into one. Later sets win. */
export function mergeTokenSets(tokenSets: readonly TokenSet[]): TokenSet {
  return {
    tokens: new Map(tokenSets.flatMap(({ tokens }) => [...tokens])),
    extensions: tokenSets.flatMap(({ extensions }) => extensions),
    groupTypes: new Map(tokenSets.flatMap(({ groupTypes }) => [...groupTypes])),
    bare: new Map(tokenSets.flatMap(({ bare }) => [...bare])),
  };
}
