import { lineStyle } from '../../values/border.ts';
import { cursor } from '../../values/cursor.ts';
import { sidesType, type Sides } from '../../values/insets.ts';
import { color, keywords, lengthType, numberType, type Length } from '../../values/scalars.ts';
import { accepting, struct, type InputOf } from '../../values/type.ts';
import { group } from '../definition.ts';
import { field, implied } from '../field.ts';
import { INSET_PROPERTIES } from './sizing.ts';

/** Holds an element's shadows, where a ring has to be listed with them. */
export const SHADOWS_VARIABLE = '--_shadow';
/** Ends the value of a ring. */
export const UNDER_RING = `, var(${SHADOWS_VARIABLE}, 0 0 #0000)`;

const thickness = lengthType({ min: 0, percent: false });
const whole = numberType({ whole: true });
const fraction = numberType({ min: 0, max: 1, initial: 1 });
const factor = numberType({ min: 0 });
const overflowType = keywords(['visible', 'hidden', 'clip', 'scroll', 'auto']);

const outline = field(
  struct({ width: thickness, color, style: lineStyle, offset: lengthType({ percent: false }) }),
  {
    width: 'outline-width',
    color: 'outline-color',
    style: 'outline-style',
    offset: 'outline-offset',
  },
);
// An offset alone moves the browser's own focus outline.
implied([outline.child('width'), outline.child('color')], { 'outline-style': 'solid' });
implied([outline.child('color'), outline.child('style')], { 'outline-width': '1px' });

export const ring = field(
  struct(
    { width: thickness, color, offset: thickness, offsetColor: color },
    { defaults: { width: 1, color: 'currentcolor', offset: 0, offsetColor: 'Canvas' } },
  ),
  ({ width, color: ink, offset, offsetColor }) => {
    const gap = offset === '0px' ? '' : `0 0 0 ${offset} ${offsetColor}, `;
    return {
      'box-shadow': `${gap}0 0 0 ${gap ? `calc(${offset} + ${width})` : width} ${ink}${UNDER_RING}`,
    };
  },
);

/** What every page needs of an element, and Flutter has no word for. */
export const element = group({
  fields: {
    /** How the element is placed: in the flow, or by its `inset`. */
    position: field(keywords(['static', 'relative', 'absolute', 'fixed', 'sticky']), 'position'),
    /** The distances of a positioned element from the edges, or one for all of them. */
    inset: field(
      accepting<Length | Sides<Length>>()(sidesType(lengthType({ keywords: ['auto'] }))),
      INSET_PROPERTIES,
    ),
    /** Its place among what overlaps it. The higher is in front. */
    zIndex: field(whole, 'z-index'),
    /** CSS's `display`. It replaces that of a row, a grid or an alignment. */
    display: field(
      keywords([
        'none',
        'contents',
        'block',
        'inline',
        'inline-block',
        'flow-root',
        'flex',
        'inline-flex',
        'grid',
        'inline-grid',
        'list-item',
        'table',
        'table-row',
        'table-cell',
      ]),
      'display',
    ),
    /** What happens to content that is too wide. */
    overflowX: field(overflowType, 'overflow-x'),
    /** What happens to content that is too high. */
    overflowY: field(overflowType, 'overflow-y'),
    /** `'none'` lets clicks through to what is behind. */
    pointerEvents: field(keywords(['auto', 'none']), 'pointer-events'),
    /** Whether its text can be selected. */
    userSelect: field(keywords(['auto', 'none', 'text', 'all']), (value) => ({
      // Safari has only the prefixed property, and nothing adds that in dev.
      '-webkit-user-select': value,
      'user-select': value,
    })),
    /** The mouse cursor over the element. */
    cursor: field(cursor, 'cursor'),
    /** How opaque it is: from 0, unseen, to 1. */
    opacity: field(fraction, 'opacity'),
    /** Blurs what is behind the element. The length is the standard deviation. */
    backdropBlur: field(thickness, (sigma) => ({ 'backdrop-filter': `blur(${sigma})` })),
    /** Its share of the free room in a row or a column, on top of its own size. */
    grow: field(factor, 'flex-grow'),
    /** How readily it gives up room in a row or a column. With 0 it keeps its size. */
    shrink: field(factor, 'flex-shrink'),
    /** Its place among the children of a row, a column or a grid. The default is 0. */
    order: field(whole, 'order'),
    /** A line around the box that takes no room. Its parts merge. */
    outline,
    /** A band around the box, over its shadows. An `offset` leaves a gap in `offsetColor`. Its parts merge. */
    ring,
  },
  aliases: {
    /** What happens to content that does not fit, along both axes. */
    overflow: (how: InputOf<typeof overflowType>) => ({ overflowX: how, overflowY: how }),
  },
});
