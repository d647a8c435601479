import type { Field } from '../../values/field.ts';
import { defineStyler, type DeclaredShape } from '../define.ts';
import { group, type Assignment, type None } from '../definition.ts';
import { NO_TRANSFORM } from '../groups/transform.ts';
import { inheritedModifiers } from '../modifiers/inherited.ts';
import { layoutModifiers } from '../modifiers/layout.ts';
import { paintModifiers } from '../modifiers/paint.ts';
import type { Styler, StylerFactory } from '../types.ts';

const EFFECTS = [layoutModifiers, paintModifiers, inheritedModifiers] as const;

const resetting = group({
  aliases: {
    /** Takes back the modifiers and transforms beneath. A default text style stays. */
    reset: (): Assignment[] => [
      ...EFFECTS.flatMap(({ fields, hidden }) =>
        Object.values<Field>({ ...fields, ...hidden }),
      ).map((field): Assignment => [field]),
      ...NO_TRANSFORM,
    ],
  },
});

const MODIFIER_GROUPS = [...EFFECTS, resetting] as const;

/** The fields and methods of `$with`, for the type checker. */
export interface ModifierShape extends DeclaredShape<None, None, typeof MODIFIER_GROUPS, None> {
  readonly fitsAll: true;
  readonly modifies: true;
}

/** Effects on any element. They chain, and add no wrapper element. */
export type Modifier = Styler<ModifierShape>;

/**
 * The modifiers, for `.wrap()`, `Style()` or a variant call.
 *
 * @example
 * BoxStyler().wrap($with.opacity(0.8).scale(1.2))
 */
export const $with: Modifier = (
  defineStyler({
    name: 'Modifiers',
    groups: MODIFIER_GROUPS,
  }) as unknown as StylerFactory<ModifierShape>
)();
