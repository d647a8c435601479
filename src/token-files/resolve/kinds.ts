import { isRecord } from '../../core/values/arguments.ts';
import { parseColor } from '../../core/values/color.ts';
import { safeCss } from '../../core/values/css-text.ts';
import { ALIAS, aliasesIn, aliasOf } from './aliases.ts';
import { numeric, parseFormula } from './arithmetic.ts';
import type { Catalog } from './catalog.ts';
import { figmaType } from './figma.ts';
import { Verbatim, type Definition } from '../read/token-set.ts';
import { LIMITS } from '../problems.ts';
import { weightOf } from './weights.ts';

/** Each type that the importer knows: the kind of token that it becomes, and its other names. */
const TYPES = {
  color: ['color'],
  dimension: [
    'space',
    'spacing',
    'sizing',
    'size',
    'space',
    'borderWidth',
    'borderWidths',
    'strokeWidth',
    'fontSize',
    'fontSizes',
    'paragraphSpacing',
    'paragraphIndent',
  ],
  borderRadius: ['radius', 'borderRadii', 'radius'],
  letterSpacing: ['space', 'letterSpacings'],
  lineHeight: ['double', 'lineHeights'],
  number: ['double', 'opacity', 'float'],
  percentage: ['double'],
  duration: ['duration', 'time'],
  fontFamily: ['fontFamily', 'fontFamilies'],
  fontWeight: ['fontWeight', 'fontWeights'],
  typography: ['textStyle'],
  border: ['borderSide'],
  shadow: ['boxShadow', 'boxShadow'],
  cubicBezier: ['css'],
  strokeStyle: ['css'],
  transition: ['css'],
  gradient: ['css'],
  lengths: ['css'],
  css: ['css'],
  string: ['string', 'content'],
} as const;

export type Type = keyof typeof TYPES;
export type KindName = (typeof TYPES)[Type][0];

/** `string` is left out: files use that type for anything, so it is inferred from the value. */
const BY_NAME = new Map(
  Object.entries(TYPES).flatMap(([type, [, ...names]]) =>
    [type, ...names]
      .filter((name) => name !== 'string')
      .map((name) => [name.toLowerCase(), type as Type] as const),
  ),
);

const typeNamed = (name = ''): Type | undefined =>
  BY_NAME.get(name.replace(/[\s_-]/g, '').toLowerCase());

export const kindNameFor = (type: Type): KindName => TYPES[type][0];

/** Whether a token of type `target` can stand for a value of type `type`. */
export function fits(target: Type, type: Type): boolean {
  const [from, to] = [kindNameFor(target), kindNameFor(type)];
  return (
    from === to ||
    (['space', 'radius'].includes(to) && ['space', 'radius', 'double'].includes(from))
  );
}

/** Members that reveal the type of a composite value. */
const SHAPES: readonly (readonly [string, Type])[] = [
  ['colorSpace', 'color'],
  ['fontFamily', 'typography'],
  ['fontSize', 'typography'],
  ['blur', 'shadow'],
  ['offsetX', 'shadow'],
  ['position', 'gradient'],
  ['stops', 'gradient'],
  ['r', 'color'],
  ['timingFunction', 'transition'],
  ['dashArray', 'strokeStyle'],
  ['style', 'border'],
];

