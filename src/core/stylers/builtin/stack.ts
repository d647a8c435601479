import { dataOf } from '../data.ts';
import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { group } from '../definition.ts';
import { direction } from '../groups/direction.ts';
import { stack, stackInBox } from '../groups/stack.ts';
import type { AnyStyler, Styler, StylerFactory } from '../types.ts';
import { BOX_GROUPS } from './box.ts';

const STACK_GROUPS = [stack, direction] as const;

/** The fields and methods of a `StackStyler`, for the type checker. */
export interface StackShape extends BuiltInShape<typeof STACK_GROUPS> {}

/** The style of a stack. */
export type StackStyler = Styler<StackShape>;

/**
 * Lays children out on top of each other, the last in front.
 *
 * @example
 * StackStyler().alignment('bottomEnd').clipBehavior('none')
 */
export const StackStyler: StylerFactory<StackShape> = defineBuiltIn('Stack', STACK_GROUPS);

/** The empty `StackStyler`. */
export const $stack: StackStyler = StackStyler();

const merging = group({
  aliases: {
    /** Merges a `StackStyler` into this one. Its `alignment` is `stackAlignment` here. */
    stack(style: AnyStyler<keyof StackShape['fields']>): object {
      dataOf('stack', style);
      return style;
    },
  },
});

const STACK_BOX_GROUPS = [...BOX_GROUPS, stackInBox, direction, merging] as const;

/** The fields and methods of a `StackBoxStyler`, for the type checker. */
export interface StackBoxShape extends BuiltInShape<typeof STACK_BOX_GROUPS> {}

/** The style of a box that is a stack. */
export type StackBoxStyler = Styler<StackBoxShape>;

/**
 * Styles a box that lays its children out on top of each other.
 *
 * @example
 * StackBoxStyler().size(48).stackAlignment('center').borderRounded(8)
 */
export const StackBoxStyler: StylerFactory<StackBoxShape> = defineBuiltIn(
  'StackBox',
  STACK_BOX_GROUPS,
);
