import { Trie } from '../values/cache.ts';
import type { Reference, ScopeNote, Value } from './notes.ts';
import { Theme } from './theme.ts';

/** The most combinations of scopes that one style is checked in. */
export const MAX_THEMES = 1000;

const BRIGHTNESSES = ['light', 'dark'] as const;

/** Matches a list of selectors of which one covers the whole page. */
const WHOLE_PAGE = /(?:^|,)\s*(?::root|html|body|:host|\*)\s*(?:,|$)/;

type Elements = Theme['elements'];

/** The tokens that a value names itself. */
function referencesIn({ token, fallback }: Value): Reference[] {
  return [...(token ? [token] : []), ...(fallback ? referencesIn(fallback) : [])];
}

/** An app's scopes, and the ways in which they can stand around an element. */
export class Themes {
  readonly #scopes: readonly ScopeNote[];
  readonly #roots: readonly ScopeNote[];
  readonly #suppliers = new Map<string, ScopeNote[]>();
  /** For a scope that applies wherever others do, as its selector lists their classes: those others. */
  readonly #hosts = new Map<ScopeNote, ScopeNote[]>();
  readonly #reach = new WeakMap<Value, ReadonlySet<ScopeNote>>();
  readonly #starts = new Trie<Theme[]>();
  readonly #themes = new Map<string, Theme>();

  constructor(scopes: readonly ScopeNote[]) {
    this.#scopes = scopes;
    this.#roots = scopes
      .filter(({ selector = '' }) => WHOLE_PAGE.test(selector))
      .sort((a, b) => Number(a.isMode) - Number(b.isMode));
    const byClass = new Map(scopes.map((scope) => [`.${scope.className}`, scope]));
    for (const scope of scopes) {
      const hosts = scope.selector?.split(',').map((each) => byClass.get(each.trim()));
      if (hosts?.every((host) => host !== undefined)) this.#hosts.set(scope, hosts);
      for (const variable in scope.tokens) {
        if (!this.#suppliers.has(variable)) this.#suppliers.set(variable, []);
        this.#suppliers.get(variable)!.push(scope);
      }
    }
  }

  /** The scopes that can change what some of `values` come to. */
  #scopesFor(values: Iterable<Value>): ScopeNote[] {
    const found = new Set<ScopeNote>();
    for (const value of values) this.#reachOf(value).forEach((scope) => found.add(scope));
    return found.size > 1 ? this.#scopes.filter((scope) => found.has(scope)) : [...found];
  }

  /**
   * The themes to check `values` in, simplest first: each scope over what covers the whole page,
   * with each choice of modes. There is one more than `MAX_THEMES` if some are left out.
   */
  themesFor(values: readonly Value[]): Theme[] {
    const themes = new Set<Theme>();
    const scopes = this.#scopesFor(values);
    const known = scopes.reduce((trie, scope) => trie.at(scope), this.#starts);
    for (const theme of (known.value ??= this.#startsFor(scopes)))
      this.#complete(theme, values, themes);
    return [...themes];
  }

  #startsFor(scopes: readonly ScopeNote[]): Theme[] {
    const roots = this.#roots.filter((root) => scopes.includes(root));
    const plain = scopes.filter((scope) => !scope.isMode);
    const starts: Elements[] = [
      [roots],
      ...plain.map((scope) =>
        roots.includes(scope)
          ? [
              [
                ...roots.filter((root) => root !== scope && !root.isMode),
                scope,
                ...roots.filter((root) => root.isMode),
              ],
            ]
          : [roots, [scope]],
      ),
    ];
    const modes = scopes.filter((scope) => scope.isMode && !roots.includes(scope));
    const themes = new Set<Theme>();
    for (const choice of choicesOf(modes))
      for (const start of themes.size > MAX_THEMES ? [] : starts)
        themes.add(this.#themeOf(start.with(-1, [...start.at(-1)!, ...choice])));
    return [...themes];
  }

  /** A scope that lacks a token has to stand inside one that has it, so each of those is tried. */
  #complete(theme: Theme, values: readonly Value[], themes: Set<Theme>): void {
    if (themes.size > MAX_THEMES) return;
    const { elements } = theme;
    for (const brightness of BRIGHTNESSES) {
      for (const value of values) {
        const outcome = theme.read(value, brightness);
        if (!outcome || !('missing' in outcome)) continue;
        const suppliers = (this.#suppliers.get(outcome.missing) ?? [])
          .filter(({ tokens }) => tokens[outcome.missing]![brightness])
          .flatMap((scope) => this.#hosts.get(scope) ?? scope)
          .filter((scope) => !elements.flat().includes(scope));
        if (suppliers.length === 0) continue;
        const others = suppliers.filter(({ isMode }) => !isMode);
        for (const scope of others.length > 0 ? others : suppliers)
          this.#complete(this.#themeOf(withOuter(elements, scope)), values, themes);
        return;
      }
    }
    themes.add(theme);
  }

  #themeOf(elements: Elements): Theme {
    const key = elements.map((scopes) => scopes.map(({ className }) => className)).join(' ');
    const companionsOf = (scope: ScopeNote): ScopeNote[] =>
      [...this.#hosts].flatMap(([companion, hosts]) => (hosts.includes(scope) ? companion : []));
    if (!this.#themes.has(key)) this.#themes.set(key, new Theme(elements, companionsOf));
    return this.#themes.get(key)!;
  }

  /** The scopes that set a value's token, or any token that it may be an alias for. */
  #reachOf(start: Value): ReadonlySet<ScopeNote> {
    const known = this.#reach.get(start);
    if (known) return known;
    const scopes = new Set<ScopeNote>();
    const tokens = new Set(referencesIn(start));
    for (const { variable, path, default: otherwise } of tokens) {
      const suppliers = this.#suppliers.get(variable) ?? [];
      for (const scope of suppliers.flatMap((each) => this.#hosts.get(each) ?? each))
        scopes.add(scope);
      const given = suppliers.flatMap((scope) =>
        BRIGHTNESSES.map((brightness) => scope.tokens[variable]![brightness]?.[path]),
      );
      for (const value of [otherwise, ...given])
        if (value) for (const token of referencesIn(value)) tokens.add(token);
    }
    this.#reach.set(start, scopes);
    return scopes;
  }
}

/** `elements` with `scope` just inside the page's own scopes. A mode stays beside its theme. */
function withOuter([page = [], ...inner]: Elements, scope: ScopeNote): Elements {
  if (inner.length > 0) return [page, [scope], ...inner];
  const isChosen = ({ isMode, selector = '' }: ScopeNote): boolean =>
    isMode && !WHOLE_PAGE.test(selector);
  return [page.filter((each) => !isChosen(each)), [scope, ...page.filter(isChosen)]];
}

/**
 * The sets of modes that can be on at once, the empty one first. Modes that are exported side by
 * side, as `modes.brand.coral` and `modes.brand.teal` are, take each other's place.
 */
function choicesOf(modes: readonly ScopeNote[]): ScopeNote[][] {
  const groupOf = ({ path = [] }: ScopeNote): string => path.slice(0, -1).join('.');
  const choices: ScopeNote[][] = [[]];
  for (const mode of modes) {
    for (const choice of [...choices]) {
      const fits = choice.every((other) => groupOf(other) !== groupOf(mode));
      if (fits && choices.length <= MAX_THEMES) choices.push([...choice, mode]);
    }
  }
  return choices.sort((a, b) => a.length - b.length);
}
