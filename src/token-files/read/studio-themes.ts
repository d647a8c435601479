import { show, unknownName } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { failure } from '../problems.ts';
import type { LocatedJson } from './documents.ts';
import { brightnessOf, clusters, holdSameTokens, isPlainBrightness, overlap } from './modes.ts';
import { fixedCollection, mergeTokenSets, type Collection, type TokenSet } from './token-set.ts';

/** An entry of `$themes`. */
export interface Theme {
  readonly name: string;
  /** It is empty for a theme with no group. */
  readonly group: string;
  readonly enabled: readonly string[];
  /** The sets that it only refers to. */
  readonly source: readonly string[];
}

/** What was chosen in Penpot when the file was exported. A theme is written `group/name`. */
interface Active {
  readonly sets: readonly string[];
  readonly themes: readonly string[];
}

/** Themes that are alternatives to each other. */
interface Group {
  readonly name: string;
  readonly members: readonly Theme[];
}

/** Penpot keeps the active sets in a theme of this name. */
const HIDDEN_THEME = '__PENPOT__HIDDEN__TOKEN__THEME__';

/** The themes of an index. `order` lists all sets, weakest first. */
export function themesOf({ file, json = [] }: LocatedJson, order: readonly string[]): Theme[] {
  if (!Array.isArray(json)) throw failure({ file }, '$themes must be an array.');
  const shown = json.filter((theme: unknown) => !isRecord(theme) || theme.name !== HIDDEN_THEME);
  return shown.map((theme: unknown): Theme => {
    if (!isRecord(theme) || typeof theme.name !== 'string' || !isRecord(theme.selectedTokenSets))
      throw failure({ file }, `a theme needs a name and selectedTokenSets, but is ${show(theme)}.`);
    const { name, group } = theme;
    const statuses = new Map(
      Object.entries(theme.selectedTokenSets).map(([set, status]) => [set.normalize(), status]),
    );
    for (const [set, status] of statuses) {
      if (status !== 'disabled' && !order.includes(set))
        throw failure(
          { file, id: name },
          unknownName('selectedTokenSets', 'set', set, order).reason,
        );
    }
    const having = (status: string): string[] =>
      order.filter((set) => statuses.get(set) === status);
    return {
      name,
      group: typeof group === 'string' ? group : '',
      enabled: having('enabled'),
      source: having('source'),
    };
  });
}

