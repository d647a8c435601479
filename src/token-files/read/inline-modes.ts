import { isRecord } from '../../core/values/arguments.ts';
import { listed, type Warn } from '../problems.ts';
import { standardValue } from './dialects.ts';
import { brightnessOf, brightnessPair, clusters, isPlainBrightness, variantOf } from './modes.ts';
import {
  mergeTokenSets,
  type Collection,
  type Definition,
  type Json,
  type TokenSet,
} from './token-set.ts';

/** A token, and what it says for each mode by the mode's name. */
interface Varying {
  readonly token: Definition;
  readonly byMode: ReadonlyMap<string, Definition>;
}

/** Modes that are alternatives to each other, and the tokens that vary by them. */
interface Choice {
  readonly names: readonly string[];
  readonly members: readonly Varying[];
}

type Entry = [mode: string, value: unknown];

const ORDINARY = /^\$?(?:type|value|description)$/;
const HOLDS_MODES = /(?:^|\.)\$?(?:modes?|themes?|(?:colorS|s)chemes?|valuesByMode|modeValues)$/;
/** These may hold states or anything else, so they count as modes only if one is dark. */
const MAY_HOLD_MODES = /(?:^|\.)(?:variants|values)$/;
const HOLDS_OVERRIDES = /(?:^|\.)overrides$/;

/** Values by mode, written as an object or as a list of `{ name, value }`. */
function entriesOf(json: unknown): Entry[] {
  if (!Array.isArray(json)) return isRecord(json) ? Object.entries(json) : [];
  return json.filter(isRecord).flatMap((item): Entry[] => {
    const [name, value] = [item.name ?? item.mode, item.$value ?? item.value];
    return typeof name === 'string' && value !== undefined ? [[name, value]] : [];
  });
}

/** What a token keeps beside its value: its extensions, and a tool's own notes such as `attributes`. */
function notesOn(node: Json): Json[] {
  return Object.entries(node).flatMap(([key, json]) =>
    /^\$?extensions$|^attributes$|meta(?:data)?$/.test(key) && isRecord(json) && !isToken(json)
      ? [json]
      : [],
  );
}

const isToken = (json: unknown): boolean => isRecord(json) && ('value' in json || '$value' in json);

/** The entries of the members that `pattern` names: on a token, in its extensions or a vendor's. */
function entriesIn(node: Json, pattern: RegExp): Entry[] {
  const extensions = notesOn(node);
  const within = (json: Json): Json[] =>
    Object.entries(json).flatMap(([key, each]) =>
      isRecord(each) && !HOLDS_MODES.test(key) ? [each, ...within(each)] : [],
    );
  const vendors = extensions.flatMap(within);
  const own = Object.entries(node).filter(
    ([key, json]) => key.startsWith('$') || (HOLDS_MODES.test(key) && !isToken(json)),
  );
  return [...own, ...[...extensions, ...vendors].flatMap((each) => Object.entries(each))]
    .filter(([key]) => pattern.test(key))
    .flatMap(([, json]) => entriesOf(json));
}

/** A lone `dark` or `darkValue`, which is how Style Dictionary's users add a dark mode. */
function brightnessEntries(node: Json): Entry[] {
  const extensions = notesOn(node);
  const vendors = extensions.flatMap((each) =>
    Object.entries(each).flatMap(([key, json]) =>
      isRecord(json) && !HOLDS_MODES.test(key) && !HOLDS_OVERRIDES.test(key) ? [json] : [],
    ),
  );
  return [node, ...extensions, ...vendors].flatMap((holder) =>
    Object.entries(holder).flatMap(([key, value]): Entry[] => {
      const mode = /(?:^\$?|\.)(light|dark)(?:[ _-]?(?:value|mode))?$/i
        .exec(key)?.[1]
        ?.toLowerCase();
      // On the token itself, such a key may hold a token of its own.
      const isOwnToken = holder === node && isToken(value);
      return mode && !isOwnToken && typeof value !== 'boolean' ? [[mode, value]] : [];
    }),
  );
}

