import type { Brightness } from '../values/expression.ts';
import { judge, type Doubt, type Measure, type Shown } from './judge.ts';
import type { Case, Notes, ScopeNote, StyleNote, Value } from './notes.ts';
import type { Theme } from './theme.ts';
import { MAX_THEMES, Themes } from './themes.ts';

/** Where a pair of colours shows. */
export interface Sighting {
  readonly style: StyleNote;
  readonly at: Case;
  readonly theme: Theme;
  /** It is `undefined` where both give these colours. */
  readonly brightness: Brightness | undefined;
  readonly measure: Measure;
}

/** One pair of colours with too little contrast. */
export interface Finding {
  /** The sighting with the simplest context. */
  simplest: Sighting;
  /** The highest ratio that the pair needs anywhere. */
  required: number;
  readonly styles: Set<StyleNote>;
  readonly themes: Set<Theme>;
}

/** What the check found. */
export interface Results {
  readonly findings: Finding[];
  /** The styles that were measured in at least one context. */
  readonly measured: Set<StyleNote>;
  /** The styles that were not measured in some context, by the reason. */
  readonly skipped: Map<Doubt | 'ignored', Set<StyleNote>>;
  /** The styles that have too many contexts or themes to try them all. */
  readonly cutShort: Set<StyleNote>;
}

const idOf = ({ color, from }: Shown): string =>
  `${((color[0] * 255) << 16) | ((color[1] * 255) << 8) | (color[2] * 255)} ${from.origin}`;

/** The same colours from the same tokens have one cause, whichever styles and themes show them. */
const causeOf = ({ text, background }: Measure): string => `${idOf(text)} ${idOf(background)}`;

const complexityOf = ({ at, brightness }: Sighting): number =>
  at.context.length + (brightness === 'dark' ? 1 : 0);

function valuesIn({ cases }: StyleNote): Value[] {
  const values = new Set<Value>();
  for (const { paints, sizes = [] } of cases) {
    for (const paint of paints)
      for (const value of Object.values(paint)) if (value.token) values.add(value);
    for (const [test] of sizes) if (!('kind' in test)) values.add({ token: test });
  }
  return [...values];
}

/** Checks every style of `files` against WCAG 2.2 AA, in every theme that they have. */
export function checkContrast(files: readonly Notes[]): Results {
  const scopes = new Map<string, ScopeNote>();
  // Scopes with the same values share a class, though one may have a selector and another not.
  for (const scope of files.flatMap((notes) => notes.scopes)) {
    const known = scopes.get(scope.className);
    if (!known || (!known.selector && scope.selector)) scopes.set(scope.className, scope);
  }
  const themes = new Themes([...scopes.values()]);
  const findings = new Map<string, Finding>();
  const results: Omit<Results, 'findings'> = {
    measured: new Set(),
    skipped: new Map(),
    cutShort: new Set(),
  };

  const skip = (style: StyleNote, reason: Doubt | 'ignored'): void =>
    void results.skipped.set(reason, (results.skipped.get(reason) ?? new Set()).add(style));

  const failureIn = (style: StyleNote, at: Case, theme: Theme, brightness: Brightness) => {
    if (at.brightness && at.brightness !== brightness) return undefined;
    const verdict = judge(at, theme, brightness);
    if (typeof verdict === 'string') skip(style, verdict);
    if (typeof verdict !== 'object') return undefined;
    results.measured.add(style);
    return verdict.ratio < verdict.required ? verdict : undefined;
  };

  const note = (sighting: Sighting): void => {
    const { measure, style, theme } = sighting;
    const cause = causeOf(measure);
    let finding = findings.get(cause);
    if (!finding) {
      finding = { simplest: sighting, required: 0, styles: new Set(), themes: new Set() };
      findings.set(cause, finding);
    }
    if (complexityOf(sighting) < complexityOf(finding.simplest)) finding.simplest = sighting;
    finding.required = Math.max(finding.required, measure.required);
    finding.styles.add(style);
    finding.themes.add(theme);
  };

  for (const style of files.flatMap((notes) => notes.styles)) {
    const around = themes.themesFor(valuesIn(style));
    if (style.lacksBackground) skip(style, 'background');
    if (style.isCutShort || around.length > MAX_THEMES) results.cutShort.add(style);
    for (const theme of around) {
      for (const at of style.cases) {
        const light = failureIn(style, at, theme, 'light');
        const dark = failureIn(style, at, theme, 'dark');
        const isSame = light && dark && causeOf(light) === causeOf(dark);
        if (light)
          note({ style, at, theme, brightness: isSame ? undefined : 'light', measure: light });
        if (dark && !isSame) note({ style, at, theme, brightness: 'dark', measure: dark });
      }
    }
  }
  return { ...results, findings: [...findings.values()] };
}
