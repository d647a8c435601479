import { MixError } from '../errors.ts';
import type { Token } from '../tokens/token.ts';
import { InternTable } from '../values/cache.ts';

/** A fact about an element or its surroundings that is either true or false. */
export type Predicate =
  /** The element matches one of `selectors`; with a `marker`, its nearest marked ancestor does. */
  | {
      readonly kind: 'state';
      readonly selectors: readonly string[];
      readonly marker?: string;
      /** Set where the element is a descendant that `select` names, and not the one with the class. */
      readonly ofDescendant?: boolean;
    }
  /** The element matches one of `selectors`, whoever's states are being read. */
  | { readonly kind: 'place'; readonly selectors: readonly string[]; readonly group?: string }
  /** The viewport is at least (`>=`) or more than (`>`) so many px. */
  | {
      readonly kind: 'size';
      readonly axis: Axis;
      readonly test: '>=' | '>';
      readonly px: number;
      /** Set where the size follows the reader's font size. `px` is then that at the default one. */
      readonly inRem?: boolean;
    }
  | {
      readonly kind: 'query';
      readonly rule: QueryRule;
      readonly query: string;
      readonly inverse?: string;
    }
  | { readonly kind: 'named'; readonly name: string; readonly group?: string }
  | { readonly kind: 'breakpoint'; readonly token: Token }
  | { readonly kind: 'dark' }
  | { readonly kind: 'rtl' };

export type Axis = 'width' | 'height';
export type QueryRule = 'media' | 'container' | 'supports' | 'starting-style';

/** A predicate or its negation. */
export interface Literal {
  readonly op: 'is' | 'not';
  readonly id: number;
  readonly predicate: Predicate;
  /** The same for a predicate and its negation. */
  readonly key: string;
}

export interface Junction {
  readonly op: 'and' | 'or';
  readonly id: number;
  readonly parts: readonly Condition[];
}

/**
 * A boolean expression with negations pushed down to the predicates. Equal expressions are one object,
 * so they compare with `===`, and what is worked out about one is worked out once.
 */
export type Condition = Literal | Junction;

const interned = new InternTable<Condition>();

// Caches put ids in their keys, so the id of a collected condition is never given out again.
let nextId = 0;

function intern<C extends Condition>(key: string, make: (id: number) => C): C {
  return (interned.get(key) ?? interned.add(key, make(nextId++))) as C;
}

function literal(op: Literal['op'], predicate: Predicate, key: string): Literal {
  return intern(`${op} ${key}`, (id) => ({ op, id, predicate, key }));
}

function junction(op: Junction['op'], parts: readonly Condition[]): Junction {
  return intern(`${op} ${parts.map(({ id }) => id).join()}`, (id) => ({ op, id, parts }));
}

export const ALWAYS: Condition = junction('and', []);
export const NEVER: Condition = junction('or', []);

export function isLiteral(condition: Condition): condition is Literal {
  return condition.op === 'is' || condition.op === 'not';
}

/** The condition that `predicate` holds. */
export function holds(predicate: Predicate): Literal {
  const identity =
    predicate.kind === 'breakpoint'
      ? [predicate.token.variable(), predicate.token.defaultCss('')]
      : predicate;
  return literal('is', predicate, JSON.stringify(identity));
}

function combine(op: Junction['op'], conditions: readonly Condition[]): Condition {
  const decided = op === 'and' ? NEVER : ALWAYS;
  const parts = new Set<Condition>();
  for (const condition of conditions) {
    if (condition === decided) return decided;
    for (const part of condition.op === op ? condition.parts : [condition]) parts.add(part);
  }
  return parts.size === 1 ? parts.values().next().value! : junction(op, [...parts]);
}

export function and(...conditions: readonly Condition[]): Condition {
  if (conditions.length === 2) {
    if (conditions[0] === ALWAYS) return conditions[1]!;
    if (conditions[1] === ALWAYS) return conditions[0]!;
  }
  return combine('and', conditions);
}

export function or(...conditions: readonly Condition[]): Condition {
  return combine('or', conditions);
}

export const not = memoized((condition): Condition => {
  if (isLiteral(condition))
    return literal(condition.op === 'is' ? 'not' : 'is', condition.predicate, condition.key);
  return combine(condition.op === 'and' ? 'or' : 'and', condition.parts.map(not));
});

/** `condition` with each predicate for which `replace` gives a condition replaced by it. */
export function substitute(
  condition: Condition,
  replace: (predicate: Predicate) => Condition | undefined,
): Condition {
  if (!isLiteral(condition)) {
    return combine(
      condition.op,
      condition.parts.map((part) => substitute(part, replace)),
    );
  }
  const replacement = replace(condition.predicate);
  if (!replacement) return condition;
  return condition.op === 'is' ? replacement : not(replacement);
}

/** The literals in a condition. */
export function literalsOf(condition: Condition): Literal[] {
  return isLiteral(condition) ? [condition] : condition.parts.flatMap(literalsOf);
}

/** How many literals a condition has when it is written out. */
export const testCount = memoized((condition): number =>
  isLiteral(condition) ? 1 : condition.parts.reduce((sum, part) => sum + testCount(part), 0),
);

/** The limit on a user's condition. Combining a variant with itself doubles its size each time. */
const MAX_TESTS = 100;

/** A user's condition, once it is known to be small enough. */
export function checkSize(method: string, condition: Condition): Condition {
  if (testCount(condition) <= MAX_TESTS) return condition;
  throw new MixError(
    `${method}: this condition is made of ${testCount(condition)} tests, and the limit is ` +
      `${MAX_TESTS}. Split it into layers, or use one ContextVariant.selector with a list.`,
  );
}

/** Remembers what `compute` gives for each condition, for as long as that condition is in use. */
export function memoized<T>(compute: (condition: Condition) => T): (condition: Condition) => T {
  const results = new WeakMap<Condition, T>();
  return (condition) => {
    let result = results.get(condition);
    if (result === undefined) results.set(condition, (result = compute(condition)));
    return result;
  };
}
