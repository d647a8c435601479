import { variantClass } from '../core/compile/lower.ts';
import { within } from '../core/conditions/builtin.ts';
import { isLiteral, type Predicate, type Condition } from '../core/conditions/condition.ts';
import { resolveToken } from '../core/tokens/resolve.ts';
import type { Scope } from '../core/tokens/scope.ts';
import type { Breakpoint } from '../core/values/breakpoint.ts';
import { all, any, equals, negated, type Goal } from './goal.ts';
import { DARK, queryGoal, reaches } from './query-goals.ts';
import { selectorGoal } from './selector-goals.ts';

const RTL = equals(
  { path: ['direction'], value: 'rtl', label: 'rtl' },
  { path: ['direction'], value: 'ltr' },
);

/** What a test has to arrange for `condition` to hold, under these scopes. */
export function goalOf(condition: Condition, scopes: readonly Scope[]): Goal {
  if (!isLiteral(condition)) {
    return (condition.op === 'and' ? all : any)(
      ...condition.parts.map((part) => goalOf(part, scopes)),
    );
  }
  const goal = predicateGoal(condition.predicate, scopes);
  return condition.op === 'is' ? goal : negated(goal);
}

function predicateGoal(predicate: Predicate, scopes: readonly Scope[]): Goal {
  switch (predicate.kind) {
    case 'dark':
      return DARK;
    case 'rtl':
      return RTL;
    case 'size':
      return reaches([predicate.axis], predicate.test, predicate.px);
    case 'query':
      return queryGoal(predicate.rule, predicate.query);
    case 'state':
      // A test arranges the states of the element, and not those of its descendants.
      return predicate.ofDescendant ? any() : selectorGoal(predicate.selectors, predicate.marker);
    case 'place':
      return selectorGoal(predicate.selectors);
    case 'named':
      return selectorGoal([`.${variantClass(predicate.name)}`]);
    case 'breakpoint': {
      const { token } = predicate;
      if (!token.default && !scopes.some((scope) => scope.has(token.variable()))) return any();
      const bounds = resolveToken(token, '', { scopes, brightness: 'light' }) as Breakpoint;
      return goalOf(within(bounds), scopes);
    }
  }
}
