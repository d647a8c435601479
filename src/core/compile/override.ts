import { ALWAYS, and, holds, not, or, type Condition } from '../conditions/condition.ts';
import { implies, isPossible } from '../conditions/logic.ts';
import { BASE_PRIORITY, cascade } from '../stylers/cascade.ts';
import type { StyleData } from '../stylers/data.ts';
import { verticalDirection } from '../stylers/groups/flex.ts';
import { alignment, crossAxisAlignment, direction, layout } from '../stylers/groups/sizing.ts';
import { mainAxisSize, stackFit } from '../stylers/groups/sizing.ts';
import { stackAlignment, stackClip } from '../stylers/groups/stack.ts';
import { wrapDirection } from '../stylers/groups/wrap.ts';
import type { Expression } from '../values/expression.ts';
import type { Field, Write } from '../values/field.ts';
import { write } from '../values/write.ts';
import { layoutFlag, type Layout, type Stacking } from '../../runtime/widget.ts';
import { declare, type Declaration, type Step } from './declaration.ts';
import { declarationsOf } from './declarations.ts';

/*
 * What a field means in CSS can depend on the layout: `crossAxisAlignment('stretch')` widens a
 * column's children, and heightens a row's. An override does not know its widget, so it is compiled
 * over each layout, and keeps what it changes there. The widget names its layout with a class.
 */

/** The values that make each layout, the most particular first. With none, it is a plain box. */
const LAYOUTS: Readonly<Record<Layout, readonly (readonly [Field, unknown])[]>> = {
  'min-column': [
    [layout, 'flex'],
    [direction, 'vertical'],
    [mainAxisSize, 'min'],
  ],
  column: [
    [layout, 'flex'],
    [direction, 'vertical'],
  ],
  'min-row': [
    [layout, 'flex'],
    [mainAxisSize, 'min'],
  ],
  row: [[layout, 'flex']],
  stack: [[layout, 'stack']],
  grid: [[layout, 'grid']],
  'column-wrap': [
    [layout, 'wrap'],
    [wrapDirection, 'vertical'],
  ],
  wrap: [[layout, 'wrap']],
  aligned: [[alignment, 'center']],
};

const ALL_LAYOUTS = Object.keys(LAYOUTS) as Layout[];

const DECIDING = new Set(
  Object.values(LAYOUTS).flatMap((values) => values.map(([field]) => field)),
);

/**
 * Fields that the widget may have set too, with two sample values each. The override is compiled
 * over the sample that differs from its own value, so that its value always counts as a change.
 */
const CONTRASTS = new Map<Field, readonly [unknown, unknown]>([
  [crossAxisAlignment, ['baseline', 'center']],
  [verticalDirection, ['down', 'up']],
  [stackAlignment, ['topStart', 'center']],
  [stackFit, ['loose', 'expand']],
  [stackClip, ['hardEdge', 'none']],
  [alignment, ['center', 'topStart']],
]);

const LAYOUT_FIELDS = [layout, alignment].flatMap(({ outputs }) =>
  outputs.flatMap(({ reads }) => reads),
);

function stepOf(field: Field, input: unknown): Step {
  const writes: Write[] = [];
  write(field, input, 'override', writes);
  return { field, value: writes[0]!.value, when: ALWAYS, priority: BASE_PRIORITY, order: 0 };
}

const isSame = (a: Expression | undefined, b: Expression | undefined): boolean =>
  a?.source.from === 'literal' &&
  b?.source.from === 'literal' &&
  JSON.stringify(a.source.value) === JSON.stringify(b.source.value);

/**
 * The class that tells overrides the layout of one element, unless it is a plain box. `beneath` is
 * the layout that the style lies over.
 */
export function layoutFlagOf(style: StyleData, slot = '', beneath?: Layout): string | undefined {
  const ground = beneath ? LAYOUTS[beneath].map(([field, input]) => stepOf(field, input)) : [];
  const own = cascade(style)
    .flatMap(({ when, writes }) => (when === ALWAYS ? writes : []))
    .filter(({ part = '' }) => part === slot);
  const values = new Map([...ground, ...own].map(({ field, value }) => [field, value]));
  const has = ([field, input]: readonly [Field, unknown]): boolean =>
    field === alignment ? values.has(field) : isSame(values.get(field), stepOf(field, input).value);
  const name = ALL_LAYOUTS.find((each) => LAYOUTS[each].every(has));
  return name && layoutFlag(name);
}

