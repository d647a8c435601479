/** What these helpers need of a `MixToken`. The engine imports this file, so it is restated here. */
interface AnyToken {
  readonly variable: string;
  resolve(element: Element): unknown;
}

/** How a custom property reads: as a number in a unit, a colour, a flag, or text. */
export type Format = 'px' | 'ms' | '' | 'color' | 'flag' | 'text';

/** One custom property of a token: its member (or `''`), its name, its format and its default. */
export type Part = readonly [member: string, variable: string, format: Format, otherwise?: string];

/** What a box-shadow token holds in place of `none`, which would undo a ring that it is listed with. */
export const NO_SHADOW = '0 0 #0000';

interface CompiledToken {
  readonly parts: readonly Part[];
}

/**
 * The computed value that `property` would have. It uses an animation, so the DOM is not changed.
 */
function probe(element: Element, property: string, value: string): string {
  const animation = element.animate({ [property]: [value, value] }, 1e3);
  const style = getComputedStyle(element);
  const computed = style[property as 'color'] ?? style.getPropertyValue(property);
  animation.cancel();
  return computed.trim();
}

function read(element: Element, [, variable, format, otherwise = '']: Part): unknown {
  const text = probe(element, '--_', `var(${variable},${otherwise})`);
  if (text === NO_SHADOW) return 'none';
  if (!text || format === 'text') return text || undefined;
  if (format === 'flag') return text === '1';
  if (format === 'color') return probe(element, 'floodColor', text);
  // Times and plain numbers are worked out as lengths, since every browser can do that.
  const length = format
    ? text.replace(/(\d)(m?)s\b/g, (_, digit: string, milli) => digit + (milli ? 'px' : 'e3px'))
    : `calc(${text}*1px)`;
  const px = /^(\S+)px$/.exec(probe(element, 'textUnderlineOffset', length));
  // A length keeps only six digits, and an integer keeps all.
  if (px && !format && Math.abs(+px[1]!) > 999999)
    return +probe(element, 'zIndex', `calc(${text})`);
  return px ? +px[1]! : text;
}

/** A token in the browser: its name and its variable. Calling it gives a `var()`. */
export function token(name: string, variable: string, ...parts: Part[]): unknown {
  const otherwise = parts[0]![3];
  return Object.assign(
    Object.defineProperty(() => `var(${variable}${otherwise ? `,${otherwise}` : ''})`, 'name', {
      value: name,
    }),
    {
      variable,
      parts,
      resolve(element: Element) {
        const found = parts
          .map((part) => [part[0], read(element, part)] as const)
          .filter((entry) => entry[1] !== undefined);
        return found[0]?.[0] ? Object.fromEntries(found) : found[0]?.[1];
      },
    },
  );
}

/** Tokens with values known only at run time. `undefined` leaves a token to the scopes. */
export type TokenValues<Tokens extends readonly AnyToken[]> = {
  readonly [Index in keyof Tokens]: readonly [Tokens[Index], ReturnType<Tokens[Index]['resolve']>];
};

/**
 * The custom properties that give tokens values, for an inline style.
 *
 * @example
 * <div style={tokenStyle([$primary, user.color], [$gap, 12])} />
 */
export function tokenStyle<const Tokens extends readonly AnyToken[]>(
  ...values: TokenValues<Tokens>
): Record<`--${string}`, string> {
  const style: Record<string, string> = {};
  for (const [compiled, whole] of values) {
    for (const [member, variable, format] of (compiled as unknown as CompiledToken).parts) {
      const value = member ? (whole as Record<string, unknown> | undefined)?.[member] : whole;
      const unit = typeof value === 'number' && format.length < 3 ? format : '';
      const text =
        whole === undefined
          ? ''
          : `${(format === 'flag' ? Number(value) : (value as string)) ?? 'initial'}${unit}`;
      if (/[;{}<]|NaN|\[obj/.test(text))
        throw new TypeError(`mixcss: ${text} is no value for ${variable}`);
      const isNoShadow = text === 'none' && variable.startsWith('--mix-boxShadow-');
      // A descendant with the class `dark` or `light` reads the token's dark or light variable.
      for (const mode of ['', '_light', '_dark'])
        style[variable.replace('--mix', `$&${mode}`)] = isNoShadow ? NO_SHADOW : text;
    }
  }
  return style;
}

/** Gives tokens values on an element and inside it: `setTokens(card, [$primary, 'teal'])`. */
export function setTokens<const Tokens extends readonly AnyToken[]>(
  element: ElementCSSInlineStyle,
  ...values: TokenValues<Tokens>
): void {
  for (const entry of Object.entries(tokenStyle<Tokens>(...values)))
    element.style.setProperty(...entry);
}
