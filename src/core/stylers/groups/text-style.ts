import type { MixToken } from '../../tokens/token.ts';
import type { Field } from '../../values/field.ts';
import { Prop, type Kind } from '../../values/prop.ts';
import { asShadows, type Shadow } from '../../values/shadow.ts';
import { textStyle as textStyleType, type TextStyleMembers } from '../../values/text-style.ts';
import type { InputOf, SpecOf, TextOf } from '../../values/type.ts';
import { group } from '../definition.ts';
import { field, output } from '../field.ts';

const style = field(textStyleType, {
  color: 'color',
  backgroundColor: 'background-color',
  fontSize: 'font-size',
  fontWeight: 'font-weight',
  fontStyle: 'font-style',
  fontFeatures: 'font-feature-settings',
  fontVariations: 'font-variation-settings',
  height: 'line-height',
  letterSpacing: 'letter-spacing',
  wordSpacing: 'word-spacing',
  decoration: 'text-decoration-line',
  decorationColor: 'text-decoration-color',
  decorationStyle: 'text-decoration-style',
  decorationThickness: 'text-decoration-thickness',
  shadows: 'text-shadow',
});

type Member<
  Key extends keyof TextStyleMembers,
  T extends TextStyleMembers[Key] = TextStyleMembers[Key],
> = Field<InputOf<T>, SpecOf<T>, TextOf<T>>;

const member = <Key extends keyof TextStyleMembers>(key: Key): Member<Key> =>
  style.child(key) as Member<Key>;

output([member('fontFamily'), member('fontFamilyFallback')], (read) => {
  // The list of fallbacks starts with a comma. If a token has no family, an empty font name goes
  // before it to keep the value valid.
  const fallbacks = read.text(member('fontFamilyFallback'));
  const alone = fallbacks?.startsWith('var') ? `"" ${fallbacks}` : fallbacks?.slice(2);
  const family = read.text(member('fontFamily'), alone);
  const rest = read.text(member('fontFamilyFallback'), '') ?? '';
  return { 'font-family': family ? family + rest.replace(/^var/, ' var') : alone };
});

/** The look of text. */
export const textStyle = group({
  fields: {
    /** A `TextStyle` or a token of one. It merges by field. */
    style,
    /** The colour of the text. */
    color: member('color'),
    /** The colour behind the text. */
    backgroundColor: member('backgroundColor'),
    /** The font: a name, or a list as in CSS. */
    fontFamily: member('fontFamily'),
    /** The fonts to try after `fontFamily`. */
    fontFamilyFallback: member('fontFamilyFallback'),
    /** The size of the font. */
    fontSize: member('fontSize'),
    /** The weight: 1 to 1000, or `FontWeight.bold`. */
    fontWeight: member('fontWeight'),
    /** Upright or italic. */
    fontStyle: member('fontStyle'),
    /** OpenType features: `{ tnum: 1 }`. The list is replaced whole. */
    fontFeatures: member('fontFeatures'),
    /** The axes of a variable font: `{ wdth: 80 }`. The list is replaced whole. */
    fontVariations: member('fontVariations'),
    /** The line height, as a multiple of the font size. */
    height: member('height'),
    /** Extra space between letters. */
    letterSpacing: member('letterSpacing'),
    /** Extra space between words. */
    wordSpacing: member('wordSpacing'),
    /** Lines under, over or through the text. */
    decoration: member('decoration'),
    /** The colour of the decoration. */
    decorationColor: member('decorationColor'),
    /** The stroke of the decoration. */
    decorationStyle: member('decorationStyle'),
    /** The thickness of the decoration, as a length. */
    decorationThickness: member('decorationThickness'),
    /** Shadows, the first on top. They merge by index, then by field; `[]` clears them. */
    shadows: member('shadows'),
  },
  aliases: {
    /** Merges into the first shadow, or takes a token's whole list. */
    shadow: (value: Shadow | Prop<Shadow | Kind<'shadow'>>) => ({ shadows: asShadows(value) }),
    /** The colour of the text, from a token. */
    colorToken: (token: MixToken<unknown, Kind<'color'>>) => ({ color: Prop.token(token) }),
  },
});
