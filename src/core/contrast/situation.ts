import { BUILT_IN, DARK } from '../conditions/builtin.ts';
import {
  and,
  holds,
  isLiteral,
  literalsOf,
  memoized,
  not,
  type Condition,
  type Literal,
} from '../conditions/condition.ts';
import { worldOf } from '../conditions/context.ts';
import { describe } from '../conditions/describe.ts';
import type { VariantProp } from '../stylers/data.ts';
import { contradict } from './facts.ts';
import type { Case, SizeTest } from './notes.ts';
import { referenceTo } from './values.ts';

const [CAN_HOVER] = literalsOf(BUILT_IN.hover.when);
const DESK = worldOf({});

/** Whether a literal is true of an element that is left alone, on a desktop. */
export const isAtRest = memoized((condition): boolean => {
  const { op, predicate, key } = condition as Literal;
  if (predicate.kind === 'size') return DESK.decide(condition);
  return (key === CAN_HOVER!.key) === (op === 'is');
});

const STATE_NAMES = new Map(
  (['hover', 'press', 'longPress'] as const).map((name) => [
    literalsOf(BUILT_IN[name].when).find(({ predicate }) => predicate.kind === 'state')!.key,
    name,
  ]),
);

const nameOf = memoized((condition): string => {
  const { predicate, key } = condition as Literal;
  if (predicate.kind !== 'state') return describe(condition);
  const { marker, ofDescendant, ...own } = predicate;
  if (!marker && !ofDescendant) return STATE_NAMES.get(key) ?? describe(condition);
  return nameOf(holds(own)) + (marker ? ` of .${marker}` : '');
});

const variantOf = ({ predicate }: Literal): string | undefined =>
  predicate.kind === 'named' ? predicate.name : undefined;

/** What is assumed of an element and its surroundings, at one point of a search through its contexts. */
export class Situation {
  readonly facts: Literal[] = [];
  readonly #props: readonly VariantProp[] | undefined;
  readonly #conditions: readonly Condition[];

  /** `conditions` are those of the style's layers. */
  constructor(conditions: readonly Condition[], props: readonly VariantProp[] | undefined) {
    this.#conditions = conditions;
    this.#props = props;
  }

  /** Whether `condition` holds, or else a literal in it that is still open. */
  decide(condition: Condition): boolean | Literal {
    if (isLiteral(condition)) return this.#decideLiteral(condition);
    const deciding = condition.op === 'or';
    let open: Literal | undefined;
    for (const part of condition.parts) {
      const outcome = this.decide(part);
      if (outcome === deciding) return deciding;
      if (typeof outcome !== 'boolean') open = outcome;
    }
    return open ?? !deciding;
  }

  #decideLiteral(literal: Literal): boolean | Literal {
    const variant = variantOf(literal);
    if (variant === undefined) {
      const opposite = not(literal) as Literal;
      for (const fact of this.facts) {
        if (contradict(fact, literal)) return false;
        if (contradict(fact, opposite)) return true;
      }
      return literal;
    }
    const known = this.facts.find(({ key }) => key === literal.key);
    if (known) return known === literal;
    const isOut =
      (this.#props && this.#propsOf(variant).length === 0) ||
      this.#chosen().some((other) => this.#areRivals(variant, other));
    return isOut ? literal.op === 'not' : literal;
  }

  #chosen(op: Literal['op'] = 'is'): string[] {
    return this.facts.flatMap((fact) => (fact.op === op && variantOf(fact)) || []);
  }

  #propsOf(variant: string): VariantProp[] {
    return this.#props?.filter(({ options }) => options.some(([, name]) => name === variant)) ?? [];
  }

  #areRivals(a: string, b: string): boolean {
    if (this.#props) {
      const [first, second, ...others] = [a, b].flatMap((variant) => this.#propsOf(variant));
      return first === second && others.length === 0;
    }
    // An override does not know its widget's props. Only a layer for both shows that two go together.
    return !this.#conditions.some((when) => {
      const variants = literalsOf(when).map(variantOf);
      return variants.includes(a) && variants.includes(b);
    });
  }

  /** The facts as a case has them. It is `undefined` where a prop would have no option left. */
  summary(applied: readonly Condition[]): Omit<Case, 'part' | 'paints'> | undefined {
    const choices = this.#choices();
    if (!choices) return undefined;
    const context = choices;
    const bounds: Literal[] = [];
    let brightness: Case['brightness'];
    for (const fact of this.facts) {
      const { kind } = fact.predicate;
      if (kind === 'dark') brightness = fact === DARK ? 'dark' : 'light';
      else if (kind === 'size') {
        // Any size is a size, so one that a layer asks for is named even if it is the usual one.
        if (!isAtRest(fact) || applied.some((when) => literalsOf(when).includes(fact)))
          bounds.push(fact);
      } else if (kind !== 'named' && !isAtRest(fact)) context.push(nameOf(fact));
    }
    const tightest = bounds.filter(
      (bound) =>
        !bounds.some((other) => other !== bound && contradict(other, not(bound) as Literal)),
    );
    if (tightest.length > 0) context.push(describe(and(...tightest)));
    const hasToken = this.facts.some(({ predicate }) => predicate.kind === 'breakpoint');
    return {
      context,
      ...(brightness && { brightness }),
      ...(hasToken && { sizes: this.#sizes() }),
    };
  }

  /** The named variants that hold, as the props that choose them. */
  #choices(): string[] | undefined {
    const chosen = this.#chosen();
    if (!this.#props) return chosen.map((variant) => `Variant('${variant}')`);
    const refused = [...this.#chosen('not'), 'disabled'];
    const choices: string[] = [];
    for (const { prop, isFlag, options, otherwise } of this.#props) {
      let option = options.find(([, variant]) => chosen.includes(variant));
      if (!option && !isFlag && otherwise !== undefined) {
        // A prop with a default always chooses something.
        const left = options.filter(([, variant]) => !refused.includes(variant));
        if (left.length === 0) return undefined;
        if (!left.some(([key]) => key === otherwise)) option = left[0];
      }
      if (option) choices.push(isFlag ? prop : `${prop}: '${option[0]}'`);
    }
    return choices;
  }

  #sizes(): SizeTest[] {
    return this.facts.flatMap(({ op, predicate }): SizeTest[] => {
      if (predicate.kind === 'size') return [[predicate, op === 'is']];
      return predicate.kind === 'breakpoint'
        ? [[referenceTo(predicate.token, ''), op === 'is']]
        : [];
    });
  }
}
