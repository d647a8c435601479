import type { Kind, Prop } from '../../values/prop.ts';
import {
  asShadows,
  boxShadows,
  type BoxShadow,
  type BoxShadowsValue,
} from '../../values/shadow.ts';
import { elevationShadows, type ElevationShadow } from '../../values/elevation.ts';
import { group, type Assignment } from '../definition.ts';
import { field } from '../field.ts';

const shadows = field(boxShadows, 'box-shadow');

const elevated =
  (method: string) =>
  (elevation: ElevationShadow): Assignment[] => [
    [shadows],
    [shadows, elevationShadows(method, elevation)],
  ];

/** Box shadows. */
export const shadow = group({
  fields: {
    /** Shadows, the first on top. They merge by index, then by field; `[]` clears them. */
    shadows,
  },
  aliases: {
    /** Merges into the first shadow, or takes a token's whole list. */
    shadow: (value: BoxShadow | Prop<BoxShadow | Kind<'boxShadow'>>) => ({
      shadows: asShadows(value),
    }),
    /** Sets some fields of the first shadow. */
    shadowOnly: (fields: BoxShadow) => ({ shadows: [fields] }),
    /** The same as `shadows`. */
    boxShadows: (list: BoxShadowsValue) => ({ shadows: list }),
    /** Replaces the shadows with those of a Material elevation: 0, 1, 2, 3, 4, 6, 8, 9, 12, 16 or 24. */
    elevation: elevated('elevation'),
    /** The same as `elevation`. */
    boxElevation: elevated('boxElevation'),
  },
});
