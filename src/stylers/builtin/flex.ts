import { defineStyler, type DeclaredShape } from '../define.ts';
import type { None } from '../definition.ts';
import { flex } from '../groups/flex.ts';
import type { Styler, StylerFactory } from '../types.ts';
import { BOX_GROUPS } from './box.ts';

const FLEX_BOX_GROUPS = [...BOX_GROUPS, flex] as const;

export interface FlexBoxShape extends DeclaredShape<None, None, typeof FLEX_BOX_GROUPS, None> {}

/** The style of a box that is a row or a column. */
export type FlexBoxStyler = Styler<FlexBoxShape>;

/**
 * Styles a box that lays its children out in a row or a column.
 *
 * @example
 * FlexBoxStyler().column().spacing(8).paddingAll(16)
 */
export const FlexBoxStyler: StylerFactory<FlexBoxShape> = defineStyler({
  name: 'FlexBox',
  groups: FLEX_BOX_GROUPS,
});
