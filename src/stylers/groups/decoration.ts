import type { MixToken } from '../../tokens/token.ts';
import { Prop, type Kind } from '../../values/prop.ts';
import { color } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field } from '../field.ts';

/** What is painted behind the content. */
export const decoration = group({
  fields: {
    /** The background colour. */
    color: field(color, 'background-color'),
  },
  aliases: {
    /** The background colour, from a token. */
    colorToken: (token: MixToken<unknown, Kind<'color'>>) => ({ color: Prop.token(token) }),
  },
});