/** The layouts that an override changes, each with what it becomes for the next in a list. */
export function layoutChangesOf(style: StyleData): Stacking['layouts'] {
  const { base, layers } = style;
  const writes = [...base, ...layers.flatMap((layer) => layer.writes)];
  if (!writes.some(({ field }) => DECIDING.has(field))) return undefined;
  const changes = [undefined, ...ALL_LAYOUTS]
    .map((name) => [name ? layoutFlag(name) : '', layoutFlagOf(style, '', name) ?? ''] as const)
    .filter(([before, after]) => before !== after);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

/** The declarations of an override, each for the layouts that need it. */
export function overrideDeclarations(steps: readonly Step[]): Declaration[] {
  const plain = declarationsOf(steps, 'override');
  if (!steps.some(({ field }) => LAYOUT_FIELDS.includes(field))) return plain;

  const found = new Map<string, { declaration: Declaration; names: Layout[]; inPlain: boolean }>();
  const entryFor = (declaration: Declaration) => {
    const { when, order, target, property, value } = declaration;
    const key = [when.id, order, target, property, value].join('\n');
    if (!found.has(key)) found.set(key, { declaration, names: [], inPlain: false });
    return found.get(key)!;
  };
  for (const declaration of plain) entryFor(declaration).inPlain = true;
  for (const name of ALL_LAYOUTS)
    for (const declaration of changesTo(name, steps)) entryFor(declaration).names.push(name);

  const anyOf = (names: readonly Layout[]): Condition =>
    or(
      ...names.map((name) =>
        holds({ kind: 'place', selectors: [`.${layoutFlag(name)}`], group: 'layout' }),
      ),
    );
  return Array.from(found.values(), ({ declaration, names, inPlain }) => {
    const where = inPlain
      ? not(anyOf(ALL_LAYOUTS.filter((name) => !names.includes(name))))
      : anyOf(names);
    return { ...declaration, when: and(declaration.when, where) };
  });
}

/**
 * The least sizes that a widget with `'stretch'` gives its children. They are not among the
 * contrasts, since such a widget also fills its parent, and an override must not undo that for all.
 */
function leastSizes(name: Layout, steps: readonly Step[]): Declaration[] {
  const own = steps.filter(({ field }) => field === crossAxisAlignment);
  if (own.length === 0) return [];
  const when = or(...own.map((step) => step.when));
  const stretched = [...LAYOUTS[name], [crossAxisAlignment, 'stretch'] as const];
  return declarationsOf(stretched.map(([field, input]) => stepOf(field, input)))
    .filter(({ target, property }) => target === '> *' && property.startsWith('min-'))
    .map((declaration) => ({ ...declaration, when }));
}

/** What `steps` add to the declarations of a layout, change in them, and take away from them. */
function changesTo(name: Layout, steps: readonly Step[]): Declaration[] {
  const beneath = LAYOUTS[name].map(([field, input]) => stepOf(field, input));
  for (const [field, inputs] of CONTRASTS) {
    const first = steps.find((step) => step.field === field);
    if (!first || (field === alignment && name !== 'aligned')) continue;
    beneath.push(
      inputs.map((input) => stepOf(field, input)).find(({ value }) => !isSame(value, first.value))!,
    );
  }
  const before = declarationsOf(beneath);
  const after = declarationsOf([...beneath, ...steps], 'override');
  const rivals = (list: readonly Declaration[], { target, property }: Declaration): Declaration[] =>
    list.filter((other) => other.target === target && other.property === property);
  // A variant of the widget may change the direction. So the override's direction is kept even
  // where it equals the layout's.
  const isAsked = ({ property, when }: Declaration): boolean =>
    property === 'flex-direction' &&
    steps.some((step) => step.field === direction && implies(when, step.when));

  const changed: Declaration[] = [];
  for (const declaration of after) {
    const isOld = rivals(before, declaration).some(
      ({ value, order }) => value === declaration.value && order < 0 === declaration.order < 0,
    );
    if (!isOld || isAsked(declaration) || rivals(changed, declaration).length > 0)
      changed.push(declaration);
  }
  const undone = [...before, ...leastSizes(name, steps)]
    .filter(({ target }) => target !== '&')
    .map((old) => {
      const when = and(old.when, not(or(...rivals(after, old).map((other) => other.when))));
      const nothing = old.property.startsWith('--') ? 'initial' : 'revert';
      return declare({ ...old, when }, old.property, nothing, old.target);
    });
  return [...undone.filter(({ when }) => isPossible(when)), ...changed];
}
