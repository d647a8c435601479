import { MixError } from '../errors.ts';
import { compileScope } from '../compile/scope.ts';
import { emitRules, nameFor } from '../emit/emit.ts';
import { currentSheet, retain } from '../emit/sheet.ts';
import type { WidgetElement } from '../stylers/family.ts';
import { nameScope, parseScope, scopeNamed, type ScopeValues } from '../tokens/scope.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { checkSelector } from './css.ts';

/** How a scope applies. */
export interface ScopeOptions {
  /** Applies the scope to these elements too, with no class: `':root'`. Any class beats it. */
  readonly selector?: string | undefined;
  /** The class of a scope to start from. Its aliases follow the values given here. */
  readonly extends?: string | undefined;
  /** Makes it a mode: on one element it beats the scopes that are not, such as its theme. */
  readonly mode?: boolean | undefined;
  /** Leaves it out of the contrast check, which otherwise tries it on every style that it could affect. */
  readonly ignoreContrast?: boolean | undefined;
}

/** A mode ranks above a theme's own rules, which go up to 1. */
const MODE_RANK = 2;

/** Compiles a scope for `method`, and returns its class. */
export function emitScope(method: string, values: ScopeValues, options: ScopeOptions): string {
  const {
    selector,
    extends: base,
    mode,
    ignoreContrast,
  } = checkOptions(method, options, ['selector', 'extends', 'mode', 'ignoreContrast']);
  const scope = parseScope(
    method,
    values,
    base === undefined ? undefined : scopeNamed(`${method} extends`, base),
  );
  const subjects = selector === undefined ? [] : [`:where(${checkSelector(method, selector)})`];
  const rules = compileScope(scope).map((rule) =>
    mode && !rule.target ? { ...rule, rank: rule.rank + MODE_RANK } : rule,
  );
  const sheet = currentSheet(method);
  sheet.checkSelector?.(subjects.join());
  const name = nameFor(sheet, 'scope', rules);
  emitRules(sheet, [`.${name}`, ...subjects], rules);
  retain(sheet, nameScope(name, scope));
  if (!ignoreContrast) sheet.observer?.scope(name, scope, options);
  return name;
}

/**
 * In a React file that `mix()` compiles, gives tokens their values for `child`.
 *
 * @example
 * MixScope({ colors: isNight ? night : day, child: <Page /> })
 */
export function MixScope(
  values: ScopeValues & { readonly child: unknown; readonly key?: string | number | undefined },
  options?: ScopeOptions,
): WidgetElement;
/**
 * Gives tokens their values, and returns one class name. A nested scope overrides what it names
 * and inherits the rest.
 *
 * @example
 * export const ocean = MixScope({ colors: { primary: '#0093b9' }, dark: { colors: { primary: '#6cf' } } });
 */
export function MixScope(values: ScopeValues, options?: ScopeOptions): string;
export function MixScope(values: ScopeValues, options: ScopeOptions = {}): unknown {
  if (isRecord(values) && 'child' in values) {
    throw new MixError(
      `MixScope: with a child it is a React element. Write MixScope({ …, child }) in a component ` +
        `file that mix() compiles, or leave the child out and give the class to an element.`,
    );
  }
  return emitScope('MixScope', values, options);
}
