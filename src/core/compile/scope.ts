import { DARK, within } from '../conditions/builtin.ts';
import { ALWAYS, type Condition } from '../conditions/condition.ts';
import { referencesOf, type Scope, type ScopeEntry } from '../tokens/scope.ts';
import { partCss } from '../tokens/token.ts';
import type { Breakpoint } from '../values/breakpoint.ts';
import { variableCss, type Brightness, type Expression } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import { boxShadows } from '../values/shadow.ts';
import { listable } from './element.ts';
import type { Pair, Rule } from './rules.ts';

/*
 * A scope sets three variables for a token: the one that styles read, its light value and its dark
 * value. All are inherited. A descendant with the class `dark` or `light` copies the matching value
 * into the first. So it gets the value of the nearest scope that has the token, even when that
 * scope has no dark values of its own.
 */

/** The rules of a scope, and of its descendants with the class `dark` or `light`. */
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

/**
 * The value of a token's variable. A breakpoint is a flag: the result is `'0'`, and the condition
 * under which another rule has to set it to 1.
 */
function valueOf(entry: ScopeEntry, part: Field, brightness: Brightness): [string, Condition?] {
  const value = entry[brightness]!;
  const source = entry.token.kind === 'breakpoint' ? value.get(part)?.source : undefined;
  if (source?.from === 'literal') return ['0', within(source.value as Breakpoint)];
  // `initial` keeps a member of the outer value from showing through.
  const text = partCss(part, value, brightness) ?? 'initial';
  const css = entry.token.type === boxShadows ? listable(text) : text;
  return [css.replace(IN_TEMPLATE, `var(--mix_${brightness}-$1, $&)`)];
}

/**
 * Finds a token that a template string has printed as a plain `var(--mix-…)`. In a scope it has to
 * read the light or the dark variable first.
 */
const IN_TEMPLATE = /var\((?<!var\(--mix_\w+-[^(),]+, var\()--mix-([^(),]+)\)/g;

function isAlias(value: ScopeEntry['dark']): boolean {
  const holdsToken = ({ source }: Expression): boolean =>
    source.from === 'literal' &&
    typeof source.value === 'string' &&
    source.value.includes('var(--mix-');
  return referencesOf(value).length > 0 || [...value.values()].some(holdsToken);
}
