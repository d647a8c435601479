import { dataOf } from '../data.ts';
import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { group } from '../definition.ts';
import { direction } from '../groups/direction.ts';
import { wrap, wrapInBox } from '../groups/wrap.ts';
import type { AnyStyler, Styler, StylerFactory } from '../types.ts';
import { BOX_GROUPS } from './box.ts';

const WRAP_GROUPS = [wrap, direction] as const;

/** The fields and methods of a `WrapStyler`, for the type checker. */
export interface WrapShape extends BuiltInShape<typeof WRAP_GROUPS> {}

/** The style of a wrap. */
export type WrapStyler = Styler<WrapShape>;

/**
 * Lays children out in runs, which break where the room ends.
 *
 * @example
 * WrapStyler().spacing(8).runSpacing(4)
 */
export const WrapStyler: StylerFactory<WrapShape> = defineBuiltIn('Wrap', WRAP_GROUPS);

const merging = group({
  aliases: {
    /** Merges a `WrapStyler` into this one. Its `alignment` is `wrapAlignment` here. */
    flow(style: AnyStyler<keyof WrapShape['fields']>): object {
      dataOf('flow', style);
      return style;
    },
  },
});

const WRAP_BOX_GROUPS = [...BOX_GROUPS, wrapInBox, direction, merging] as const;

/** The fields and methods of a `WrapBoxStyler`, for the type checker. */
export interface WrapBoxShape extends BuiltInShape<typeof WRAP_BOX_GROUPS> {}

/** The style of a box that is a wrap. */
export type WrapBoxStyler = Styler<WrapBoxShape>;

/**
 * Styles a box that lays its children out in runs.
 *
 * @example
 * WrapBoxStyler().spacing(8).runSpacing(4).wrapAlignment('center').paddingAll(16)
 */
export const WrapBoxStyler: StylerFactory<WrapBoxShape> = defineBuiltIn('WrapBox', WRAP_BOX_GROUPS);
