/*
 * Which conditions can hold at once. The compiler may take two unrelated-looking selectors to be
 * independent, as that only costs a rule. Here it would report a context that never arises.
 */
import { BUILT_IN } from '../conditions/builtin.ts';
import {
  and,
  holds,
  literalsOf,
  memoized,
  NEVER,
  not,
  substitute,
  type Condition,
  type Literal,
  type Predicate,
} from '../conditions/condition.ts';
import { pxOf } from '../values/breakpoint.ts';
import { splitCss } from '../values/css-text.ts';

const DISABLED = /^(?::disabled|\[(?:data-)?disabled(?:=true|=)?\]|\[aria-disabled=true\])$/;

/** The built-in media features, by their query and by its inverse. */
const FEATURES = new Map<string, Condition>(
  Object.values(BUILT_IN)
    .flatMap(({ when }) => literalsOf(when))
    .flatMap(({ predicate }) =>
      predicate.kind === 'query' && predicate.inverse
        ? ([
            [predicate.query, holds(predicate)],
            [predicate.inverse, not(holds(predicate))],
          ] as const)
        : [],
    ),
);

/** The selectors of which an element has to match one, in one spelling. */
function optionsOf(selectors: readonly string[]): string[] {
  return selectors.flatMap((selector) => {
    const [, list] = /^:is\(([^()]*)\)$/.exec(selector) ?? [];
    return (list ? splitCss(list, /,/) : [selector]).map((each) =>
      each.replace(/^(\[[\w-]+=)(["'])(.*)\2\]$/, '$1$3]'),
    );
  });
}

/** Disabled controls need no contrast. The other two never show the style's colours for long. */
function isExempt(predicate: Predicate): boolean {
  if (predicate.kind === 'named') return predicate.name === 'disabled';
  if (predicate.kind === 'state')
    return optionsOf(predicate.selectors).every((each) => DISABLED.test(each));
  return (
    predicate.kind === 'query' &&
    (predicate.rule === 'starting-style' || predicate.query === '(forced-colors: active)')
  );
}

/** `condition` with exempt predicates made false, and each query split into single tests. */
export const normalized: (condition: Condition) => Condition = memoized((condition) =>
  substitute(condition, (predicate) => {
    if (isExempt(predicate)) return NEVER;
    if (predicate.kind === 'named') return holds({ kind: 'named', name: predicate.name });
    if (predicate.kind !== 'query') return undefined;
    const { rule, query } = predicate;
    const [, name = '', tests = ''] =
      /^((?!not )[\w-]+ (?=\())?(\([^()]*\)(?: and \([^()]*\))+)$/.exec(query) ?? [];
    if (!tests) return rule === 'media' ? FEATURES.get(query) : undefined;
    const parts = tests
      .split(' and ')
      .map((test) => holds({ kind: 'query', rule, query: name + test }));
    return normalized(and(...parts));
  }),
);

/** What a literal says of one topic: that a size is on one side of a bound, or that a value is one of some. */
type Claim =
  | { readonly topic: string; readonly bound: number; readonly isLower: boolean }
  | { readonly topic: string; readonly options: readonly string[] }
  | null;

/** Puts a strict bound on the right side of an inclusive one. */
const HAIR = 1e-6;

function bounded(topic: string, test: string, px: number, isTrue: boolean): Claim {
  const isLower = test.startsWith('>') === isTrue;
  const isStrict = test.endsWith('=') !== isTrue;
  return { topic, isLower, bound: px + (isStrict ? (isLower ? HAIR : -HAIR) : 0) };
}

const RANGE =
  /^([\w-]+ )?\((?:(min|max)-(width|height):|(width|height) ?([<>]=?)) ?([\d.]+(?:px|r?em))\)$/;

/** Matches a feature that has one value at a time. */
const FEATURE = /^\((?!any-|min-|max-|.*(?:gamut|range))([\w-]+): ?([\w-]+)\)$/;

const claimOf = memoized((condition): Claim => {
  const { op, predicate } = condition as Literal;
  if (predicate.kind === 'size')
    return bounded(`media ${predicate.axis}`, predicate.test, predicate.px, op === 'is');
  if (predicate.kind === 'state') {
    const topic = `state ${predicate.marker} ${predicate.ofDescendant}`;
    return { topic, options: optionsOf(predicate.selectors) };
  }
  if (predicate.kind === 'place' && predicate.group)
    return { topic: predicate.group, options: [`[is=${predicate.selectors[0]}]`] };
  if (predicate.kind !== 'query' || predicate.rule === 'supports') return null;
  const [, name = '', end, axis, otherAxis, test, length] = RANGE.exec(predicate.query) ?? [];
  if (length) {
    const topic = `${predicate.rule} ${name}${axis ?? otherAxis}`;
    return bounded(topic, test ?? (end === 'min' ? '>=' : '<='), pxOf(length), op === 'is');
  }
  const [, feature, value] = FEATURE.exec(predicate.query) ?? [];
  return feature ? { topic: predicate.rule, options: [`[${feature}=${value}]`] } : null;
});

/** The pseudo-classes that an element matches whenever it matches the key. */
const FOLLOWS: Readonly<Record<string, readonly string[]>> = {
  ':focus-visible': [':focus', ':focus-within'],
  ':focus': [':focus-within'],
  ':first-child': [':nth-child(odd)'],
};

const attributeOf = (selector: string): string | undefined =>
  /^\[([\w-]+)=(?:[^\]]*|:root\[.*\])\]$/.exec(selector)?.[1];

const leadsTo = (a: string, b: string): boolean =>
  a === b || b === `[${attributeOf(a)}]` || Boolean(FOLLOWS[a]?.includes(b));

const clash = (a: string, b: string): boolean =>
  a !== b && attributeOf(a) !== undefined && attributeOf(a) === attributeOf(b);

/** Whether two literals cannot both be true. Named variants are left to the caller. */
export function contradict(a: Literal, b: Literal): boolean {
  if (a.key === b.key) return a.op !== b.op;
  const [first, second] = [claimOf(a), claimOf(b)];
  if (!first || first.topic !== second?.topic) return false;
  if ('bound' in first && 'bound' in second) {
    const [lower, upper] = first.isLower ? [first, second] : [second, first];
    return first.isLower !== second.isLower && lower.bound > upper.bound;
  }
  if (!('options' in first && 'options' in second)) return false;
  if (a.op === b.op)
    return a.op === 'is' && first.options.every((x) => second.options.every((y) => clash(x, y)));
  const [held, missed] = a.op === 'is' ? [first, second] : [second, first];
  return held.options.every((x) => missed.options.some((y) => leadsTo(x, y)));
}
