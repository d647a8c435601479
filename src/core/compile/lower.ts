import { MixError } from '../errors.ts';
import { media, within } from '../conditions/builtin.ts';
import {
  ALWAYS,
  and,
  holds,
  isLiteral,
  memoized,
  NEVER,
  not,
  or,
} from '../conditions/condition.ts';
import type { Condition, Literal, QueryRule } from '../conditions/condition.ts';
import { implies, isPossible, simplify } from '../conditions/logic.ts';
import { resolveToken } from '../tokens/resolve.ts';
import type { Token } from '../tokens/token.ts';
import { PX_IN_REM, type Breakpoint } from '../values/breakpoint.ts';
import { cssNumber, splitCss } from '../values/css-text.ts';
import { identifierPart } from '../values/identifier.ts';
import { nearest, selectorsOf } from './selectors.ts';

/** One way for a condition to hold: at-rules around a rule, and a selector list for its element. */
export interface Lowered {
  readonly atRules: readonly string[];
  readonly filter: string;
  /** The same for a descendant that `select` names. */
  readonly descendantFilter: string;
}

/** The most rules that the alternatives of an `and` may multiply into. */
const MAX_WAYS = 64;

/** The class that makes a named variant true on an element. */
export function variantClass(name: string): string {
  return `mix-is-${identifierPart(name)}`;
}

const place = (...selectors: string[]): Condition => holds({ kind: 'place', selectors });

const PREFERS_DARK = media('(prefers-color-scheme: dark)', '(prefers-color-scheme: light)');

/**
 * A brightness holds if the nearest `dark` or `light` class names it. It also holds if the system
 * prefers it and neither the element nor an ancestor has the other class.
 */
const brightness = (own: string, other: string, system: Condition): Condition =>
  or(place(...nearest(own, other)), and(system, not(place(other, `${other} *`))));

/** Media queries cannot read variables, so scopes set a flag that a style query reads. */
function breakpointFlag(token: Token): Condition {
  const is = (flag: number): Condition =>
    holds({ kind: 'query', rule: 'container', query: `style(${token.variable()}: ${flag})` });
  if (!token.default) return is(1);
  const { source } = token.default.get(token.of.root)!;
  const otherwise =
    source.from === 'token'
      ? breakpointFlag(source.token as Token)
      : within(resolveToken(token, '', { scopes: [], brightness: 'light' }) as Breakpoint);
  return or(is(1), and(not(is(0)), otherwise));
}

/** `condition` in terms of selectors and queries alone. */
function expand(condition: Condition): Condition {
  if (!isLiteral(condition))
    return (condition.op === 'and' ? and : or)(...condition.parts.map(expand));
  const { predicate, op } = condition;
  const signed = (positive: Condition): Condition => (op === 'is' ? positive : not(positive));
  switch (predicate.kind) {
    case 'dark':
      return op === 'is'
        ? brightness('.dark', '.light', PREFERS_DARK)
        : brightness('.light', '.dark', not(PREFERS_DARK));
    case 'rtl':
      // Minifiers turn :dir() into a list of languages, so this reads the attribute.
      return signed(place(...nearest('[dir=rtl]', '[dir=ltr]')));
    case 'named':
      return signed(place(`.${variantClass(predicate.name)}`));
    case 'breakpoint':
      return signed(breakpointFlag(predicate.token));
    default:
      return condition;
  }
}

type Medium = 'selector' | 'descendant' | QueryRule;