/** Decides the one type that each token has in all its contexts. */
export function typeTokens(catalog: Catalog): (id: string) => Type {
  const types = new Map<string, Type>();
  const uses = fontUses(catalog);

  function typeOf(id: string): Type {
    if (!catalog.definitions.has(id)) return 'string';
    if (!types.has(id)) {
      // Defaults of different contexts may refer to each other.
      types.set(id, 'css');
      types.set(id, decide(catalog.main(id)));
    }
    return types.get(id)!;
  }

  function decide(token: Definition): Type {
    const own = typeNamed(figmaType(token) ?? token.type);
    const declared = own ?? (token.type ? undefined : typeNamed(catalog.inheritedType(token)));
    const alias = aliasOf(token.value);
    if (alias) {
      const target = typeOf(alias);
      return declared && declared !== 'lineHeight' && (own || fits(target, declared))
        ? declared
        : target;
    }
    if (declared === 'number' && isMeasured(token.value))
      return guess(token.value, undefined, false);
    if (declared === 'lineHeight') return isFixedHeight(token.value) ? 'dimension' : declared;
    if (declared === 'color' && /gradient\(/.test(String(token.value))) return 'css';
    if ((declared === 'dimension' || declared === 'borderRadius') && isShorthand(token.value))
      return 'lengths';
    if (
      declared &&
      typeof token.value === 'string' &&
      ['shadow', 'border', 'typography'].includes(declared)
    )
      return 'css';
    if (declared) return declared;

    const literals = catalog.definitions.get(token.id)!.filter(({ value }) => !aliasOf(value));
    const isText = /^(?:string|text)$/i.test(token.type ?? catalog.inheritedType(token) ?? '');
    const guesses = new Set(literals.map(({ value }) => guess(value, uses.get(token.id), isText)));
    if (guesses.size === 1) return [...guesses][0]!;
    if (guesses.has('string')) return 'string';
    return [...guesses].every((type) => fits(type, 'dimension')) ? 'dimension' : 'css';
  }

  function guess(value: unknown, use: Type | undefined, isText: boolean): Type {
    if (value instanceof Verbatim) return 'string';
    const first: unknown = Array.isArray(value) ? value[0] : value;
    if (isRecord(first)) {
      if ('unit' in first) return typeOfUnit(String(first.unit));
      return SHAPES.find(([member]) => member in first)?.[1] ?? 'css';
    }
    if (Array.isArray(value)) {
      const alias = aliasOf(first);
      return alias
        ? typeOf(alias)
        : typeof numeric(first) === 'number'
          ? 'cubicBezier'
          : 'fontFamily';
    }
    if (use === 'fontWeight' && weightOf(value)) return use;
    if (typeof value !== 'string') return typeof value === 'number' ? 'number' : 'css';
    if (!isText && typeof numeric(value) === 'number') return 'number';
    if (value.length > LIMITS.valueLength) return 'string';
    const targets = aliasesIn(value);
    if (!targets.every((id) => catalog.definitions.has(id))) return 'string';
    const sample = value.replace(ALIAS, '0').trim();
    if (/^(?:#|\w+\()/.test(sample) && (parseColor(sample) || /^rgba?\(0,/.test(sample)))
      return 'color';
    if (/^-?[\d.]+m?s$/.test(sample)) return 'duration';
    if (/^-?[\d.]+(?:px|r?em|%)$/.test(sample)) return 'dimension';
    if (targets.length > 0 && parseFormula(value)) {
      const unit = /[\d.](?!e\d)([a-z]+)/i.exec(sample)?.[1];
      return (
        targets.map(typeOf).find((type) => type !== 'number') ??
        (unit ? typeOfUnit(unit) : 'number')
      );
    }
    if (use === 'fontFamily') return use;
    const looksLikeCss =
      /^[a-z-]+$|^[a-z-]*\(|^(?:[a-z-]+ )?[-\d.#]/.test(sample) && !/url\(/i.test(sample);
    return looksLikeCss && safeCss(sample) && !isSentence(sample, isText) ? 'css' : 'string';
  }

  return typeOf;
}

function typeOfUnit(unit: string): Type {
  if (unit === '') return 'number';
  if (/^m?s$/.test(unit)) return 'duration';
  return /^(?:deg|g?rad|turn|fr|x|dppx|dpi)$/.test(unit) ? 'css' : 'dimension';
}

/** Whether a value has a unit that a plain number cannot stand for. */
function isMeasured(value: unknown): boolean {
  return isRecord(value) && typeof value.unit === 'string' && !/^(?:px|%|)$/.test(value.unit);
}

/** Text can begin as CSS does: `3 items left`, `var(--x) reads a variable`. */
function isSentence(text: string, isText: boolean): boolean {
  const startsLikeCss =
    /^(?:[a-z-]+ )?(?:-?[\d.]+(?:px|r?em|m?s|%|fr|deg)|#[\da-fA-F]{3,8}\b|0 )/.test(text);
  const bare = text.replace(/"[^"]*"|'[^']*'/g, '');
  return (
    bare.includes('@') || (isText && !startsLikeCss && /[\d)][,:]? \p{L}+(?:[ .?]|$)/u.test(bare))
  );
}

/** Tokens Studio allows several lengths in one spacing or radius, `4 8`, and keywords such as `auto`. */
function isShorthand(value: unknown): boolean {
  const text = String(value).replace(ALIAS, '0');
  return (
    /^[\w.%]+(?: +[\d.][\w.%]*){1,3}$/.test(text) ||
    /^(?:[\w.%-]+ +){0,3}(?:auto|none|normal|(?:min|max|fit)-content)(?: +[\w.%-]+){0,3}$/.test(
      text,
    )
  );
}

/**
 * Whether a line height is a length and not a factor. Design tools write px with no unit, so a
 * number above 4 counts as px: `24` is a length, and `1.5` a factor.
 */
export function isFixedHeight(value: unknown): boolean {
  if (isRecord(value)) return value.unit !== '%';
  const text = String(value).trim();
  return /\d ?[a-z]+$/i.test(text) || Number(text) > 4;
}

/** The tokens whose name or use shows that they hold a font's family or weight. */
function fontUses({ definitions }: Catalog): Map<string, Type> {
  const uses = new Map<string, Type>();
  const mark = (id: string | undefined, type: Type): void => {
    if (id === undefined || uses.has(id)) return;
    uses.set(id, type);
    for (const { value } of definitions.get(id) ?? []) mark(aliasOf(value), type);
  };
  for (const { id, type, groupType, value } of [...definitions.values()].flat()) {
    const declared = typeNamed(type ?? groupType);
    if (declared === 'fontWeight' || /weight/i.test(id)) mark(id, 'fontWeight');
    else if (declared === 'fontFamily' || /family|typeface|\bfont$/i.test(id))
      mark(id, 'fontFamily');
    if (!isRecord(value)) continue;
    for (const member of ['fontFamily', 'fontWeight'] as const)
      mark(aliasOf(value[member]), member);
  }
  return uses;
}
