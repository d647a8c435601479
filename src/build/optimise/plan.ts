import type { CssRule } from '../../core/emit/sheet.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { WholeStyle } from '../evaluate/styles.ts';
import { chooseAtoms, HASHED, SHORT } from './choose.ts';
import { hashedClasses, shortClasses, type Replacements } from './classes.ts';
import { allRules, neededBy, rulesWith, shareClasses, type SharedSheet } from './layout.ts';

/** A module whose CSS an app imports. */
export interface Member {
  readonly module: ModuleResult;
  /** The part of the app that it loads with. */
  readonly part: string;
  /** Whether its stylesheet has to hold all its rules, with the names that they have. */
  readonly standsAlone?: boolean;
  /** Whether the bundler may yet leave it out. Then it must add nothing to a shared sheet. */
  readonly isDoubtful?: boolean;
  /** Whether its classes are known outside this build, and so have to keep their names. */
  readonly keepsNames?: boolean;
}

/** What a plan may do. */
export interface PlanOptions {
  readonly choosesAtoms: boolean;
  /** Given for short names: those that are in use for something else. */
  readonly takenNames?: ReadonlySet<string> | undefined;
  readonly isUsed?: ((name: string) => boolean) | undefined;
}

/** The classes of a whole app, and the stylesheet that each goes in. It knows no bundler. */
export class Plan {
  readonly replacements: Replacements;
  readonly sharedSheets: readonly SharedSheet[];
  readonly #shared: ReadonlyMap<string, SharedSheet>;
  readonly #needed = new Map<ModuleResult, ReturnType<typeof neededBy>>();
  readonly #alone = new Set<ModuleResult>();

  /** The result depends on the order of `members`. */
  constructor(members: readonly Member[], { choosesAtoms, takenNames, isUsed }: PlanOptions) {
    const styles = new Map<string, WholeStyle>();
    members.forEach(({ module }) =>
      module.named.forEach((named) => {
        if (named instanceof WholeStyle && (isUsed?.(named.name) ?? true))
          styles.set(named.name, named);
      }),
    );
    for (const { module, standsAlone, keepsNames } of members) {
      if (standsAlone) this.#alone.add(module);
      if (standsAlone || keepsNames) for (const { name } of module.named) styles.delete(name);
    }

    const candidates = surelyUsed([...styles.values()], members);
    const splits = choosesAtoms ? chooseAtoms(candidates, takenNames ? SHORT : HASHED) : new Map();
    this.replacements = takenNames
      ? shortClasses(styles, splits, takenNames)
      : hashedClasses(splits);

    const uses = members
      .filter(({ standsAlone }) => !standsAlone)
      .map((member) => ({ ...member, needed: neededBy(member.module, this.replacements, isUsed) }));
    const { sheets, owners } = shareClasses(uses);
    for (const { module, needed, isDoubtful } of uses)
      this.#needed.set(module, isDoubtful || owners.has(module) ? needed : new Map());
    this.#shared = sheets;
    this.sharedSheets = [...new Set(this.#shared.values())];
  }

  /** The classes that stand for the style called `name`, as a string for `class`. */
  readonly classesOf = (name: string): string =>
    this.replacements
      .get(name)
      ?.map((each) => each.name)
      .join(' ') ?? name;

  /** The rules of a module's own stylesheet. One that the plan has not seen shares none. */
  rulesOf(module: ModuleResult): CssRule[] {
    if (this.#alone.has(module)) return allRules(module);
    const needed = this.#needed.get(module);
    return needed
      ? rulesWith(module, needed, (name) => this.#shared.has(name))
      : rulesWith(module, neededBy(module, this.replacements));
  }
}

/** Those of `styles` that a member has which is sure to ship. */
function surelyUsed(styles: WholeStyle[], members: readonly Member[]): WholeStyle[] {
  if (!members.some(({ isDoubtful }) => isDoubtful)) return styles;
  const sure = new Set(
    members.flatMap(({ module, isDoubtful }) => (isDoubtful ? [] : module.named)),
  );
  return styles.filter((style) => sure.has(style));
}
