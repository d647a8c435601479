import type { CssRule, NamedRules } from '../../core/emit/sheet.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { cssRulesIn, WholeStyle } from '../evaluate/styles.ts';
import { START } from './app-graph.ts';
import type { Replacements } from './classes.ts';

/** A stylesheet with classes that several modules have. Each of them imports it. */
export interface SharedSheet {
  readonly classes: NamedRules[];
  readonly users: Set<ModuleResult>;
}

/** A class, with the first module that needs it and the part of the app that it loads with. */
interface Placed {
  readonly named: NamedRules;
  readonly first: ModuleResult;
  isShared: boolean;
  part: string;
}

/** The most that strays may add to the common sheet, as a share of its classes. */
const STRAY_SHARE = 0.25;

/** The part of the app for what several of its parts need, and its start does not. */
const SEVERAL = 'several';

const isKeyframes = (named: NamedRules): boolean =>
  !(named instanceof WholeStyle) && (named.rules[0]?.atRules[0]?.startsWith('@keyframes') ?? false);

/** The classes and keyframes that a module needs, by the name that they had when it ran. */
export function neededBy(
  module: ModuleResult,
  replacements: Replacements = new Map(),
  isUsed: (name: string) => boolean = () => true,
): Map<string, readonly NamedRules[]> {
  const needed = new Map<string, readonly NamedRules[]>();
  const keyframes: NamedRules[] = [];
  module.named.forEach((named) => {
    if (isKeyframes(named)) keyframes.push(named);
    else if (isUsed(named.name)) needed.set(named.name, replacements.get(named.name) ?? [named]);
  });
  if (keyframes.length === 0) return needed;
  const values = cssRulesIn(module.rules)
    .filter(({ owner }) => owner === undefined || needed.has(owner))
    .map(({ declarations }) => declarations.join())
    .join();
  for (const named of keyframes) if (values.includes(named.name)) needed.set(named.name, [named]);
  return needed;
}

/** The rules of a module's own stylesheet, in their order: the global ones, and those of `needed`. */
export function rulesWith(
  module: ModuleResult,
  needed: ReadonlyMap<string, readonly NamedRules[]>,
  isElsewhere: (name: string) => boolean = () => false,
): CssRule[] {
  const printed = new Set<string>();
  const rules: CssRule[] = [];
  let last: string | undefined;
  const print = (named: NamedRules): void => {
    if (isElsewhere(named.name) || printed.has(named.name)) return;
    printed.add(named.name);
    named.rules.forEach((rule) => rules.push(rule));
  };
  module.rules.forEach((entry) => {
    const owner = entry instanceof WholeStyle ? entry.name : entry.owner;
    if (owner === undefined) rules.push(entry as CssRule);
    else if (owner !== last) needed.get((last = owner))?.forEach(print);
  });
  return rules;
}

/** The rules of a stylesheet that needs no other, with the names that the module gave its classes. */
export function allRules(module: ModuleResult): CssRule[] {
  return module.named.length > 0 ? rulesWith(module, neededBy(module)) : cssRulesIn(module.rules);
}

/**
 * Finds the sheet for each class that several modules need, by its name. Each part of the app has one
 * sheet, and one more holds what several parts need, so that no class loads twice. The `owners`
 * are the modules that are sure to ship and have a class to themselves.
 */
export function shareClasses(
  uses: readonly {
    readonly module: ModuleResult;
    readonly part: string;
    readonly isDoubtful?: boolean;
    readonly needed: ReadonlyMap<string, readonly NamedRules[]>;
  }[],
): { sheets: Map<string, SharedSheet>; owners: Set<ModuleResult> } {
  const classes = new Map<string, Placed>();
  uses.forEach(({ module, part, needed, isDoubtful }) => {
    if (isDoubtful) return;
    const note = (named: NamedRules): void => {
      const known = classes.get(named.name);
      if (!known) classes.set(named.name, { named, part, first: module, isShared: false });
      else if (known.first !== module) {
        known.isShared = true;
        if (known.part !== part)
          known.part = known.part === START || part === START ? START : SEVERAL;
      }
    };
    needed.forEach((list) => list.forEach(note));
  });

  const all = [...classes.values()];
  const inRoutes = straysAmong(
    all.filter(({ part }) => part !== SEVERAL && part !== START),
    all.filter(({ part }) => part === SEVERAL),
  );
  const atStart = straysAmong(
    all.filter(({ part, isShared }) => part === START && !isShared),
    all.filter(({ part, isShared }) => part === START && isShared),
  );
  for (const stray of inRoutes) stray.part = SEVERAL;
  const strays = new Set([...inRoutes, ...atStart]);

  const sheetsByPart = new Map<string, SharedSheet>();
  const sheets = new Map<string, SharedSheet>();
  for (const [name, each] of classes) {
    const { named, part, isShared } = each;
    if (!isShared && !strays.has(each)) continue;
    let sheet = sheetsByPart.get(part);
    if (!sheet) sheetsByPart.set(part, (sheet = { classes: [], users: new Set() }));
    sheet.classes.push(named);
    sheets.set(name, sheet);
  }
  // A doubtful module comes last, so that a sheet's first user is one that ships.
  for (const { module, needed } of uses.toSorted((a, b) => +!!a.isDoubtful - +!!b.isDoubtful)) {
    let left = sheetsByPart.size;
    const joinsLast = ({ name }: NamedRules): boolean => {
      const users = sheets.get(name)?.users;
      if (users && users.size < users.add(module).size) left--;
      return left === 0;
    };
    for (const list of needed.values()) if (list.some(joinsLast)) break;
  }
  const owners = new Set(
    all.filter(({ named }) => !sheets.has(named.name)).map(({ first }) => first),
  );
  return { sheets, owners };
}

/**
 * The `candidates` that only pair a selector and a declaration which the `common` classes have
 * already. Each costs a few bytes beside those, and a stylesheet of its own costs some hundreds.
 */
function straysAmong(candidates: readonly Placed[], common: readonly Placed[]): Placed[] {
  const piecesOf = ({ named: { name, rules } }: Placed): string[] =>
    rules.flatMap(({ atRules, selector, declarations }) => [
      atRules.join() + selector.replace(name, ''),
      ...declarations.flat(),
    ]);
  const isSmall = ({ named: { rules } }: Placed): boolean =>
    rules.length <= 2 && rules.every(({ declarations }) => declarations.length <= 2);
  const small = common.length > 0 ? candidates.filter(isSmall) : [];
  const known = new Set(small.length > 0 ? common.flatMap(piecesOf) : []);
  return small
    .filter((each) => piecesOf(each).every((piece) => known.has(piece)))
    .slice(0, STRAY_SHARE * common.length);
}

/** The rules of a shared sheet. Gzip looks back only 32 kB, so similar ones go side by side. */
export function sharedRules({ classes }: SharedSheet): CssRule[] {
  const keyed = classes.flatMap((named) =>
    named.rules.map((rule, index) => {
      const { selector, declarations } = rule;
      const order = isKeyframes(named)
        ? String(index).padStart(4)
        : `${selector.replace(named.name, '')}\n${declarations.join()}\n${named.name}`;
      return { order, rule };
    }),
  );
  keyed.sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)));
  return keyed.map(({ rule }) => rule);
}
