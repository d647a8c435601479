import { compileScope } from '../compile/scope.ts';
import { invalid } from '../errors.ts';
import { findScope, type Scope } from '../tokens/scope.ts';

/** A class of a theme. `values` find it in a dev server's page, which has other names. */
export interface ThemeClass {
  readonly name: string;
  readonly values: readonly (readonly [property: string, value: string])[] | undefined;
}

function namesOf(method: string, theme: unknown): string[] {
  if (typeof theme !== 'string') throw invalid(method, theme, 'the class that MixScope returned');
  return theme.match(/\S+/g) ?? [];
}

/** The scopes behind the classes of a theme, as far as this process has made them. */
export function scopesOf(method: string, theme: unknown): Scope[] {
  return namesOf(method, theme).flatMap((name) => findScope(name) ?? []);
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
