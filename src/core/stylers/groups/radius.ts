import { borderRadius, CORNERS, type Radius } from '../../values/radius.ts';
import type { Length } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field, mapValues, toMembers } from '../field.ts';

export const corners = field(
  borderRadius,
  mapValues(CORNERS, (corner) => `border-${corner}-radius`),
);

const round = toMembers<Length>(corners);
const shape = toMembers<Radius>(corners);

/** Corner radii. */
export const radius = group({
  fields: {
    /** One radius for all corners, or a `BorderRadius`. Corners merge. */
    borderRadius: corners,
  },
  aliases: {
    /** Rounds all corners. */
    borderRounded: round('all'),
    /** Rounds the top corners. */
    borderRoundedTop: round('top'),
    /** Rounds the bottom corners. */
    borderRoundedBottom: round('bottom'),
    /** Rounds the left corners. */
    borderRoundedLeft: round('left'),
    /** Rounds the right corners. */
    borderRoundedRight: round('right'),
    /** Rounds the top left corner. */
    borderRoundedTopLeft: round('topLeft'),
    /** Rounds the top right corner. */
    borderRoundedTopRight: round('topRight'),
    /** Rounds the bottom left corner. */
    borderRoundedBottomLeft: round('bottomLeft'),
    /** Rounds the bottom right corner. */
    borderRoundedBottomRight: round('bottomRight'),
    /** Rounds the top corner where text starts. */
    borderRoundedTopStart: round('topStart'),
    /** Rounds the top corner where text ends. */
    borderRoundedTopEnd: round('topEnd'),
    /** Rounds the bottom corner where text starts. */
    borderRoundedBottomStart: round('bottomStart'),
    /** Rounds the bottom corner where text ends. */
    borderRoundedBottomEnd: round('bottomEnd'),
    /** A `Radius` for all corners. */
    borderRadiusAll: shape('all'),
    /** A `Radius` for the top corners. */
    borderRadiusTop: shape('top'),
    /** A `Radius` for the bottom corners. */
    borderRadiusBottom: shape('bottom'),
    /** A `Radius` for the left corners. */
    borderRadiusLeft: shape('left'),
    /** A `Radius` for the right corners. */
    borderRadiusRight: shape('right'),
    /** A `Radius` for the top left corner. */
    borderRadiusTopLeft: shape('topLeft'),
    /** A `Radius` for the top right corner. */
    borderRadiusTopRight: shape('topRight'),
    /** A `Radius` for the bottom left corner. */
    borderRadiusBottomLeft: shape('bottomLeft'),
    /** A `Radius` for the bottom right corner. */
    borderRadiusBottomRight: shape('bottomRight'),
    /** A `Radius` for the top corner where text starts. */
    borderRadiusTopStart: shape('topStart'),
    /** A `Radius` for the top corner where text ends. */
    borderRadiusTopEnd: shape('topEnd'),
    /** A `Radius` for the bottom corner where text starts. */
    borderRadiusBottomStart: shape('bottomStart'),
    /** A `Radius` for the bottom corner where text ends. */
    borderRadiusBottomEnd: shape('bottomEnd'),
  },
});
