import { Trie } from '../values/cache.ts';
import type { Brightness } from '../values/expression.ts';
import { judge, type Doubt, type Measure, type Setting } from './judge.ts';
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

/** The same colours from the same tokens have one cause, whichever styles and themes show them. */
const haveOneCause = (a: Measure, b: Measure): boolean =>
  a.text.label === b.text.label && a.background.label === b.background.label;

const complexityOf = ({ at, brightness }: Sighting): number =>
  at.context.length + (brightness === 'dark' ? 1 : 0);

/** The values of a style that a theme decides, its breakpoints included. */
function tokensIn({ values, cases }: StyleNote): Value[] {
  const tokens = values.filter(({ token }) => token);
  for (const { sizes } of cases)
    for (const [test] of sizes ?? []) if (!('kind' in test)) tokens.push({ token: test });
  return tokens;
}

function settingOf({ values }: StyleNote, theme: Theme, brightness: Brightness): Setting {
  return { theme, brightness, outcomes: values.map((value) => theme.read(value, brightness)) };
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
  /** By the label of the text, and then of the background. */
  const causes = new Trie<Finding>();
  const results: Results = {
    findings: [],
    measured: new Set(),
    skipped: new Map(),
    cutShort: new Set(),
  };

  const skip = (style: StyleNote, reason: Doubt | 'ignored'): void =>
    void results.skipped.set(reason, (results.skipped.get(reason) ?? new Set()).add(style));

  const failureIn = (style: StyleNote, at: Case, setting: Setting): Measure | undefined => {
    if (at.brightness && at.brightness !== setting.brightness) return undefined;
    const verdict = judge(at, setting);
    if (verdict === 'enough' || typeof verdict === 'object') results.measured.add(style);
    else if (verdict) skip(style, verdict);
    return typeof verdict === 'object' ? verdict : undefined;
  };

  const note = (sighting: Sighting): void => {
    const { measure, style, theme } = sighting;
    const cause = causes.at(measure.text.label).at(measure.background.label);
    if (!cause.value) {
      cause.value = { simplest: sighting, required: 0, styles: new Set(), themes: new Set() };
      results.findings.push(cause.value);
    }
    const finding = cause.value;
    if (complexityOf(sighting) < complexityOf(finding.simplest)) finding.simplest = sighting;
    finding.required = Math.max(finding.required, measure.required);
    finding.styles.add(style);
    finding.themes.add(theme);
  };

  for (const style of files.flatMap((notes) => notes.styles)) {
    const around = themes.themesFor(tokensIn(style));
    if (style.lacksBackground) skip(style, 'background');
    if (style.isCutShort || around.length > MAX_THEMES) results.cutShort.add(style);
    for (const theme of around) {
      const inLight = settingOf(style, theme, 'light');
      const inDark = settingOf(style, theme, 'dark');
      for (const at of style.cases) {
        const light = failureIn(style, at, inLight);
        const dark = failureIn(style, at, inDark);
        const brightness = light && dark && haveOneCause(light, dark) ? undefined : 'light';
        if (light) note({ style, at, theme, brightness, measure: light });
        if (dark && brightness) note({ style, at, theme, brightness: 'dark', measure: dark });
      }
    }
  }
  return results;
}
