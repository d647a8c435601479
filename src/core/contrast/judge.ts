import { within } from '../conditions/builtin.ts';
import { and, holds, not } from '../conditions/condition.ts';
import { isPossible } from '../conditions/logic.ts';
import { PX_IN_REM, type Bounds } from '../values/breakpoint.ts';
import type { Rgba } from '../values/color.ts';
import type { Brightness } from '../values/expression.ts';
import { colorOf, laidOver, ratioOf } from './color.ts';
import type { Case, Paint, Role, SizeTest } from './notes.ts';
import type { Known, Outcome, Theme } from './theme.ts';

/** Why the contrast of a case cannot be known. */
export type Doubt = 'background' | 'translucent' | 'image' | 'effect' | 'token' | 'value' | 'size';

/** A colour as it shows, and where it comes from. */
export interface Shown {
  readonly color: Rgba;
  readonly from: Known;
}

/** Text on its background. */
export interface Measure {
  readonly text: Shown;
  readonly background: Shown;
  readonly ratio: number;
  /** 4.5, or 3 for large text. */
  readonly required: number;
}

/** It is `undefined` where the case shows no text of its own colour, or cannot arise. */
export type Verdict = Measure | Doubt | 'ignored' | undefined;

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

type Read = (paint: Paint, role: Role) => Outcome;

const isOneOf = (outcome: Outcome, keywords: RegExp): boolean =>
  !outcome ||
  ('value' in outcome && typeof outcome.value === 'string' && keywords.test(outcome.value));

/** How the text of a case looks in a theme. */
export function judge({ paints, sizes }: Case, theme: Theme, brightness: Brightness): Verdict {
  const read: Read = (paint, role) => paint[role] && theme.read(paint[role], brightness);
  const ink = inherited(paints, 'text', read);
  if (!ink) return undefined;
  const arises = !sizes || canArise(sizes, theme, brightness);
  if (!arises) return undefined;
  if (paints.some(({ ignored }) => ignored)) return 'ignored';
  if (arises === 'token' || 'missing' in ink) return 'token';
  const color = colorOf(ink.value);
  if (!color) return 'value';
  if (color[3] === 0) return undefined;

  const look = painted(paints, { color, from: ink }, read);
  if (typeof look === 'string') return look;
  const ratio = ratioOf(look.text.color, look.background.color);
  const large = isLarge(paints, read);
  if (large === undefined && ratio >= LARGE_RATIO && ratio < NORMAL_RATIO) return 'size';
  return { ...look, ratio, required: large ? LARGE_RATIO : NORMAL_RATIO };
}

function inherited(paints: readonly Paint[], role: Role, read: Read): Outcome {
  for (const paint of paints) {
    const outcome = read(paint, role);
    if (!isOneOf(outcome, /^(?:inherit|unset|currentcolor)$/i)) return outcome;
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
  read: Read,
): Pick<Measure, 'text' | 'background'> | Doubt {
  let background: Shown | Doubt = 'background';
  /** Each translucent element is blended, with all that is in it, into what lies beneath. */
  const groups: [opacity: number, beneath: Rgba][] = [];
  for (let index = paints.length - 1; index >= 0; index--) {
    const paint = paints[index]!;
    const opacity = numberOf(read(paint, 'opacity'), 1);
    if (opacity === undefined) return 'translucent';
    if (opacity < 1) {
      if (typeof background === 'string') return 'translucent';
      groups.unshift([Math.max(0, opacity), background.color]);
    }
    background = filled(read(paint, 'background'), background);
    for (const role in paint) {
      if (!VEILS.has(role)) continue;
      const veil = read(paint, role as Role);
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
  let [text, ground] = [laidOver(ink.color, background.color), background.color];
  for (const [opacity, beneath] of groups)
    [text, ground] = [laidOver(text, beneath, opacity), laidOver(ground, beneath, opacity)];
  // What cannot be seen at all needs no contrast, and may be about to fade in.
  if (groups.some(([opacity]) => opacity === 0)) return 'translucent';
  return { text: { ...ink, color: text }, background: { ...background, color: ground } };
}

function filled(fill: Outcome, beneath: Shown | Doubt): Shown | Doubt {
  if (!fill || isOneOf(fill, /^(?:none|initial|unset)$/)) return beneath;
  if ('missing' in fill) return 'token';
  const color = colorOf(fill.value);
  if (!color) return 'value';
  if (color[3] === 1) return { color, from: fill };
  if (color[3] === 0) return beneath;
  if (typeof beneath === 'string') return beneath === 'background' ? 'translucent' : beneath;
  return { color: laidOver(color, beneath.color), from: fill };
}

function numberOf(outcome: Outcome, otherwise: number): number | undefined {
  if (!outcome) return otherwise;
  if ('missing' in outcome) return undefined;
  const number = WEIGHTS[outcome.value as string] ?? Number(outcome.value);
  return Number.isNaN(number) ? undefined : number;
}

/** Text whose size or weight no element sets is taken to have the browser's own. */
function isLarge(paints: readonly Paint[], read: Read): boolean | undefined {
  let px = PX_IN_REM;
  for (let index = paints.length - 1; index >= 0; index--) {
    const size = read(paints[index]!, 'size');
    if (isOneOf(size, /^(?:inherit|unset)$/)) continue;
    const value = 'value' in size! ? size.value : undefined;
    px = typeof value === 'number' ? value : pxIn(String(value), px);
  }
  if (Number.isNaN(px)) return undefined;
  if (px >= LARGE_PX || px < LARGE_BOLD_PX) return px >= LARGE_PX;
  const weight = numberOf(inherited(paints, 'weight', read), 400);
  return weight === undefined ? undefined : weight >= 700;
}

function pxIn(length: string, parentPx: number): number {
  const [, digits, unit = ''] = /^(\d*\.?\d+)(\w+|%)$/.exec(length) ?? [];
  const relative = unit === 'em' ? parentPx : unit === '%' ? parentPx / 100 : NaN;
  return Number(digits) * (PX_IN_UNIT[unit] ?? relative);
}
