import { ALWAYS, or } from '../conditions/condition.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import {
  expressionCss,
  literal,
  over,
  plain,
  readsBeneath,
  type Expression,
} from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import { readText } from '../values/read.ts';
import type { ListType } from '../values/type.ts';
import { AS_DEFAULT, declare, type Declaration, type Step } from './declaration.ts';

/*
 * Where cases would multiply, each leaf goes through a private custom property instead, and the
 * browser does the merging. The element sets every variable that it reads, so none is inherited.
 */

/** Steps that read private variables, and the declarations that feed those. */
export interface Piped {
  readonly steps: Step[];
  readonly declarations: Declaration[];
}

const variable = (name: string): Expression => plain({ from: 'variable', name });
const RESET = { when: ALWAYS, priority: BASE_PRIORITY, order: AS_DEFAULT };

/** Rewrites an output's steps to go through variables whose names start with `prefix`. */
export function throughVariables(steps: readonly Step[], prefix: string): Piped {
  const piped: Piped = { steps: [], declarations: [] };
  const roots = [...new Set(steps.map(({ field }) => field.root))];
  const nameOf = ({ root, path }: Field): string =>
    [prefix, roots.length > 1 && `f${roots.indexOf(root)}`, path.replaceAll('.', '-')]
      .filter(Boolean)
      .join('-');

  const units = new Map<Field, Step[]>();
  for (const step of steps) {
    const unit = listAround(step.field) ?? step.field;
    units.set(unit, [...(units.get(unit) ?? []), step]);
  }
  for (const [unit, own] of units) {
    if (unit.type.form === 'list' && !unit.type.isTakenApart)
      piped.steps.push(pipeList(unit, own, nameOf, piped.declarations));
    else if (!takesVariable(unit, own)) piped.steps.push(...own);
    else {
      const value = pipeLeaf(own, nameOf(unit), piped.declarations);
      const setsNothing = (step: Step): boolean =>
        step.value?.source.from === 'current' && !unit.initial;
      piped.steps.push(
        ...own
          .filter((step) => !setsNothing(step))
          .map((step) => ({ ...step, value: step.value && value })),
      );
    }
  }
  piped.steps.sort((a, b) => a.order - b.order);
  return piped;
}

/**
 * Whether a leaf can go through a variable. Outputs handle a `var()` only where tokens are allowed.
 */
function takesVariable(leaf: Field, steps: readonly Step[]): boolean {
  const isToken = ({ value }: Step): boolean => value?.source.from === 'token';
  return Boolean(leaf.type.tokens?.length) || steps.some(isToken);
}

function listAround(field: Field): Field | undefined {
  return (
    field.parent &&
    (listAround(field.parent) ?? (field.parent.type.form === 'list' ? field.parent : undefined))
  );
}

/**
 * Declares the variable of one leaf, and returns a reference to it. A variable cannot refer to
 * itself, so a step that reads the value beneath it, such as `Prop.current()`, starts a new one.
 */
function pipeLeaf(
  steps: readonly Step[],
  name: string,
  declarations: Declaration[],
  css?: (value: Expression) => string,
): Expression {
  const { scalar, initial } = steps[0]!.field;
  const print = (value: Expression | undefined): string =>
    (value && (css?.(value) ?? expressionCss(value, scalar))) || 'initial';
  let current = name;
  declarations.push(declare(RESET, current, 'initial'));
  for (const [index, step] of steps.entries()) {
    let { value } = step;
    if (value && readsBeneath(value)) {
      const beneath = variable(current);
      current = `${name}_${index}`;
      declarations.push(declare(RESET, current, print(beneath)));
      value = over(
        value,
        value.source.from === 'current' ? { ...beneath, fallback: initial } : beneath,
      );
    }
    declarations.push(declare(step, current, print(value)));
  }
  return variable(current);
}

/**
 * Gives each item of a list a variable. It holds the item's text with the comma before it, or is
 * unset where the list is shorter: `box-shadow: var(--_s-0) var(--_s-1,)`.
 */
function pipeList(
  list: Field,
  steps: readonly Step[],
  nameOf: (field: Field) => string,
  declarations: Declaration[],
): Step {
  const stepsOf = (leaf: Field): Step[] => steps.filter(({ field }) => field === leaf);
  const { separator = ', ', isNoneByDefault } = list.type as ListType;
  const empty = isNoneByDefault ? '' : 'none';
  const items: string[] = [];
  for (let index = 0; stepsOf(list.child(`has${index}`)).length > 0; index++) {
    const item = list.child(String(index));
    const leaves = new Set(steps.map(({ field }) => field).filter((field) => field.isIn(item)));
    const state = new Map(
      Array.from(leaves, (leaf) => [leaf, pipeLeaf(stepsOf(leaf), nameOf(leaf), declarations)]),
    );
    const text =
      leaves.size > 0
        ? (list.type as ListType).itemCss(readText(item, state, { otherwise: '' }) as never)
        : emptyItem(list);
    const itemCss = ({ source }: Expression): string =>
      source.from === 'literal' && !source.value ? empty : `${index > 0 ? separator : ''}${text}`;
    pipeLeaf(stepsOf(list.child(`has${index}`)), nameOf(item), declarations, itemCss);
    items.push(`var(${nameOf(item)}${index > 0 ? ',' : ''})`);
  }
  const token = list.child('token');
  const merged = items.length > 0 ? literal(items.join(' ')) : undefined;
  const value =
    stepsOf(token).length > 0
      ? { ...pipeLeaf(stepsOf(token), nameOf(token), declarations), fallback: merged }
      : merged;
  return { ...steps.at(-1)!, when: or(...steps.map(({ when }) => when)), field: token, value };
}

function emptyItem(list: Field): string {
  return readText(list, new Map([[list.child('has0'), literal(true)]])) as string;
}
