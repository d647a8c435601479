import { css, type AnyStyler } from '../../../../src/core/api/index.ts';
import type { RecipeVariants } from '../../../../src/core/api/recipe.ts';
import type { Instance } from '../../../../src/core/stylers/core.ts';
import { DATA, isStyler } from '../../../../src/core/stylers/data.ts';
import { DEFINITION } from '../../../../src/core/stylers/definition.ts';
import { isRecord } from '../../../../src/core/values/arguments.ts';
import type { Field, Owner } from '../../../../src/core/values/field.ts';
import type { Specimen } from '../protocol.ts';

type Classes = string | Readonly<Record<string, string>>;
type Recipe = (props: Readonly<Record<string, unknown>>) => Classes;

/** The class of the numbered tiles that stand in for a layout's children. */
export const TILE = 'mix-tile';

/** The arguments that each result of `css()` and `recipe()` was made from. */
const origins = new Map<unknown, [styler: Instance, options?: { variants: RecipeVariants }]>();

/** `compile`, noting what each result was made from. */
export function remembering<Compile extends (...args: never[]) => unknown>(
  compile: Compile,
): Compile {
  return ((...args: never[]) => {
    const result = compile(...args);
    origins.set(result, args as never);
    return result;
  }) as Compile;
}

/** `saveChanges` as "Save changes". */
function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z\d])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const ownerOf = (field: Field | undefined): Owner | undefined =>
  field && (field.owner ?? ownerOf(field.parent));

/** An element with content that suits the fields that `styler` sets on it. */
function specimen(styler: Instance, slot: string, className: string, name: string): Specimen {
  const { base, layers } = styler[DATA];
  const owners = [base, ...layers.map(({ writes }) => writes)]
    .flat()
    .filter(({ part = '' }) => part === slot)
    .flatMap(({ field }) => ownerOf(field) ?? []);
  const sets = (pattern: RegExp): boolean =>
    owners.some((owner) => pattern.test(`${owner.family}.${owner.name}`));
  const empty = { kind: 'box', className, text: '', children: [] } as const;

  if (sets(/^Text\./)) return { ...empty, text: inWords(name) };
  if (sets(/^Image\./)) return { ...empty, kind: 'image' };
  if (sets(/^Icon\./)) return { ...empty, kind: 'icon' };
  if (sets(/^(?:Flex|Stack|Grid|Wrap)/)) {
    const children = ['1', '2', '3'].map((text) => ({ ...empty, className: TILE, text }));
    return { ...empty, children };
  }
  return sets(/^Box\.height$/) && sets(/^Box\.width$/) ? empty : { ...empty, text: inWords(name) };
}

/** One element, or for a styler with slots the root around the others. */
function assembled(styler: Instance, classes: Classes, name: string): Specimen {
  if (typeof classes === 'string') return specimen(styler, '', classes, name);
  const [root, ...slots] = Object.keys(styler[DEFINITION].slots);
  const children = slots.map((slot) => specimen(styler, slot, classes[slot]!, name));
  return { kind: 'box', className: classes[root!]!, text: '', children };
}

/** The elements that show `value`: one for a styler or its classes, one for each recipe option. */
export function specimensOf(name: string, value: unknown): Specimen[] {
  if (isStyler(value)) {
    return [assembled(value as Instance, css(value as unknown as AnyStyler), name)];
  }
  const [styler, options] = origins.get(value) ?? [];
  if (!styler) return [];
  if (!options) return [assembled(styler, value as Classes, name)];
  const choices = Object.entries(options.variants).flatMap(([prop, variants]) =>
    isRecord(variants)
      ? Object.keys(variants).map((option) => ({ label: option, props: { [prop]: option } }))
      : [{ label: prop, props: { [prop]: true } as Record<string, unknown> }],
  );
  return choices.map(({ label, props }) => assembled(styler, (value as Recipe)(props), label));
}
