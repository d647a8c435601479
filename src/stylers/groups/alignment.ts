import { alignment as alignmentType } from '../../values/alignment.ts';
import { group } from '../definition.ts';
import { field, implied, output } from '../field.ts';

const alignment = field(alignmentType);

const nearest = (position: number, names: readonly string[]): string =>
  names[Math.sign(Math.round(position)) + 1]!;

implied([alignment], { display: 'grid' });
output([alignment], (read) => {
  const { x, y, directional } = read.literal(alignment)!;
  return {
    'justify-items': nearest(
      x,
      directional ? ['start', 'center', 'end'] : ['left', 'center', 'right'],
    ),
    'align-content': nearest(y, ['start', 'center', 'end']),
  };
});

/** Where a box puts its content. */
export const contentAlignment = group({
  fields: {
    /** Where the content sits in the box. */
    alignment,
  },
});
