import { cssString, safeCss } from '../../core/values/css-text.ts';
import { ALIAS, aliasId } from './aliases.ts';
import { joinCss, Reference, type Scalar } from './module-value.ts';
import { kindNameFor } from './kinds.ts';
import { expected, type AliasLookup } from './lookup.ts';

/** Free CSS text, in which an alias stays a reference where `var()` can stand. */
export function convertCss(value: unknown, lookup: AliasLookup): Scalar {
  // A media query cannot read a variable.
  if (typeof value !== 'string' || /^\s*\([a-z-]+\s*[:<>]/.test(value)) return lookup.text(value);
  const parts = value.split(ALIAS);
  return joinCss(
    parts.map((part, index) => {
      if (index % 2 === 0) return part;
      const id = aliasId(part);
      const touchesAlias = (at: number): boolean =>
        parts[at] === '' && at > 0 && at < parts.length - 1;
      const isGlued =
        /[\w#.-]$/.test(parts[index - 1]!) ||
        /^[\w%]/.test(parts[index + 1]!) ||
        touchesAlias(index - 1) ||
        touchesAlias(index + 1);
      const isOneValue =
        lookup.has(id) && !/textStyle|borderSide|string/.test(kindNameFor(lookup.typeOf(id)));
      return isOneValue && !isGlued ? new Reference(id) : lookup.text(`{${part}}`);
    }),
  );
}

/** One font or a list of them, as the text that the engine takes. */
export function convertFontFamily(value: unknown, lookup: AliasLookup): string {
  const names = [value].flat().flatMap((item) => lookup.literal(item));
  if (!names.every((name) => typeof name === 'string')) throw expected('font names', value);
  const texts = names.map((name) => lookup.text(name));
  // An unsafe name is quoted on its own. Otherwise the engine would quote the whole list as one
  // name.
  return texts
    .map((text) => (texts.length === 1 || safeCss(text) ? text : cssString(text)))
    .join(', ');
}
