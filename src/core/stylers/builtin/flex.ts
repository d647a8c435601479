import { dataOf } from '../data.ts';
import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { group } from '../definition.ts';
import { clip } from '../groups/clip.ts';
import { direction } from '../groups/direction.ts';
import { flex } from '../groups/flex.ts';
import type { AnyStyler, Styler, StylerFactory } from '../types.ts';
import { BOX_GROUPS } from './box.ts';

const FLEX_GROUPS = [flex, clip, direction] as const;

interface FlexFieldsShape extends BuiltInShape<typeof FLEX_GROUPS> {}

const merging = group({
  aliases: {
    /** Merges a `FlexStyler` into this one. */
    flex: (style: AnyStyler<keyof FlexFieldsShape['fields']>): object => {
      dataOf('flex', style);
      return style;
    },
  },
});

const OWN_GROUPS = [...FLEX_GROUPS, merging] as const;
const FLEX_BOX_GROUPS = [...BOX_GROUPS, flex, direction, merging] as const;

/** The fields and methods of a `FlexStyler`, for the type checker. */
export interface FlexShape extends BuiltInShape<typeof OWN_GROUPS> {}

/** The style of a row or a column. */
export type FlexStyler = Styler<FlexShape>;

/**
 * Lays children out in a row or a column.
 *
 * @example
 * FlexStyler().row().mainAxisAlignment('spaceBetween').spacing(8)
 */
export const FlexStyler: StylerFactory<FlexShape> = defineBuiltIn('Flex', OWN_GROUPS);

/** The empty `FlexStyler`. */
export const $flex: FlexStyler = FlexStyler();

/** The fields and methods of a `FlexBoxStyler`, for the type checker. */
export interface FlexBoxShape extends BuiltInShape<typeof FLEX_BOX_GROUPS> {}

/** The style of a box that is a row or a column. */
export type FlexBoxStyler = Styler<FlexBoxShape>;

/**
 * Styles a box that lays its children out in a row or a column.
 *
 * @example
 * FlexBoxStyler().column().spacing(8).paddingAll(16)
 */
export const FlexBoxStyler: StylerFactory<FlexBoxShape> = defineBuiltIn('FlexBox', FLEX_BOX_GROUPS);
