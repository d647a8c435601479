import { keywords } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field } from '../field.ts';

/** Flutter's ways to clip. Browsers always smooth the edge, so only `'none'` differs. */
export const clipType = keywords({
  none: 'visible',
  hardEdge: 'clip',
  antiAlias: 'clip',
  antiAliasWithSaveLayer: 'clip',
});

/** Clipping of the content. */
export const clip = group({
  fields: {
    /** Whether content is cut off at the edge of the box, rounded corners included. */
    clipBehavior: field(clipType, 'overflow'),
  },
});
