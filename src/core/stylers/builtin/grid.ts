import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { direction } from '../groups/direction.ts';
import { grid } from '../groups/grid.ts';
import type { Styler, StylerFactory } from '../types.ts';
import { BOX_GROUPS } from './box.ts';

const GRID_BOX_GROUPS = [...BOX_GROUPS, grid, direction] as const;

/** The fields and methods of a `GridBoxStyler`, for the type checker. */
export interface GridBoxShape extends BuiltInShape<typeof GRID_BOX_GROUPS> {}

/** The style of a box that is a grid. */
export type GridBoxStyler = Styler<GridBoxShape>;

/**
 * Styles a box that lays its children out in columns and rows.
 *
 * @example
 * GridBoxStyler().columns([GridTrack.fixed(200), GridTrack.fr(1)]).gap(16)
 */
export const GridBoxStyler: StylerFactory<GridBoxShape> = defineBuiltIn('GridBox', GRID_BOX_GROUPS);

/** The empty `GridBoxStyler`. */
export const $grid: GridBoxStyler = GridBoxStyler();
