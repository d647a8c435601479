// Works out what the engine knows of CSS properties from the W3C's extracts of the specifications.
import webref from '@webref/css/css.json' with { type: 'json' };
import { fork, lexer as shipped } from 'css-tree';
import { ALSO_NUMBERS, ALSO_SETS, RENAMED_PARTS } from './browsers.ts';

interface Property {
  readonly name: string;
  readonly syntax?: string;
  readonly legacyAliasOf?: string;
  readonly longhands?: readonly string[];
  readonly resetLonghands?: readonly string[];
  readonly logicalPropertyGroup?: string;
}

const properties: readonly Property[] = webref.properties;
const names = new Set(properties.map(({ name }) => name));

const unprefixed = (name: string): string => name.replace(/^-\w+-/, '');
const sorted = (list: Iterable<string>): string[] => [...new Set(list)].sort();

/** The properties that each shorthand or alias sets, without vendor prefixes. */
export function shorthands(): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const add = (name: string, parts: readonly string[]): void => {
    const key = unprefixed(name);
    const others = parts.map(unprefixed).filter((part) => part !== key);
    if (others.length > 0) found.set(key, sorted([...(found.get(key) ?? []), ...others]));
  };
  for (const { name, legacyAliasOf, longhands = [], resetLonghands = [] } of properties) {
    add(name, legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands]);
    for (const [pattern, old] of RENAMED_PARTS)
      if (pattern.test(name)) add(name.replace(pattern, old), [name]);
  }
  for (const [name, parts] of Object.entries(ALSO_SETS)) add(name, parts);
  return found;
}

/**
 * What a flow-relative word can mean. A side or a corner is given for left-to-right text and then
 * for right-to-left, and an axis for horizontal text and then for vertical.
 */
const FLOW_WORDS: readonly (readonly [word: RegExp, first: string, second: string])[] = [
  [/^inset-block-start$/, 'top', 'top'],
  [/^inset-block-end$/, 'bottom', 'bottom'],
  [/^inset-inline-start$/, 'left', 'right'],
  [/^inset-inline-end$/, 'right', 'left'],
  [/block-start/, 'top', 'top'],
  [/block-end/, 'bottom', 'bottom'],
  [/inline-start/, 'left', 'right'],
  [/inline-end/, 'right', 'left'],
  [/start-start/, 'top-left', 'top-right'],
  [/start-end/, 'top-right', 'top-left'],
  [/end-start/, 'bottom-left', 'bottom-right'],
  [/end-end/, 'bottom-right', 'bottom-left'],
  [/inline-size$/, 'width', 'height'],
  [/block-size$/, 'height', 'width'],
  [/inline$/, 'x', 'y'],
  [/block$/, 'y', 'x'],
];

/** The two physical properties that each flow-relative longhand can stand for. */
export function flowRelative(): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { name, logicalPropertyGroup } of properties) {
    const row = logicalPropertyGroup && FLOW_WORDS.find(([word]) => word.test(name));
    if (!row) continue;
    const [word, ...meanings] = row;
    const physical = meanings.map((meaning) => name.replace(word, meaning));
    if (!physical.every((other) => names.has(other)))
      throw new Error(`'${name}' is not ${physical.join(' or ')}. Add its word to FLOW_WORDS.`);
    found.set(name, physical);
  }
  return found;
}

const syntaxes = (list: readonly Property[], suffix = ''): Record<string, string> =>
  Object.fromEntries(
    list.flatMap(({ name, syntax }) => (syntax ? [[name.replace(suffix, ''), syntax]] : [])),
  );

// The specifications have the newest grammar, and css-tree has that of vendors' properties.
const specified = fork({ properties: syntaxes(properties), types: syntaxes(webref.types) }).lexer;
const known = sorted(Object.keys((specified.dump() as { properties: object }).properties));

function accepts(name: string, value: string): boolean {
  return [specified, shipped].some((lexer) => {
    try {
      return lexer.matchProperty(name, value).matched !== null;
    } catch {
      // A draft's grammar can refer to a type that nothing defines yet.
      return false;
    }
  });
}

/** The properties that take a time, an angle or a plain number, and no length. */
export function withoutLength(): Record<'times' | 'angles' | 'numbers', string[]> {
  const left = new Set(known.filter((name) => !accepts(name, '1px')));
  const take = (value: string): string[] =>
    sorted([...left].filter((name) => accepts(name, value) && left.delete(name)).map(unprefixed));
  return {
    times: take('1ms'),
    numbers: sorted([...take('1'), ...ALSO_NUMBERS]),
    angles: take('1rad'),
  };
}
