import { keywords } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field } from '../field.ts';

/** The text direction. */
export const direction = group({
  fields: {
    /** The direction of text, and so of `start` and `end`. `$on.rtl` still reads the `dir` attribute. */
    textDirection: field(keywords(['ltr', 'rtl']), (value) => ({
      direction: value,
      'unicode-bidi': 'isolate',
    })),
  },
});
