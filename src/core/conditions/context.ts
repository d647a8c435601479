import { invalid, MixError, show } from '../errors.ts';
import { resolveToken, type Environment } from '../tokens/resolve.ts';
import { parseScope, scopeNamed, type ScopeValues } from '../tokens/scope.ts';
import { checkList, checkNumber, checkOptions } from '../values/arguments.ts';
import type { Breakpoint } from '../values/breakpoint.ts';
import type { Brightness } from '../values/expression.ts';
import { BUILT_IN, DARK, onAncestor, PORTRAIT, RTL, within, type Trigger } from './builtin.ts';
import {
  isLiteral,
  literalsOf,
  not,
  type Axis,
  type Condition,
  type Literal,
} from './condition.ts';

/** Variants keep their trigger under this key. */
export const TRIGGER = Symbol.for('mixcss.trigger');

/** Any variant. */
export interface AnyVariant {
  /** @internal */
  readonly [TRIGGER]: Trigger;
  /** Never set: it only tells variants from other values. */
  readonly isVariant: true;
}

/** The trigger of a user's variant. */
export function triggerOf(method: string, variant: unknown): Trigger {
  if (typeof variant === 'function' && TRIGGER in variant) return variant[TRIGGER] as Trigger;
  throw invalid(method, variant, `a variant, such as $on.hover or Variant('outlined')`);
}

/** The surroundings that a styler is resolved in. */
export interface Context {
  /** The viewport's width in px. The default is 1280. */
  readonly width?: number | undefined;
  /** The viewport's height in px. The default is 720. */
  readonly height?: number | undefined;
  readonly brightness?: Brightness | undefined;
  readonly direction?: 'ltr' | 'rtl' | undefined;
  /** The other variants that hold: states, named and custom ones. */
  readonly active?: readonly AnyVariant[] | undefined;
  /** Token maps as `MixScope` takes them, or the classes it returned, outermost first. */
  readonly scopes?: readonly (ScopeValues | string)[] | undefined;
}

/** A checked context, which decides conditions. */
export interface World extends Environment {
  readonly direction: 'ltr' | 'rtl';
  decide(condition: Condition): boolean;
}

const KEYS = ['width', 'height', 'brightness', 'direction', 'active', 'scopes'];
const DEFAULT_SIZE = { width: 1280, height: 720 };

/** Checks a context. What it leaves out follows from its active variants, or has a default. */
export function worldOf(context: Context): World {
  const { active = [], scopes = [] } = checkOptions('resolve', context, KEYS);
  const literals = new Set(checkList('resolve', active, 'variants').flatMap(factsOf));
  const size = {
    width: sizeOf('width', context, literals),
    height: sizeOf('height', context, literals),
  };
  const world: World = {
    brightness: oneOf(context.brightness ?? (literals.has(DARK) ? 'dark' : 'light'), [
      'light',
      'dark',
    ]),
    direction: oneOf(context.direction ?? (literals.has(RTL) ? 'rtl' : 'ltr'), ['ltr', 'rtl']),
    scopes: checkList('resolve', scopes, 'token maps').map((scope) =>
      typeof scope === 'string' ? scopeNamed('resolve', scope) : parseScope('resolve', scope),
    ),
    decide(condition) {
      if (isLiteral(condition))
        return condition.op === 'is' ? isTrue(condition) : !isTrue(not(condition) as Literal);
      return condition.parts[condition.op === 'and' ? 'every' : 'some']((part) =>
        world.decide(part),
      );
    },
  };
  const isTrue = (literal: Literal): boolean => {
    const { predicate } = literal;
    if (predicate.kind === 'dark') return world.brightness === 'dark';
    if (predicate.kind === 'rtl') return world.direction === 'rtl';
    if (predicate.kind === 'size')
      return predicate.test === '>'
        ? size[predicate.axis] > predicate.px
        : size[predicate.axis] >= predicate.px;
    if (literals.has(literal)) return true;
    if (predicate.kind === 'breakpoint')
      return world.decide(within(resolveToken(predicate.token, '', world) as Breakpoint));
    return (
      literal === PORTRAIT && !literals.has(not(literal) as Literal) && size.height >= size.width
    );
  };
  return world;
}

function oneOf<T>(value: T, allowed: readonly T[]): T {
  if (!allowed.includes(value))
    throw invalid('resolve', value, allowed.map((name) => show(name)).join(' or '));
  return value;
}

/** The literals that must be true for an active variant to hold. */
function factsOf(variant: AnyVariant): Literal[] {
  const { when } = triggerOf('resolve', variant);
  const parts = when.op === 'and' ? when.parts : [when];
  // A negated conjunction, such as not(hover), holds unless its parts are listed too.
  const isOpen = (part: Condition): boolean =>
    part.op === 'or' && !part.parts.some((option) => option.op === 'not');
  if (parts.some(isOpen)) {
    throw new MixError(
      `resolve: ${show(variant)} can hold in several ways. In active, list the part that holds.`,
    );
  }
  return parts.filter(isLiteral).flatMap((literal) => {
    const marker = literal.predicate.kind === 'state' ? literal.predicate.marker : undefined;
    const read = ({ when }: Trigger): Condition => (marker ? onAncestor(when, marker) : when);
    // What has the focus has it within, too.
    return literal === read(BUILT_IN.focus)
      ? [literal, ...literalsOf(read(BUILT_IN.focusWithin))]
      : [literal];
  });
}

function sizeOf(axis: Axis, context: Context, literals: ReadonlySet<Literal>): number {
  if (context[axis] !== undefined) return checkNumber('resolve', context[axis], 0);
  let size = DEFAULT_SIZE[axis];
  for (const { op, predicate } of literals) {
    if (predicate.kind !== 'size' || predicate.axis !== axis) continue;
    const first = predicate.test === '>' ? predicate.px + 1 : predicate.px;
    size = op === 'is' ? Math.max(size, first) : Math.min(size, first - 1);
  }
  return size;
}
