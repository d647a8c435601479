import { isProp, type Kind, type Prop } from '../../values/prop.ts';
import { boxShadows, type BoxShadow, type BoxShadowsValue } from '../../values/shadow.ts';
import { group } from '../definition.ts';
import { field } from '../field.ts';

/** Box shadows. */
export const shadow = group({
  fields: {
    /** Shadows, the first on top. They merge by index, then by field; `[]` clears them. */
    shadows: field(boxShadows, 'box-shadow'),
  },
  aliases: {
    /** Merges into the first shadow, or takes a token's whole list. */
    shadow: (value: BoxShadow | Prop<Kind<'boxShadow'>>) => ({
      shadows: isProp(value) ? value : [value],
    }),
    /** Sets some fields of the first shadow. */
    shadowOnly: (fields: BoxShadow) => ({ shadows: [fields] }),
    /** The same as `shadows`. */
    boxShadows: (shadows: BoxShadowsValue) => ({ shadows }),
  },
});
