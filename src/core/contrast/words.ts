import { formatColor } from '../values/color.ts';
import { MAX_CONTEXTS } from './cases.ts';
import type { Finding, Results } from './check.ts';
import { nearestPassing } from './color.ts';
import type { Doubt } from './judge.ts';
import type { ScopeNote } from './notes.ts';
import type { Theme } from './theme.ts';
import { MAX_THEMES } from './themes.ts';

/** A finding in words. */
export interface Wording {
  /** The two colours, as hex. */
  readonly text: string;
  readonly background: string;
  /** The colours, their ratio and the one that is needed. */
  readonly problem: string;
  /** The theme and the context. */
  readonly where: string;
  /** The nearest colours that pass. */
  readonly remedy: string;
}

const MAX_NAMED_THEMES = 3;

/** What is said of a style that was checked only in part. */
export const TOO_MANY =
  `This style has too many combinations to check them all: the limits are ${MAX_CONTEXTS} contexts ` +
  `and ${MAX_THEMES} themes. Split it, or leave it out with .ignoreContrast().`;

const SKIPPED: Record<Doubt, string> = {
  background: 'no background',
  translucent: 'a translucent background',
  image: 'an image or a gradient',
  effect: 'a shadow, a filter or an overlay',
  token: 'a token that only the app supplies',
  value: 'a colour that only the browser works out',
  size: 'an unknown font size',
};

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function partName(part: string): string {
  return part.replace(/(?<=.)&/, ' &').replaceAll('\n', '');
}

function themeName({ elements }: Theme, nameOf: (scope: ScopeNote) => string): string {
  const names = elements
    .filter((scopes) => scopes.length > 0)
    .map((scopes) => scopes.map(nameOf).join(' with '));
  return names.length > 0 ? `theme ${names.reverse().join(' inside ')}` : `the tokens' defaults`;
}

/** `themes` without those that only add scopes to an earlier one. */
function fewestOf(themes: readonly Theme[]): Theme[] {
  const kept = new Map<Theme, ScopeNote[]>();
  for (const theme of themes) {
    const scopes = theme.elements.flat();
    const isCovered = [...kept.values()].some((earlier) =>
      earlier.every((scope) => scopes.includes(scope)),
    );
    if (!isCovered) kept.set(theme, scopes);
  }
  return [...kept.keys()];
}

/** Puts a finding into words. `nameOf` gives what the user calls a scope. */
export function wordingOf(finding: Finding, nameOf: (scope: ScopeNote) => string): Wording {
  const { at, theme, brightness, measure } = finding.simplest;
  const { text, background, ratio, required } = measure;

  const themes = [
    ...new Set(fewestOf([theme, ...finding.themes]).map((each) => themeName(each, nameOf))),
  ];
  const more = themes.length - MAX_NAMED_THEMES;
  const others = [...themes.slice(1, MAX_NAMED_THEMES), ...(more > 0 ? [`${more} more`] : [])];
  const isThemed = text.from.origin || background.from.origin;
  const context = [
    isThemed ? themes[0] : 'any theme',
    brightness ?? 'light and dark',
    ...(at.context.length > 0 ? at.context : ['at rest']),
  ];

  const remedies = [
    { of: 'text', ...nearestPassing(text.color, background.color, finding.required) },
    { of: 'background', ...nearestPassing(background.color, text.color, finding.required) },
  ].sort((a, b) => a.distance - b.distance);
  return {
    text: formatColor(text.color),
    background: formatColor(background.color),
    // The ratio is cut and not rounded, so that one which fails never reads as 4.50.
    problem:
      `Text ${at.part && `of ${partName(at.part)} in `}${text.label} on ${background.label} ` +
      `has a contrast of ${(Math.floor(ratio * 100) / 100).toFixed(2)}, and needs ${required}.`,
    where: `In ${context.join(', ')}.${isThemed && others.length > 0 ? ` Also in ${others.join(', ')}.` : ''}`,
    remedy: `Nearest that passes: ${remedies.map(({ of, color }) => `${of} ${color}`).join(', or ')}.`,
  };
}

/** The counts of a check, in a sentence or three. */
export function summaryOf({ findings, measured, skipped, cutShort }: Results): string {
  const unknown = Object.entries(SKIPPED).flatMap(([doubt, words]) => {
    const styles = skipped.get(doubt as Doubt);
    return styles ? [`${styles.size} with ${words}`] : [];
  });
  const ignored = skipped.get('ignored');
  return [
    `${counted(measured.size, 'style')} checked, ${counted(findings.length, 'finding')}.`,
    unknown.length > 0 && `Unknown in some or all contexts: ${unknown.join(', ')}.`,
    cutShort.size > 0 && `${cutShort.size} checked only in part.`,
    ignored && `${ignored.size} opted out.`,
  ]
    .filter(Boolean)
    .join(' ');
}