function definitionsOf(token: Definition, entries: readonly Entry[]): Varying['byMode'] {
  const given = entries.filter(([, json]) => json !== null);
  return new Map(
    given.map(([mode, json]) => {
      const isNode =
        isRecord(json) &&
        ('$value' in json ||
          ('value' in json && !('unit' in json)) ||
          Object.keys(json).join() === 'alpha');
      const own: Json = isNode ? json : { $value: json };
      const value = own.$value ?? own.value ?? token.value;
      return [mode, { ...token, node: { ...token.node, ...own }, value: standardValue(value) }];
    }),
  );
}

/** A value that is itself written by brightness: `{ light: …, dark: … }`. */
function valueEntries({ value }: Definition): Entry[] {
  return ifOneIsDark(isRecord(value) ? Object.entries(value) : []);
}

function ifOneIsDark(entries: Entry[]): Entry[] {
  return entries.some(([name]) => isDark(name)) ? entries : [];
}

const isDark = (mode: string): boolean => isPlainBrightness(mode) && brightnessOf(mode) === 'dark';

/** The context that a token means by `mode`: its name may be spelled another way. */
function contextFor({ contexts }: Collection, mode: string): string | undefined {
  const isSame = (name: string): boolean =>
    brightnessOf(name) === brightnessOf(mode) && variantOf(name) === variantOf(mode);
  return contexts.has(mode) ? mode : [...contexts.keys()].find(isSame);
}

/**
 * Adds the values that tokens list by mode, mostly in their `$extensions`. Modes that occur together
 * make one modifier, or join the modifier that already has one of them.
 */
export function withInlineModes(collections: readonly Collection[], warn: Warn): Collection[] {
  const all = [...collections];
  const modifierWith = (mode: string): Collection | undefined =>
    /^default$/i.test(mode)
      ? undefined
      : all.find((each) => each.contexts.size > 1 && contextFor(each, mode) !== undefined);

  for (const collection of collections) {
    const [base, ...others] = collection.contexts.values();
    if (others.length > 0) {
      warnOfNestedModes(collection, warn);
      continue;
    }
    const varying = varyingIn(base!, (mode) => modifierWith(mode) !== undefined, warn);
    let added = 0;
    for (const { names, members } of choicesIn(varying)) {
      let modifier = names.map(modifierWith).find(Boolean);
      if (!modifier) {
        // With no light mode, the token's own value is the default.
        const initial = brightnessPair(names).light === undefined ? ['default'] : [];
        const contexts = new Map<string, TokenSet>();
        for (const name of [...initial, ...names])
          if (!isPlainBrightness(name) || contextFor({ contexts }, name) === undefined)
            contexts.set(name, mergeTokenSets([]));
        modifier = { name: added === 0 ? 'theme' : 'mode', contexts };
        all.splice(all.indexOf(collection) + ++added, 0, modifier);
      }
      const isBeneath = all.indexOf(modifier) < all.indexOf(collection);
      addValues(modifier, names, members, isBeneath);
      if (isBeneath) for (const { token } of members) base!.tokens.delete(token.id);
    }
  }
  return all;
}

/** Primer's overrides build on a file for each mode, so most count only for modes that exist. */
function varyingIn({ tokens }: TokenSet, exists: (mode: string) => boolean, warn: Warn): Varying[] {
  const unknown = new Map<string, Set<string>>();
  const varying = [...tokens.values()].flatMap((token): Varying[] => {
    const isPlain = Object.keys(token.node).every((key) => ORDINARY.test(key));
    if (isPlain && !isRecord(token.value)) return [];
    const overrides = entriesIn(token.node, HOLDS_OVERRIDES).filter(([mode]) => {
      if (isPlainBrightness(mode) || exists(mode)) return true;
      unknown.set(token.file, (unknown.get(token.file) ?? new Set<string>()).add(mode));
      return false;
    });
    const inValue = valueEntries(token);
    const byMode = definitionsOf(token, [...overrides, ...inValue, ...ownEntries(token)]);
    if (inValue.length > 0)
      token.value = (inValue.find(([mode]) => !isDark(mode)) ?? inValue[0]!)[1];
    return byMode.size > 0 ? [{ token, byMode }] : [];
  });
  for (const [file, modes] of unknown)
    warn({ file }, `its overrides for ${listed(modes)} are left out: no file defines such a mode.`);
  return varying;
}

