import { insets, margins, SIDES, type EdgeInsets } from '../../values/insets.ts';
import type { Length } from '../../values/scalars.ts';
import type { MixToken } from '../../tokens/token.ts';
import { Prop, type Kind } from '../../values/prop.ts';
import { group } from '../definition.ts';
import { field, mapValues, toMembers } from '../field.ts';

const padding = field(
  insets,
  mapValues(SIDES, (side) => `padding-${side}`),
);
const margin = field(
  margins,
  mapValues(SIDES, (side) => `margin-${side}`),
);

const pad = toMembers<Length>(padding);
const space = toMembers<Length>(margin);

/** Padding and margin. */
export const spacing = group({
  fields: {
    /** Space inside the border: one length for all sides, or `EdgeInsets`. Sides merge. */
    padding,
    /** Space outside the border: one length for all sides, or `EdgeInsets`. Sides merge. */
    margin,
  },
  aliases: {
    /** Padding on all sides. */
    paddingAll: pad('all'),
    /** Padding on the left and right. */
    paddingX: pad('horizontal'),
    /** Padding on the top and bottom. */
    paddingY: pad('vertical'),
    /** Padding on the top. */
    paddingTop: pad('top'),
    /** Padding on the right. */
    paddingRight: pad('right'),
    /** Padding on the bottom. */
    paddingBottom: pad('bottom'),
    /** Padding on the left. */
    paddingLeft: pad('left'),
    /** Padding on the side where text starts. */
    paddingStart: pad('start'),
    /** Padding on the side where text ends. */
    paddingEnd: pad('end'),
    /** Padding on the given sides. */
    paddingOnly: (sides: EdgeInsets) => ({ padding: sides }),
    /** Padding from a token. */
    paddingToken: (token: MixToken<unknown, Kind<'space' | 'double' | 'radius'> | EdgeInsets>) => ({
      padding: Prop.token(token),
    }),
    /** Margin on all sides. */
    marginAll: space('all'),
    /** Margin on the left and right. */
    marginX: space('horizontal'),
    /** Margin on the top and bottom. */
    marginY: space('vertical'),
    /** Margin on the top. */
    marginTop: space('top'),
    /** Margin on the right. */
    marginRight: space('right'),
    /** Margin on the bottom. */
    marginBottom: space('bottom'),
    /** Margin on the left. */
    marginLeft: space('left'),
    /** Margin on the side where text starts. */
    marginStart: space('start'),
    /** Margin on the side where text ends. */
    marginEnd: space('end'),
    /** Margin on the given sides. */
    marginOnly: (sides: EdgeInsets) => ({ margin: sides }),
  },
});
