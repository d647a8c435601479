import { invalid, MixError } from '../errors.ts';
import { alignment } from '../values/alignment.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { border, BorderSide, borderSide } from '../values/border.ts';
import { Colors } from '../values/colors.ts';
import { literalIn, Prop } from '../values/prop.ts';
import { borderRadius } from '../values/radius.ts';
import { asShadows } from '../values/shadow.ts';
import type { ScalarType, StructType, ValueType } from '../values/type.ts';
import { textStyle } from '../values/text-style.ts';
import { lazy, listed, membersOf, utility, type Call, type Members } from './utility.ts';

/** Gives the styler that has a value at some place. */
export type Setter = (value: unknown) => unknown;

/** The directives that a colour utility has. */
export const COLOR_DIRECTIVES = [
  'lighten',
  'darken',
  'saturate',
  'desaturate',
  'brighten',
  'fade',
  'tint',
  'shade',
  'withOpacity',
  'withAlpha',
  'withRed',
  'withGreen',
  'withBlue',
  'withValues',
] as const satisfies readonly (keyof Prop)[];

/** The members that two, three and four arguments set, for the structs that have these members. */
const SPREADS = [
  ['vertical horizontal', 'top horizontal bottom', 'top right bottom left'],
  [
    'top bottom',
    'topLeft topRight+bottomLeft bottomRight',
    'topLeft topRight bottomLeft bottomRight',
  ],
  ['dx dy'],
].map((forms) => forms.map((form) => form.split(' ').map((keys) => keys.split('+'))));

const keysOf = (type: StructType): string[] => Object.keys({ ...type.members, ...type.shorthands });

function memberType(type: StructType, key: string): ValueType | undefined {
  return keysOf(type).includes(key) ? type.members[type.shorthands?.[key]?.[0] ?? key] : undefined;
}

/** The one value that the arguments of a call stand for. */
function valueOf(path: string, type: ValueType, args: readonly unknown[]): unknown {
  // With nothing given, a side is still drawn, as by `borderAll()`.
  if (args.length === 0 && (type === border || type === borderSide)) return { style: 'solid' };
  if (args.length < 2) return args[0] ?? null;
  const keys = type.form === 'struct' ? keysOf(type) : [];
  const forms = SPREADS.find((each) => each.flat(2).every((key) => keys.includes(key))) ?? [];
  const form = forms[args.length - 2];
  if (!form) throw invalid(path, args, forms[0] ? `up to ${forms.length + 1} values` : 'one value');
  return Object.fromEntries(form.flatMap((each, i) => each.map((key) => [key, args[i] ?? null])));
}

/** A member that stands for a value, and so takes no arguments. */
function constant(path: string, set: Setter, value: unknown): Call {
  return utility(path, (...args) => {
    if (args.length > 0) throw invalid(path, args, 'no arguments');
    return set(value);
  });
}

function constants(path: string, set: Setter, values: Readonly<Record<string, unknown>>): Members {
  return (name) =>
    Object.hasOwn(values, name) ? constant(`${path}.${name}`, set, values[name]) : undefined;
}

function directives(set: Setter, color: Prop): Members {
  return (name) =>
    COLOR_DIRECTIVES.includes(name as never)
      ? (...args) => set(membersOf(color)(name)!(...args))
      : undefined;
}

/** The colours of a palette, or the shades of a swatch. */
function palette(path: string, set: Setter, colors: object): Members {
  return (name) => {
    if (!Object.hasOwn(colors, name)) return undefined;
    const color = Reflect.get(colors, name) as Prop;
    const below = `${path}.${name}`;
    const call: Call = (...args) => {
      if (args.length === 0) return set(color);
      const shades = Object.keys(color).filter((key) => /^\d+$/.test(key));
      if (args.length === 1 && shades.includes(String(args[0])))
        return set(Reflect.get(color, String(args[0])));
      throw invalid(below, args, shades[0] ? `a shade: ${shades.join(', ')}` : 'no arguments');
    };
    return utility(below, call, palette(below, set, color), directives(set, color));
  };
}

/** The words that a type takes. Asking the type itself means that no list of them can go stale. */
function keywords(path: string, type: ScalarType, set: Setter): Members {
  const takes = (word: string): boolean => {
    try {
      return type.parse(word, path) !== undefined;
    } catch (error) {
      if (error instanceof MixError) return false;
      throw error;
    }
  };
  return (name) => {
    if (takes('anyOtherWord')) return undefined;
    const word = [name, name.replace(/[A-Z]/g, (big) => `-${big.toLowerCase()}`)].find(takes);
    return word === undefined ? undefined : constant(`${path}.${name}`, set, word);
  };
}