const ownEntries = ({ node }: Definition): Entry[] => [
  ...brightnessEntries(node),
  ...entriesIn(node, HOLDS_MODES),
  ...ifOneIsDark(entriesIn(node, MAY_HOLD_MODES)),
];

/** Sorts tokens by the modes that they vary by. The choice of light and dark is first. */
function choicesIn(tokens: readonly Varying[]): Choice[] {
  const byNames = new Map<string, Varying[]>();
  for (const each of tokens) {
    const key = JSON.stringify([...each.byMode.keys()]);
    if (!byNames.get(key)?.push(each)) byNames.set(key, [each]);
  }
  const hasBrightness = ({ names }: Choice): boolean => names.some(isPlainBrightness);
  // An exported collection with one mode only repeats the value of each token.
  const changes = ({ token, byMode }: Varying): boolean =>
    [...byMode.values()].some(({ value }) => JSON.stringify(value) !== JSON.stringify(token.value));
  const choices = [...byNames.values()]
    .map((members) => ({ names: [...members[0]!.byMode.keys()], members }))
    .filter((each) => each.names.length > 1 || hasBrightness(each) || each.members.some(changes));
  const areLinked = (a: Choice, b: Choice): boolean =>
    a.names.some((name) => !/^default$/i.test(name) && b.names.includes(name)) ||
    (hasBrightness(a) && hasBrightness(b)) ||
    [a, b].every((each) => each.names.length === 1 && !hasBrightness(each));
  const hasDark = ({ names }: Choice): number => Number('dark' in brightnessPair(names));
  return clusters(choices, areLinked)
    .map((group) => ({
      names: [...new Set(group.flatMap(({ names }) => names))],
      members: group.flatMap(({ members }) => members),
    }))
    .sort((a, b) => hasDark(b) - hasDark(a));
}

/** A modifier that is beneath the tokens' own set has to take their own values too. */
function addValues(
  modifier: Collection,
  names: readonly string[],
  members: readonly Varying[],
  isBeneath: boolean,
): void {
  const contexts = modifier.contexts as Map<string, TokenSet>;
  const targets = names.map((mode) => {
    const isLight = isPlainBrightness(mode) && brightnessOf(mode) === 'light';
    const context =
      contextFor(modifier, mode) ?? (isLight ? contextFor(modifier, 'default') : undefined) ?? mode;
    if (!contexts.has(context)) contexts.set(context, mergeTokenSets([]));
    return context;
  });
  for (const [context, { tokens }] of contexts) {
    // A token with no value for `dark-dimmed` has its dark one there.
    const modes = [
      ...names.filter((_, index) => targets[index] === context),
      ...names.filter((n) => isPlainBrightness(n) && brightnessOf(n) === brightnessOf(context)),
    ];
    for (const { token, byMode } of members) {
      const own = modes.map((mode) => byMode.get(mode)).find(Boolean);
      if (isBeneath) tokens.set(token.id, own ?? token);
      else if (own && !tokens.has(token.id)) tokens.set(token.id, own);
    }
  }
}

/** A token in the file of one mode cannot vary by other modes as well. */
function warnOfNestedModes(modifier: Collection, warn: Warn): void {
  for (const { tokens } of modifier.contexts.values()) {
    for (const token of tokens.values()) {
      const modes = ownEntries(token).map(([mode]) => mode);
      const lost = modes.filter((mode) => contextFor(modifier, mode) === undefined);
      if (modes.length > 1 ? lost.length > 0 : lost.some(isDark))
        warn(token, `its values for ${listed(lost)} are left out: it varies by ${modifier.name}.`);
    }
  }
}
