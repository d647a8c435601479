import { parseColor } from '../../../core/values/color.ts';
import { splitCss } from '../../../core/values/css-text.ts';

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const UNIT = String.raw`(?:px|%|r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:[whib]|min|max)|cm|mm|q|in|pt|pc)`;
const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'i');

const PLAIN_NUMBER = whole(NUMBER);
const LENGTH = whole(NUMBER + UNIT);
const TIME = whole(String.raw`\+?[\d.]+m?s`);
const HAS_LENGTH = new RegExp(String.raw`\d${UNIT}(?![a-z])`, 'i');
const MATH = /^(?:calc|min|max|clamp|round|mod|rem|abs)\(/i;
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)\(/i;
const GENERIC_FAMILY =
  /(?:^|,)\s*(?:(?:ui-)?(?:serif|sans-serif|monospace)|system-ui|cursive)\s*(?:,|$)/;
const FONT_NAME = /family|typeface|(?:^|-)fonts?(?:-|$)/i;
const NO_FAMILY =
  /size|weight|style|feature|variation|variant|stretch|smooth|height|spacing|case|transform/i;

const wordsOf = (value: string): string[] => splitCss(value, /\s/).filter(Boolean);
const isOneWord = (value: string): boolean =>
  wordsOf(value).length === 1 && splitCss(value, /[,/]/).length === 1;

/** Whether a value with no `var()` of a token in it is one colour. */
export function isColor(value: string): boolean {
  if (!isOneWord(value) || /^(?:var\(|inherit$)/i.test(value)) return false;
  return (COLOR_FUNCTION.test(value) || !value.includes('(')) && parseColor(value) !== undefined;
}

function isLength(value: string): boolean {
  if (LENGTH.test(value)) return true;
  return (
    MATH.test(value) && isOneWord(value) && HAS_LENGTH.test(value) && !/\d(?:m?s|deg)\b/.test(value)
  );
}

/** The parts of one shadow. `sampleOf` gives what a part is when its variables are filled in. */
function shadowOf(text: string, sampleOf: (part: string) => string): object | undefined {
  const words = wordsOf(text).filter((word) => word !== 'inset');
  const isSize = (word: string): boolean => {
    const sample = sampleOf(word);
    return Number(sample) === 0 || (isLength(sample) && !sample.includes('%'));
  };
  const [offsetX, offsetY, blur, spread, ...more] = words.filter(isSize);
  const [color = 'currentcolor', ...others] = words.filter((word) => !isSize(word));
  if (offsetY === undefined || more.length + others.length > 0 || !isColor(sampleOf(color)))
    return undefined;
  return { color, offsetX, offsetY, blur, spread, inset: wordsOf(text).includes('inset') };
}

/** A `box-shadow` as DTCG's list of shadows. An item may be an alias to other shadows. */
export function shadowsOf(
  value: string,
  sampleOf: (part: string) => string,
): unknown[] | undefined {
  if (value === 'none') return [];
  const items = splitCss(value, /,/).map((item) =>
    isOneWord(item) && sampleOf(item) !== item
      ? shadowsOf(sampleOf(item), (part) => part) && item
      : shadowOf(item, sampleOf),
  );
  return items.includes(undefined) ? undefined : items;
}

/** The type of one value of the token `name`. It has none if only the page knows the value. */
function typeOfValue(name: string, value: string): string | undefined {
  if (/^var\(/i.test(value) && isOneWord(value)) return undefined;
  if (PLAIN_NUMBER.test(value)) {
    const isWeight = /weight/i.test(name) && Number(value) >= 1 && Number(value) <= 1000;
    return isWeight ? 'fontWeight' : 'number';
  }
  if (/weight/i.test(name) && /^(?:normal|bold)$/.test(value)) return 'fontWeight';
  if (/^calc\((?:calc|[\d\s.*/()+-])+\)$/.test(value)) return 'number';
  if (TIME.test(value) || /^calc\([\d\s.*/()+]*\dm?s[\d\s.*/()+]*\)$/.test(value))
    return 'duration';
  if (isLength(value)) return /radius|radii|rounded/i.test(name) ? 'borderRadius' : 'dimension';
  if (isColor(value) && !(isFontName(name) && /^[A-Z][a-z]+$/.test(value))) return 'color';
  const isNames = splitCss(value, /,/).every((font) =>
    /^(?:["'].*|var\(.*|-?\p{L}[\p{L}\d _-]*)$/su.test(font),
  );
  if (isNames && (GENERIC_FAMILY.test(value) || isFontName(name))) return 'fontFamily';
  // The shadows of text and filters have no spread, which a box's shadow always prints.
  const isShadow = /shadow|elevation|glow/i.test(name) || wordsOf(value).some(isColor);
  const isBoxShadow = isShadow && !/text|drop/i.test(name.replace(/dropdown|context/gi, ''));
  return isBoxShadow && shadowsOf(value, (part) => part) ? 'shadow' : 'css';
}

const isFontName = (name: string): boolean => FONT_NAME.test(name) && !NO_FAMILY.test(name);

function typeByName(name: string): string {
  if (isFontName(name) && !/colou?r/i.test(name)) return 'fontFamily';
  if (/radius/i.test(name)) return 'borderRadius';
  if (/^(?:spacing|container)(?:-|$)/.test(name)) return 'dimension';
  return /colou?r/i.test(name) ? 'color' : 'css';
}

/** The one type of a token, from its values in all modes with their variables filled in. */
export function typeOf(name: string, samples: readonly string[]): string {
  const isZero = (sample: string): boolean => sample === '0';
  const types = new Set(
    samples.filter((each) => !isZero(each)).map((each) => typeOfValue(name, each)),
  );
  types.delete(undefined);
  const [type, other] = types;
  if (!samples.some(isZero)) return other ? 'css' : (type ?? typeByName(name));
  if (type === undefined) return /radius|radii|rounded/i.test(name) ? 'borderRadius' : 'number';
  return !other && ['number', 'dimension', 'borderRadius'].includes(type) ? type : 'css';
}

const CHANNELS = whole(
  String.raw`(${NUMBER})(deg|%|)[\s,]+(${NUMBER})(%?)[\s,]+(${NUMBER})(%?)(?:\s*[/,]\s*${NUMBER}%?)?`,
);

/** Whether a value is the inside of a colour function, as in `--ring: 222 84% 5%`. */
export function isChannels(value: string): boolean {
  return CHANNELS.test(value);
}

/** The colour function that such a value was written for, if its shape or its name tells. */
export function functionFor(name: string, value: string): string | undefined {
  const [, first, unit, second, percent, third, lastPercent] = CHANNELS.exec(value) ?? [];
  if (percent && lastPercent && unit !== '%') return 'hsl';
  if (percent || lastPercent || unit === 'deg') return undefined;
  const [a, b, c] = [first, second, third].map(Number) as [number, number, number];
  if ((unit === '%' || a <= 1) && b >= 0 && b < 0.5 && (unit === '%' || b > 0)) return 'oklch';
  const isBytes = [a, b, c].every((each) => Number.isInteger(each) && each >= 0 && each <= 255);
  return isBytes && (Math.max(a, b, c) > 9 || /rgb|colou?r|ground/i.test(name)) ? 'rgb' : undefined;
}
