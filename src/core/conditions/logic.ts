import { ALWAYS, and, isLiteral, memoized, NEVER, not, or, testCount } from './condition.ts';
import type { Condition, Literal } from './condition.ts';

/**
 * After this many steps the search gives up and says "possible". At worst that adds an unused rule.
 */
const SEARCH_BUDGET = 2000;

/** Pruning takes cubic time, so larger conditions stay as they are. */
const MAX_PRUNED_TESTS = 100;

/** Whether some context makes `condition` true. */
export const isPossible = memoized((condition) => {
  let budget = SEARCH_BUDGET;
  const search = (goals: readonly Condition[], given: readonly Literal[]): boolean => {
    if (budget-- < 0) return true;
    const assumed = [...given];
    const choices: (readonly Condition[])[] = [];
    const pending = [...goals];
    for (const goal of pending) {
      if (isLiteral(goal)) {
        if (assumed.some((other) => contradict(goal, other))) return false;
        assumed.push(goal);
      } else if (goal.op === 'and') pending.push(...goal.parts);
      else choices.push(goal.parts);
    }
    const [options, ...later] = choices
      .filter((parts) => !parts.some((part) => assumed.includes(part as Literal)))
      .sort((a, b) => a.length - b.length);
    const rest = later.map((parts) => or(...parts));
    return !options || options.some((option) => search([option, ...rest], assumed));
  };
  return search([condition], []);
});

function contradict(a: Literal, b: Literal): boolean {
  if (a.key === b.key) return a.op !== b.op;
  if (a.op === b.op) {
    const group =
      'group' in a.predicate &&
      'group' in b.predicate &&
      a.predicate.group === b.predicate.group &&
      a.predicate.group;
    return a.op === 'is' && Boolean(group);
  }
  const [{ predicate: reached }, { predicate: missed }] = a.op === 'is' ? [a, b] : [b, a];
  if (reached.kind !== 'size' || missed.kind !== 'size' || reached.axis !== missed.axis)
    return false;
  if (reached.inRem !== missed.inRem) return false;
  return reached.px > missed.px || (reached.px === missed.px && reached.test === '>');
}

/**
 * What a condition is about, such as the viewport's width. Conditions with no topic in common
 * cannot contradict each other, which saves a search.
 */
const topicsOf = memoized((condition): readonly string[] => {
  if (!isLiteral(condition)) return [...new Set(condition.parts.flatMap(topicsOf))];
  const { predicate, key } = condition;
  return [
    predicate.kind === 'size' ? predicate.axis : ('group' in predicate && predicate.group) || key,
  ];
});

const compatibility = memoized((a) =>
  memoized((b) => {
    const areRelated = topicsOf(b).some((topic) => topicsOf(a).includes(topic));
    return areRelated ? isPossible(and(a, b)) : isPossible(a) && isPossible(b);
  }),
);

/** Whether some context makes both conditions true. */
export function canCoincide(a: Condition, b: Condition): boolean {
  return a === ALWAYS ? isPossible(b) : compatibility(a)(b);
}

const implication = memoized((a) => memoized((b) => !canCoincide(a, not(b))));

/** Whether `b` is known to be true whenever `a` is. */
export function implies(a: Condition, b: Condition): boolean {
  return a === b || b === ALWAYS || implication(a)(b);
}

/** An equal condition without the parts that decide nothing. */
export const simplify = memoized((condition): Condition => {
  if (!isPossible(condition)) return NEVER;
  if (!isPossible(not(condition))) return ALWAYS;
  return testCount(condition) > MAX_PRUNED_TESTS ? condition : prune(condition, ALWAYS);
});

/** Drops the parts that make no difference wherever `known` is true. */
function prune(condition: Condition, known: Condition): Condition {
  if (implies(known, condition)) return ALWAYS;
  if (!canCoincide(known, condition)) return NEVER;
  if (isLiteral(condition)) return condition;
  const parts = [...condition.parts];
  for (let index = parts.length - 1; index >= 0; index--) {
    // A part of an `and` matters only when the others are true, and of an `or` when they are false.
    const others = parts.filter((_, other) => other !== index);
    const open = condition.op === 'and' ? and(...others) : not(or(...others));
    parts[index] = prune(parts[index]!, and(known, open));
  }
  return condition.op === 'and' ? and(...parts) : or(...parts);
}
