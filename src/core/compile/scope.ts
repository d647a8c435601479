import { DARK, within } from '../conditions/builtin.ts';
import { ALWAYS, type Condition } from '../conditions/condition.ts';
import { referencesOf, type Scope, type ScopeEntry } from '../tokens/scope.ts';
import { partCss } from '../tokens/token.ts';
import type { Breakpoint } from '../values/breakpoint.ts';
import { variableCss, type Brightness, type Expression } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import type { Pair, Rule } from './rules.ts';

/*
 * Beside each token's variable, a scope sets one for light and one for dark. All three are
 * inherited, so a `dark` or `light` island further down picks from the nearest scope that names
 * the token, even when that scope has no dark values of its own.
 */

/** The rules of a scope. An island is a descendant with the class `dark` or `light`. */
export function compileScope(scope: Scope): Rule[] {
  const own: Pair[] = [];
  const flags = new Map<Condition, Pair[]>();
  const picks: Record<Brightness, Pair[]> = { light: [], dark: [] };

  for (const entry of scope.values()) {
    const { token } = entry;
    for (const part of token.of.parts) {
      // An alias may point at a token that has a dark value, in this scope or in one outside it.
      const varies = entry.light !== entry.dark || isAlias(entry.dark);
      for (const brightness of ['light', 'dark', undefined] as const) {
        if ((brightness === undefined && varies) || (brightness === 'light' && !entry.light))
          continue;
        const name = token.variable(part.path, brightness);
        const [value, flagged] = valueOf(entry, part, brightness ?? 'light');
        own.push([name, value]);
        if (flagged) flags.set(flagged, [...(flags.get(flagged) ?? []), [name, '1']]);
      }
      for (const brightness of varies ? (['light', 'dark'] as const) : []) {
        picks[brightness].push([
          token.variable(part.path),
          variableCss(token.variable(part.path, brightness)),
        ]);
      }
    }
  }
  if ([...scope.values()].some(({ light, dark }) => light !== dark)) {
    for (const brightness of ['light', 'dark'] as const)
      picks[brightness].push(['color-scheme', brightness]);
  }

  const rules = (when: Condition, rank: number, declarations: Pair[], target = ''): Rule[] =>
    declarations.length > 0 ? [{ when, target, band: 0, rank, declarations }] : [];
  return [
    ...rules(ALWAYS, 0, [...own, ...picks.light]),
    ...Array.from(flags, ([when, pairs]) => rules(when, 1, pairs)).flat(),
    ...rules(DARK, 1, picks.dark),
    ...rules(ALWAYS, 0, picks.light, ' .light'),
    ...rules(ALWAYS, 0, picks.dark, ' .dark'),
  ];
}

/** A variable's value. For a breakpoint that is 0, with the condition under which it is 1. */
function valueOf(entry: ScopeEntry, part: Field, brightness: Brightness): [string, Condition?] {
  const value = entry[brightness]!;
  const source = entry.token.kind === 'breakpoint' ? value.get(part)?.source : undefined;
  if (source?.from === 'literal') return ['0', within(source.value as Breakpoint)];
  // `initial` keeps a member of the outer value from showing through.
  const css = partCss(part, value, brightness) ?? 'initial';
  return [css.replace(IN_TEMPLATE, `var(--mix_${brightness}-$1, $&)`)];
}

/** A token in a template string, which was printed before any brightness was known. */
const IN_TEMPLATE = /var\((?<!var\(--mix_\w+-[^(),]+, var\()--mix-([^(),]+)\)/g;

function isAlias(value: ScopeEntry['dark']): boolean {
  const holdsToken = ({ source }: Expression): boolean =>
    source.from === 'literal' &&
    typeof source.value === 'string' &&
    source.value.includes('var(--mix-');
  return referencesOf(value).length > 0 || [...value.values()].some(holdsToken);
}