const hasMediaType = (query: string): boolean => !/^(?:not )?\(/i.test(query);

/**
 * Where a whole condition can be written: in one selector, or in one kind of at-rule. It is
 * `'mixed'` if it needs several, as `:hover` with `(width > 600px)` does.
 */
const mediumOf = memoized((condition): Medium | 'mixed' => {
  if (isLiteral(condition)) {
    const { predicate } = condition;
    if (predicate.kind === 'state' && predicate.ofDescendant) return 'descendant';
    if (predicate.kind !== 'query') return predicate.kind === 'size' ? 'media' : 'selector';
    // Two kinds of query cannot be joined with others. A media type such as `print` is not allowed
    // in brackets, and two container queries may refer to different containers.
    return predicate.rule === 'supports' ||
      (predicate.rule === 'media' && !hasMediaType(predicate.query))
      ? predicate.rule
      : 'mixed';
  }
  const [first = 'mixed', ...rest] = condition.parts.map(mediumOf);
  return rest.every((medium) => medium === first) ? first : 'mixed';
});

/**
 * Splits a condition into alternatives that each fit in one CSS rule. `:focus or print` needs two
 * rules, but `:focus or :active` and `:focus and print` need one each.
 */
function waysOf(condition: Condition): Condition[] {
  if (isLiteral(condition) || mediumOf(condition) !== 'mixed') return [condition];
  if (condition.op === 'or') {
    const { pure, mixed } = byMedium(condition.parts);
    const whole = Array.from(pure.values(), (parts) => or(...parts));
    return distinct([...whole, ...mixed.flatMap(waysOf)], Infinity);
  }
  const product = (ways: Condition[], others: Condition[]): Condition[] =>
    ways.flatMap((way) => others.map((other) => and(way, other)));
  return condition.parts
    .map(waysOf)
    .reduce((ways, others) => distinct(product(ways, others), MAX_WAYS), [ALWAYS]);
}

/** Drops the alternatives that can never hold, and those that another one already covers. */
function distinct(ways: readonly Condition[], limit: number): Condition[] {
  let kept: Condition[] = [];
  for (const way of ways.filter(isPossible)) {
    if (kept.some((other) => implies(way, other))) continue;
    kept = [...kept.filter((other) => !implies(other, way)), way];
    if (kept.length <= limit) continue;
    throw new MixError(
      `A condition in this style can hold in more than ${limit} ways that each need a rule. ` +
        `Use fewer alternatives that mix selectors with media, container or feature queries.`,
    );
  }
  return kept;
}

function byMedium(conditions: readonly Condition[]): {
  pure: Map<Medium, Condition[]>;
  mixed: Condition[];
} {
  const pure = new Map<Medium, Condition[]>();
  const mixed: Condition[] = [];
  for (const condition of conditions) {
    const medium = mediumOf(condition);
    if (medium === 'mixed') mixed.push(condition);
    else pure.set(medium, [...(pure.get(medium) ?? []), condition]);
  }
  return { pure, mixed };
}

const bracketed = (query: string): string =>
  query.startsWith('(') && splitCss(query, / /).length === 1 ? query : `(${query})`;

function queryOf(condition: Condition): string {
  if (!isLiteral(condition))
    return condition.parts.map((part) => bracketed(queryOf(part))).join(` ${condition.op} `);
  const { predicate, op } = condition;
  if (predicate.kind === 'size') {
    const test = op === 'is' ? predicate.test : predicate.test === '>' ? '<=' : '<';
    const bound = predicate.inRem
      ? `${cssNumber(predicate.px / PX_IN_REM)}rem`
      : `${cssNumber(predicate.px)}px`;
    return `(${predicate.axis} ${test} ${bound})`;
  }
  if (predicate.kind !== 'query') throw new TypeError(`Not a query: ${condition.key}`);
  if (op === 'is') return predicate.query;
  if (predicate.inverse) return predicate.inverse;
  if (predicate.rule === 'media' && hasMediaType(predicate.query)) {
    return /^not /i.test(predicate.query) ? predicate.query.slice(4) : `not ${predicate.query}`;
  }
  const [name = ''] =
    (predicate.rule === 'container' && /^(?!not )[\w-]+ /.exec(predicate.query)) || [];
  return `${name}not ${bracketed(predicate.query.slice(name.length))}`;
}

function atRuleOf(literal: Literal): string {
  const rule = literal.predicate.kind === 'query' ? literal.predicate.rule : 'media';
  if (rule === 'starting-style' && literal.op === 'not') {
    throw new MixError(
      '$on.enter holds only for the instant before an element first shows, so it cannot be negated.',
    );
  }
  return `@${rule} ${queryOf(literal)}`.trim();
}

/** The rules that together apply exactly when `condition` holds. */
export const lower = memoized((condition): readonly Lowered[] => {
  const expanded = simplify(expand(condition));
  if (expanded === NEVER) return [];
  return waysOf(expanded).map((way) => {
    const simple = simplify(way);
    const { pure, mixed } = byMedium(simple.op === 'and' ? simple.parts : [simple]);
    const { selector, descendant, ...queries } = Object.fromEntries(pure) as Partial<
      Record<Medium, Condition[]>
    >;
    return {
      atRules: [
        ...Object.entries(queries).map(([rule, parts]) => `@${rule} ${queryOf(and(...parts))}`),
        ...(mixed as Literal[]).map(atRuleOf),
      ],
      filter: selector ? selectorsOf(and(...selector)).join(', ') : '',
      descendantFilter: descendant ? selectorsOf(and(...descendant)).join(', ') : '',
    };
  });
});
