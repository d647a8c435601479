import { compileScope } from '../core/compile/scope.ts';
import { invalid } from '../core/errors.ts';
import { findScope, type Scope } from '../core/tokens/scope.ts';
import { isRecord } from '../core/values/arguments.ts';
import type { Brightness } from '../core/values/expression.ts';

const BRIGHTNESSES: readonly Brightness[] = ['light', 'dark'];

/** A class of a theme. A dev server names classes differently, so there it is found by `values`. */
export interface ThemeClass {
  readonly name: string;
  readonly values: readonly (readonly [property: string, value: string])[] | undefined;
}

function namesOf(method: string, theme: unknown): string[] {
  if (typeof theme !== 'string') throw invalid(method, theme, 'the class that MixScope returned');
  return theme.match(/\S+/g) ?? [];
}

/** A theme to derive contexts for. */
export interface Theme {
  readonly name?: string;
  readonly classes?: string;
  /** The scopes behind its classes, as far as this process has made them. */
  readonly scopes: readonly Scope[];
  /** The brightnesses that it has a look for, the one at rest first. */
  readonly brightnesses: readonly Brightness[];
}

/** The themes of a user's table. With none, the page keeps its own. */
export function themesOf(themes: unknown): Theme[] {
  if (!isRecord(themes)) throw invalid('contextsOf themes', themes, 'classes by name: { ocean }');
  if (Object.keys(themes).length === 0) return [{ scopes: [], brightnesses: ['light'] }];
  return Object.entries(themes).map(([name, theme]) => {
    const names = namesOf(`contextsOf themes.${name}`, theme);
    const scopes = names.flatMap((each) => findScope(each) ?? []);
    const hasDark = scopes.some((scope) =>
      [...scope.values()].some(({ light, dark }) => light !== dark),
    );
    const chosen = BRIGHTNESSES.filter((each) => names.includes(each));
    return {
      name,
      classes: names.filter((each) => !(chosen as string[]).includes(each)).join(' '),
      scopes,
      brightnesses: chosen.length > 0 ? chosen : hasDark ? BRIGHTNESSES : ['light'],
    };
  });
}

export function themeClassesOf(method: string, theme: unknown): ThemeClass[] {
  return namesOf(method, theme).map((name) => {
    const scope = findScope(name);
    const [rule] = scope ? compileScope(scope) : [];
    return {
      name,
      values: rule?.declarations.filter(([property]) => property.startsWith('--mix_')),
    };
  });
}
