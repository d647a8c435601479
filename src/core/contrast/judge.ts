import { within } from '../conditions/builtin.ts';
import { and, holds, not } from '../conditions/condition.ts';
import { isPossible } from '../conditions/logic.ts';
import { PX_IN_REM, type Bounds } from '../values/breakpoint.ts';
import { formatColor, type Rgba } from '../values/color.ts';
import type { Brightness } from '../values/expression.ts';
import { colorOf, laidOver, luminanceOf, ratioBetween } from './color.ts';
import type { Case, Paint, Role, SizeTest } from './notes.ts';
import type { Known, Outcome, Theme } from './theme.ts';

/** Why the contrast of a case cannot be known. */
export type Doubt = 'background' | 'translucent' | 'image' | 'effect' | 'token' | 'value' | 'size';

/** A colour as it shows, and where it comes from. */
export interface Shown {
  readonly color: Rgba;
  readonly from: Known;
  readonly luminance: number;
  /** As hex, with its token. Two with the same label are mended together. */
  readonly label: string;
}

function shown(color: Rgba, from: Known): Shown {
  const label = formatColor(color) + (from.origin && ` (${from.origin})`);
  return { color, from, luminance: luminanceOf(color), label };
}

// An app has few colours, and each is met very often.
const colors = new WeakMap<Known, Shown | null>();

/** A value as a colour, unless only the browser can work it out. */
function asColor(known: Known): Shown | null {
  let found = colors.get(known);
  if (found === undefined) {
    const color = colorOf(known.value);
    colors.set(known, (found = color ? shown(color, known) : null));
  }
  return found;
}

/** Text that has too little contrast with its background. */
export interface Measure {
  readonly text: Shown;
  readonly background: Shown;
  readonly ratio: number;
  /** 4.5, or 3 for large text. */
  readonly required: number;
}

/** It is `undefined` where the case shows no text of its own colour, or cannot arise. */
export type Verdict = Measure | Doubt | 'enough' | 'ignored' | undefined;

const [NORMAL_RATIO, LARGE_RATIO] = [4.5, 3];
/** 18 pt, and 14 pt for bold text. */
const [LARGE_PX, LARGE_BOLD_PX] = [24, 18.66];
const PX_IN_UNIT: Readonly<Record<string, number>> = { px: 1, rem: PX_IN_REM, pt: 4 / 3 };
const WEIGHTS: Readonly<Record<string, number>> = { normal: 400, bold: 700 };

/** The roles that can put something other than a flat colour behind or over text. */
const VEILS = new Set<string>([
  'image',
  'overlay',
  'shadow',
  'filter',
  'blend',
  'fill',
] satisfies Role[]);

/** A theme and a brightness, with what they make of each value of one style. */
export interface Setting {
  readonly theme: Theme;
  readonly brightness: Brightness;
  readonly outcomes: readonly Outcome[];
}

const INHERITS = /^(?:inherit|unset|currentcolor)$/i;

type Outcomes = Setting['outcomes'];

const read = (outcomes: Outcomes, index: number | undefined): Outcome =>
  index === undefined ? undefined : outcomes[index];

const isOneOf = (outcome: Outcome, keywords: RegExp): boolean =>
  !outcome ||
  ('value' in outcome && typeof outcome.value === 'string' && keywords.test(outcome.value));

/** How the text of a case looks in a theme. */
export function judge({ paints, sizes }: Case, { theme, brightness, outcomes }: Setting): Verdict {
  const ink = inherited(paints, 'text', outcomes);
  if (!ink) return undefined;
  const arises = !sizes || canArise(sizes, theme, brightness);
  if (!arises) return undefined;
  if (paints.some((paint) => 'ignored' in paint)) return 'ignored';
  if (arises === 'token' || 'missing' in ink) return 'token';
  const own = asColor(ink);
  if (!own) return 'value';
  if (own.color[3] === 0) return undefined;

  const look = painted(paints, own, outcomes);
  if (typeof look === 'string') return look;
  const ratio = ratioBetween(look.text.luminance, look.background.luminance);
  if (ratio >= NORMAL_RATIO) return 'enough';
  const large = isLarge(paints, outcomes);
  if (large !== false && ratio >= LARGE_RATIO) return large ? 'enough' : 'size';
  const { text, background } = look;
  return { text, background, ratio, required: large ? LARGE_RATIO : NORMAL_RATIO };
}

function inherited(paints: readonly Paint[], role: Role, outcomes: Outcomes): Outcome {
  for (let index = 0; index < paints.length; index++) {
    const outcome = read(outcomes, paints[index]![role]);
    if (!isOneOf(outcome, INHERITS)) return outcome;
  }
  return undefined;
}