/** A modifier for each group of themes, over the sets that always apply. */
export function themeCollections(
  themes: readonly Theme[],
  tokenSets: ReadonlyMap<string, TokenSet>,
  active: Active,
): Collection[] {
  const order = [...tokenSets.keys()];
  const tokenSetOf = (names: readonly string[]): TokenSet =>
    mergeTokenSets(names.map((set) => tokenSets.get(set)!));
  const { choices, common } = sortUngrouped(
    themes.filter(({ group }) => group === ''),
    (names) => tokenSetOf(names).tokens,
  );
  const groups: Group[] = [
    ...[...new Set(themes.map(({ group }) => group))]
      .filter((name) => name !== '')
      .map((name) => ({ name, members: themes.filter(({ group }) => group === name) })),
    ...choices.map((members, index) => ({ name: index === 0 ? 'theme' : 'mode', members })),
  ];
  const shared = new Set([
    ...common.flatMap(({ source, enabled }) => [...source, ...enabled]),
    ...active.sets.filter((set) => !themes.some(({ enabled }) => enabled.includes(set))),
  ]);

  const enablers = (set: string): Group[] =>
    groups.filter(({ members }) => members.some(({ enabled }) => enabled.includes(set)));
  // Were such a set part of each group, the later group would undo what the earlier one chose.
  const isFoundation = (set: string): boolean =>
    enablers(set).length > 1 &&
    enablers(set).every(({ members }) =>
      members.every(
        ({ enabled }) =>
          enabled.includes(set) &&
          enabled
            .slice(0, enabled.indexOf(set))
            .every(
              (earlier) =>
                foundations.has(earlier) ||
                overlap(tokenSets.get(earlier)!.tokens, tokenSets.get(set)!.tokens) === 0,
            ),
      ),
    );
  const foundations = new Set<string>();
  for (const set of order) if (isFoundation(set)) foundations.add(set);

  const modifiers = groups.map((group) => {
    const { name, members } = group;
    // A set that another group enables is that group's choice. Adding it here, where it is only
    // referred to, would override that choice.
    const isOwn = (set: string): boolean => {
      if (enablers(set).some((other) => other !== group)) return false;
      if (members.every(({ source }) => source.includes(set))) shared.add(set);
      return !shared.has(set);
    };
    const contexts = new Map(
      members.map(({ name, source, enabled }) => [
        name,
        tokenSetOf([...source.filter(isOwn), ...enabled.filter((set) => !foundations.has(set))]),
      ]),
    );
    // A theme that always applies keeps its class, which changes nothing.
    if (members === choices[0])
      for (const theme of common)
        if (!contexts.has(theme.name)) contexts.set(theme.name, tokenSetOf([]));
    const chosen =
      members.find((theme) => active.themes.includes(`${theme.group}/${theme.name}`)) ??
      members.findLast(
        ({ enabled }) => enabled.length > 0 && enabled.every((set) => active.sets.includes(set)),
      );
    // A group that is switched off in Penpot, and only replaces values, is off by default.
    const activeTokens = tokenSetOf(active.sets).tokens;
    const isOff =
      !chosen &&
      active.sets.length > 0 &&
      [...contexts.values()].every(({ tokens }) => overlap(tokens, activeTokens) === tokens.size);
    if (isOff && !contexts.has('default')) contexts.set('default', tokenSetOf([]));
    const last = order.findLastIndex((set) => members.some(({ enabled }) => enabled.includes(set)));
    return { name, contexts, default: isOff ? 'default' : chosen?.name, last };
  });
  modifiers.sort((a, b) => a.last - b.last);
  const base = order.filter((set) => shared.has(set) || foundations.has(set));
  return [fixedCollection(tokenSetOf(base)), ...modifiers];
}

/**
 * Themes with no group are alternatives only if they hold the same tokens. `choices` has each list
 * of alternatives, and `common` the themes that hold what others lack, and so always apply.
 */
function sortUngrouped(
  themes: readonly Theme[],
  tokensOf: (sets: readonly string[]) => TokenSet['tokens'],
): { choices: Theme[][]; common: Theme[] } {
  const isBrightness = ({ name }: Theme): boolean => isPlainBrightness(name);
  const all = ({ source, enabled }: Theme): TokenSet['tokens'] => tokensOf([...source, ...enabled]);
  const only = (a: Theme, b: Theme): TokenSet['tokens'] =>
    tokensOf(a.enabled.filter((set) => !b.enabled.includes(set)));
  const areAlternatives = (a: Theme, b: Theme): boolean => {
    if (isBrightness(a) && isBrightness(b)) return true;
    const [first, second] = [only(a, b), only(b, a)];
    if (first.size > 0 && second.size > 0) return holdSameTokens(first, second);
    // One has all the sets of the other, and is an alternative to it if it replaces values.
    return overlap(first, all(b)) + overlap(second, all(a)) > 0;
  };
  const groups = clusters(themes, areAlternatives);
  const choices = groups.filter(({ length }) => length > 1);
  choices.sort((a, b) => Number(b.some(isBrightness)) - Number(a.some(isBrightness)));
  if (choices.length === 0) return { choices: groups.slice(0, 1), common: [...themes] };
  const holdsMore = (theme: Theme, others: readonly Theme[]): boolean => {
    const own = all(theme);
    return others.some((other) => isBrightness(other) && overlap(own, all(other)) < own.size);
  };
  const common = groups.flatMap((group) =>
    group.filter(
      (theme) =>
        group.length === 1 || (brightnessOf(theme.name) === undefined && holdsMore(theme, group)),
    ),
  );
  return { choices, common };
}
