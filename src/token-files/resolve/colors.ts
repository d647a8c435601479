import { isRecord } from '../../core/values/arguments.ts';
import { channelsOf, formatColor, parseColor } from '../../core/values/color.ts';
import { cssNumber } from '../../core/values/css-text.ts';
import { aliasOf } from './aliases.ts';
import { joinCss, Reference, type Scalar } from './module-value.ts';
import { numeric } from './arithmetic.ts';
import { expected, formulaOf, type AliasLookup } from './lookup.ts';
import { convertCss } from './text.ts';

const IN_COLOR_FUNCTION = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d65',
  'xyz-d50',
];
const WITH_OWN_FUNCTION = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];

/** A colour in any of the forms that token files use. */
export function convertColor(input: unknown, lookup: AliasLookup): Scalar {
  const alias = aliasOf(input);
  if (alias && lookup.typeOf(alias) === 'color') return new Reference(alias);
  const value = lookup.literal(input);
  if (isRecord(value)) return fromObject(value, lookup);
  if (typeof value !== 'string') throw expected('a colour', value);
  // Tokens Studio sets the opacity of a whole colour this way.
  const [, color, opacity] = /^rgba?\(\s*(\{[^{}]+\}|#\w+)\s*,([^,]+)\)$/.exec(value.trim()) ?? [];
  if (color) return withOpacity(convertColor(color, lookup), fraction(opacity, lookup));
  const css = convertCss(value.trim(), lookup);
  if (typeof css === 'string' && !parseColor(css)) throw expected('a colour', value);
  return css;
}

/** A colour's space and components. Figma and its plugins name the channels, at times in bytes. */
function spaceOf(value: Readonly<Record<string, unknown>>): [string, unknown] {
  const { r, g, b, h, s, l } = value;
  if (h !== undefined && l !== undefined && s !== undefined) return ['hsl', [h, s, l]];
  if (r === undefined)
    return [String(value.colorSpace).toLowerCase(), value.components ?? value.channels];
  const isBytes = [r, g, b].some((channel) => Number(channel) >= 2);
  return ['srgb', isBytes ? [r, g, b].map((channel) => Number(channel) / 255) : [r, g, b]];
}

function fromObject(value: Readonly<Record<string, unknown>>, lookup: AliasLookup): Scalar {
  const alpha = fraction(value.alpha ?? value.a ?? 1, lookup);
  const [space, listed] = spaceOf(value);
  const hasOwnFunction = WITH_OWN_FUNCTION.includes(space);
  if (!Array.isArray(listed) || !(hasOwnFunction || IN_COLOR_FUNCTION.includes(space))) {
    if (typeof value.hex !== 'string') throw expected('a known colorSpace and components', value);
    if (listed) lookup.notes.push(`the colour space '${space}' is unknown, so hex is used.`);
    return alpha === 1 ? value.hex : withOpacity(value.hex, alpha);
  }
  const components = listed.map((item) => numeric(lookup.literal(item)));
  if (
    components.length !== 3 ||
    !components.every((item) => item === 'none' || Number.isFinite(item))
  )
    throw expected(`three components, each a number or 'none'`, listed);
  const [r, g, b] = components as [number, number, number];
  if (space === 'srgb' && [r, g, b].every((item) => item >= 0 && item <= 1))
    return formatColor([r, g, b, alpha]);
  const texts = components.map((item, index) =>
    typeof item === 'number'
      ? cssNumber(item) + (index > 0 && space.startsWith('h') ? '%' : '')
      : item,
  );
  const inside = texts.join(' ') + (alpha === 1 ? '' : ` / ${cssNumber(alpha)}`);
  return hasOwnFunction ? `${space}(${inside})` : `color(${space} ${inside})`;
}

/** A number from 0 to 1, which may be written as a percentage. */
export function fraction(value: unknown, lookup: AliasLookup, { clamps = false } = {}): number {
  const formula = formulaOf(value);
  const quantity = formula && lookup.quantity(formula);
  const share = quantity ? quantity.value / (quantity.unit === '%' ? 100 : 1) : NaN;
  if (clamps && share > 1) return 1;
  if (!(share >= 0 && share <= 1)) throw expected('a number from 0 to 1', value);
  return share;
}

/** A colour with its alpha replaced. */
export function withOpacity(color: Scalar, alpha: number): Scalar {
  if (color instanceof Reference) return color.with(`withOpacity(${alpha})`);
  const channels =
    typeof color === 'string' && parseColor(color)?.startsWith('#') && channelsOf(color);
  if (channels) return formatColor([channels[0], channels[1], channels[2], alpha]);
  return joinCss(['rgb(from ', color, ` r g b / ${cssNumber(alpha)})`]);
}
