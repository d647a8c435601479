import type { CssRule, NamedRules } from '../../core/emit/sheet.ts';
import type { EvaluatedModule } from '../evaluate/evaluator.ts';
import { START } from './app-graph.ts';
import type { Replacements } from './classes.ts';

/** A stylesheet with classes that several modules have. Each of them imports it. */
export interface SharedSheet {
  readonly classes: NamedRules[];
  readonly users: Set<EvaluatedModule>;
}

/** A class, with the modules that need it and the part of the app that it loads with. */
interface Placed {
  readonly named: NamedRules;
  readonly users: EvaluatedModule[];
  part: string;
}

/** The most that strays may add to the common sheet, as a share of its classes. */
const STRAY_SHARE = 0.25;

/** The part of the app for what several of its parts need, and its start does not. */
const SEVERAL = 'several';

const isKeyframes = ({ rules }: NamedRules): boolean =>
  rules[0]?.atRules[0]?.startsWith('@keyframes') ?? false;

/** The classes and keyframes that a module needs, by the name that they had when it ran. */
export function neededBy(
  module: EvaluatedModule,
  replacements: Replacements = new Map(),
  isUsed: (name: string) => boolean = () => true,
): Map<string, readonly NamedRules[]> {
  const needed = new Map<string, readonly NamedRules[]>();
  const keyframes: NamedRules[] = [];
  for (const named of module.named) {
    if (isKeyframes(named)) keyframes.push(named);
    else if (isUsed(named.name)) needed.set(named.name, replacements.get(named.name) ?? [named]);
  }
  if (keyframes.length === 0) return needed;
  const values = module.rules
    .filter(({ owner }) => owner === undefined || needed.has(owner))
    .map(({ declarations }) => declarations.join())
    .join();
  for (const named of keyframes) if (values.includes(named.name)) needed.set(named.name, [named]);
  return needed;
}

/** The rules of a module's own stylesheet, in their order: the global ones, and those of `needed`. */
export function rulesWith(
  module: EvaluatedModule,
  needed: ReadonlyMap<string, readonly NamedRules[]>,
  isElsewhere: (name: string) => boolean = () => false,
): CssRule[] {
  const printed = new Set<string>();
  const rules: CssRule[] = [];
  let last: string | undefined;
  for (const rule of module.rules) {
    if (rule.owner === undefined) rules.push(rule);
    else if (rule.owner !== last) {
      for (const { name, rules: own } of needed.get((last = rule.owner)) ?? []) {
        if (printed.has(name) || isElsewhere(name)) continue;
        printed.add(name);
        for (const each of own) rules.push(each);
      }
    }
  }
  return rules;
}

/** The rules of a stylesheet that needs no other, with the names that the module gave its classes. */
export function allRules(module: EvaluatedModule): CssRule[] {
  return module.named.length > 0 ? rulesWith(module, neededBy(module)) : module.rules;
}

/**
 * Finds the sheet for each class that several modules need, by its name. Each part of the app has one
 * sheet, and one more holds what several parts need, so that no class loads twice.
 */
export function shareClasses(
  uses: readonly {
    readonly module: EvaluatedModule;
    readonly part: string;
    readonly isDoubtful?: boolean;
    readonly needed: ReadonlyMap<string, readonly NamedRules[]>;
  }[],
): Map<string, SharedSheet> {
  const classes = new Map<string, Placed>();
  for (const { module, part, needed, isDoubtful } of uses) {
    if (isDoubtful) continue;
    for (const list of needed.values()) {
      for (const named of list) {
        const known = classes.get(named.name);
        if (!known) classes.set(named.name, { named, part, users: [module] });
        else if (known.users.at(-1) !== module) {
          known.users.push(module);
          if (known.part !== part)
            known.part = [known.part, part].includes(START) ? START : SEVERAL;
        }
      }
    }
  }

  const all = [...classes.values()];
  const inRoutes = straysAmong(
    all.filter(({ part }) => part !== SEVERAL && part !== START),
    all.filter(({ part }) => part === SEVERAL),
  );
  const atStart = straysAmong(
    all.filter(({ part, users }) => part === START && users.length === 1),
    all.filter(({ part, users }) => part === START && users.length > 1),
  );
  for (const stray of inRoutes) stray.part = SEVERAL;
  const strays = new Set([...inRoutes, ...atStart]);

  const sheetsByPart = new Map<string, SharedSheet>();
  const sheets = new Map<string, SharedSheet>();
  for (const [name, each] of classes) {
    const { named, part, users } = each;
    if (users.length === 1 && !strays.has(each)) continue;
    let sheet = sheetsByPart.get(part);
    if (!sheet) sheetsByPart.set(part, (sheet = { classes: [], users: new Set() }));
    sheet.classes.push(named);
    for (const user of users) sheet.users.add(user);
    sheets.set(name, sheet);
  }
  for (const { module, needed } of uses.filter(({ isDoubtful }) => isDoubtful))
    for (const { name } of [...needed.values()].flat()) sheets.get(name)?.users.add(module);
  return sheets;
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
  const known = new Set(common.flatMap(piecesOf));
  const isSmall = ({ named: { rules } }: Placed): boolean =>
    rules.length <= 2 && rules.every(({ declarations }) => declarations.length <= 2);
  return candidates
    .filter((each) => isSmall(each) && piecesOf(each).every((piece) => known.has(piece)))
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
