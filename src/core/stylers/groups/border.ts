import { border as borderType, type BorderSideValue } from '../../values/border.ts';
import { isRecord } from '../../values/arguments.ts';
import { SIDES } from '../../values/insets.ts';
import { group, type Assignment } from '../definition.ts';
import { field, implied, mapValues, toMembers } from '../field.ts';
import { drawAlignedStrokes } from '../paint/stroke.ts';

const properties = mapValues(SIDES, (side) => ({
  color: `border-${side}-color`,
  width: `border-${side}-width`,
  style: `border-${side}-style`,
}));

export const sides = field(borderType, properties);

for (const [side, { color, width, style }] of Object.entries(properties)) {
  implied([sides.child(side)], { [width]: '1px', [style]: 'solid', [color]: '#000000' });
}

drawAlignedStrokes(sides);

/** With nothing given, a side is still drawn: 1 px, black and solid. */
function edge(key: string): (side?: BorderSideValue) => Assignment[] {
  const assign = toMembers<BorderSideValue>(sides)(key);
  return (side = {}) =>
    assign(isRecord(side) && Object.keys(side).length === 0 ? { style: 'solid' } : side);
}

/** Borders. */
export const border = group({
  fields: {
    /** A border by side, or one `BorderSide` for all. Sides, and their colour and width, merge. */
    border: sides,
  },
  aliases: {
    /** A border on all sides. What is left out is 1 px, black and solid. */
    borderAll: edge('all'),
    /** A border on the top. */
    borderTop: edge('top'),
    /** A border on the right. */
    borderRight: edge('right'),
    /** A border on the bottom. */
    borderBottom: edge('bottom'),
    /** A border on the left. */
    borderLeft: edge('left'),
    /** A border on the side where text starts. */
    borderStart: edge('start'),
    /** A border on the side where text ends. */
    borderEnd: edge('end'),
    /** A border on the two vertical sides: left and right. */
    borderVertical: edge('vertical'),
    /** A border on the two horizontal sides: top and bottom. */
    borderHorizontal: edge('horizontal'),
  },
});