function canArise(
  tests: readonly SizeTest[],
  theme: Theme,
  brightness: Brightness,
): boolean | 'token' {
  const conditions = [];
  for (const [test, isTrue] of tests) {
    let condition;
    if ('kind' in test) condition = holds(test);
    else {
      const bounds = theme.read({ token: test }, brightness);
      if (!bounds || 'missing' in bounds) return 'token';
      condition = within(bounds.value as Bounds);
    }
    conditions.push(isTrue ? condition : not(condition));
  }
  return isPossible(and(...conditions));
}

/** Paints the elements from the outside in, and then the text. */
function painted(
  paints: readonly Paint[],
  ink: Shown,
  outcomes: Outcomes,
): Pick<Measure, 'text' | 'background'> | Doubt {
  let background: Shown | Doubt = 'background';
  /** Each translucent element is blended, with all that is in it, into what lies beneath. */
  const groups: [opacity: number, beneath: Rgba][] = [];
  for (let index = paints.length - 1; index >= 0; index--) {
    const paint = paints[index]!;
    const opacity = numberOf(read(outcomes, paint.opacity), 1);
    if (opacity === undefined) return 'translucent';
    if (opacity < 1) {
      // What cannot be seen at all needs no contrast, and may be about to fade in.
      if (typeof background === 'string' || opacity <= 0) return 'translucent';
      groups.unshift([opacity, background.color]);
    }
    background = filled(read(outcomes, paint.background), background);
    for (const role in paint) {
      if (!VEILS.has(role)) continue;
      const veil = read(outcomes, paint[role as Role]);
      // Few text styles have a shadow, so one that the app supplies is taken to have none.
      if (role === 'shadow' && veil && 'missing' in veil) continue;
      // The shorthand `background` is an image unless it is a plain colour.
      const isColor = role === 'image' && veil && 'value' in veil && colorOf(veil.value);
      if (isColor || isOneOf(veil, /^(?:none|normal|initial|unset|currentcolor)$/i)) continue;
      if (role !== 'image') return 'effect';
      background = 'image';
    }
  }
  if (typeof background === 'string') return background;
  if (groups.length === 0 && ink.color[3] === 1) return { text: ink, background };
  let [text, ground] = [laidOver(ink.color, background.color), background.color];
  for (const [opacity, beneath] of groups)
    [text, ground] = [laidOver(text, beneath, opacity), laidOver(ground, beneath, opacity)];
  return { text: shown(text, ink.from), background: shown(ground, background.from) };
}

function filled(fill: Outcome, beneath: Shown | Doubt): Shown | Doubt {
  if (!fill) return beneath;
  if ('missing' in fill) return 'token';
  const own = asColor(fill);
  if (!own) return isOneOf(fill, /^(?:none|initial|unset)$/) ? beneath : 'value';
  if (own.color[3] === 1) return own;
  if (own.color[3] === 0) return beneath;
  if (typeof beneath === 'string') return beneath === 'background' ? 'translucent' : beneath;
  return shown(laidOver(own.color, beneath.color), fill);
}

function numberOf(outcome: Outcome, otherwise: number): number | undefined {
  if (!outcome) return otherwise;
  if ('missing' in outcome) return undefined;
  const number = WEIGHTS[outcome.value as string] ?? Number(outcome.value);
  return Number.isNaN(number) ? undefined : number;
}

/** Text whose size or weight no element sets is taken to have the browser's own. */
function isLarge(paints: readonly Paint[], outcomes: Outcomes): boolean | undefined {
  let px = PX_IN_REM;
  for (let index = paints.length - 1; index >= 0; index--) {
    const size = read(outcomes, paints[index]!.size);
    if (isOneOf(size, /^(?:inherit|unset)$/)) continue;
    const value = 'value' in size! ? size.value : undefined;
    px = typeof value === 'number' ? value : pxIn(String(value), px);
  }
  if (Number.isNaN(px)) return undefined;
  if (px >= LARGE_PX || px < LARGE_BOLD_PX) return px >= LARGE_PX;
  const weight = numberOf(inherited(paints, 'weight', outcomes), 400);
  return weight === undefined ? undefined : weight >= 700;
}

function pxIn(length: string, parentPx: number): number {
  const [, digits, unit = ''] = /^(\d*\.?\d+)(\w+|%)$/.exec(length) ?? [];
  const relative = unit === 'em' ? parentPx : unit === '%' ? parentPx / 100 : NaN;
  return Number(digits) * (PX_IN_UNIT[unit] ?? relative);
}