function scalarMembers(path: string, type: ScalarType, set: Setter): Members[] {
  if (type.directives === 'color')
    return [palette(path, set, Colors), directives(set, Prop.current())];
  if (type === alignment) {
    const only = (point: { x?: unknown; y?: unknown; start?: unknown } = {}): unknown => {
      const {
        start,
        x = start ?? 0,
        y = 0,
      } = checkOptions(`${path}.only`, point, ['x', 'y', 'start']);
      if (start !== undefined && x !== start) throw invalid(`${path}.only`, point, 'x or start');
      return set({ x, y, directional: start !== undefined });
    };
    return [keywords(path, type, set), listed({ only })];
  }
  if (type === memberType(borderRadius as StructType, 'all')) {
    const elliptical = (x: unknown, y: unknown): unknown => set({ x, y });
    return [listed({ circular: set, elliptical }), constants(path, set, { zero: 0 })];
  }
  return [
    keywords(path, type, set),
    (name) =>
      /^o(?:n|ff)$/.test(name) && type.parse(true, path) !== undefined
        ? constant(`${path}.${name}`, set, name === 'on')
        : undefined,
  ];
}

/** `value` with `start` in place of `left`, `end` in place of `right`, and the same for corners. */
function directed(type: StructType, value: unknown): unknown {
  const members = type.normalize?.(literalIn(value)) ?? value;
  if (!isRecord(members)) return value;
  const twins = Object.entries(type.directional ?? {});
  const twinOf = (key: string): string => twins.find(([, [ltr]]) => ltr === key)?.[0] ?? key;
  // Unlike those of a physical border, a directional one's `horizontal` sides are beside the text.
  const shorthands: StructType['shorthands'] = {
    ...type.shorthands,
    ...(type === border && { horizontal: ['left', 'right'], vertical: ['top', 'bottom'] }),
  };
  const given = Object.keys(members).filter((key) => members[key] !== undefined);
  const widestFirst = [
    ...Object.keys(shorthands).filter((key) => given.includes(key)),
    ...given.filter((key) => !Object.hasOwn(shorthands, key)),
  ];
  return Object.fromEntries(
    widestFirst.flatMap((key) =>
      (Object.hasOwn(shorthands, key) ? shorthands[key]! : [key]).map((each) => [
        twinOf(each),
        members[key],
      ]),
    ),
  );
}

function structMembers(path: string, type: StructType, set: Setter): Members[] {
  const member: Members = (key) => {
    const own = memberType(type, key);
    return own && valueUtility(`${path}.${key}`, own, (value) => set({ [key]: value }));
  };
  const sources = [member, listed({ only: set })];
  const directional = (): Call =>
    valueUtility(`${path}.directional`, type, (value) => set(directed(type, value)));
  if (type.directional) sources.push(lazy({ directional }));
  if (type === borderRadius) {
    const side = (name: string) => () => membersOf(directional())(name);
    sources.push(lazy({ start: side('left'), end: side('right') }));
  }
  if (type === borderSide) sources.push(constants(path, set, { none: BorderSide.none }));
  if (type === textStyle) {
    sources.push(
      constants(path, set, { bold: { fontWeight: 'bold' }, italic: { fontStyle: 'italic' } }),
      lazy({
        shadow: () =>
          firstShadow(`${path}.shadow`, type.members.shadows!, (shadows) => set({ shadows })),
      }),
    );
  }
  // `border.color` is `border.all.color`.
  return [
    ...sources,
    (name) => (type.shorthands?.all ? membersOf(member('all'))(name) : undefined),
  ];
}

/** The members of the utility for a type of value. */
export function valueMembers(path: string, type: ValueType, set: Setter): Members[] {
  const ref = (token: never): unknown => set(Prop.token(token));
  const own =
    type.form === 'scalar'
      ? scalarMembers(path, type, set)
      : type.form === 'struct'
        ? structMembers(path, type, set)
        : [];
  return [listed({ ref, as: set }), ...own];
}

/** The utility that sets a value of a type, or a part of it. */
export function valueUtility(path: string, type: ValueType, set: Setter): Call {
  const call: Call = (...args) => set(valueOf(path, type, args));
  return utility(path, call, ...valueMembers(path, type, set));
}

/** The utility for the first of a list of shadows. A token stands for the whole list. */
export function firstShadow(path: string, list: ValueType, set: Setter): Call {
  const item = list.form === 'list' ? list.item : list;
  return valueUtility(path, item, (value) => set(asShadows(value)));
}
