import { identityOf, valueAt, withSettings, type Scene, type Setting } from './scene.ts';

/** Something about a scene that is true or false, with the ways to make it either. */
export interface Control {
  holds(scene: Scene): boolean;
  /** Each way is a list of settings. With none, a test cannot change it. */
  ways(scene: Scene, wanted: boolean): (readonly Setting[])[];
  /**
   * Settings for the contexts that do not mention it, so that the page's own state cannot matter.
   */
  readonly atRest?: Setting | undefined;
}

/** A boolean expression over controls. */
export type Goal =
  | { readonly op: 'and' | 'or'; readonly parts: readonly Goal[] }
  | { readonly op: 'is' | 'not'; readonly control: Control };

export const all = (...parts: Goal[]): Goal => ({ op: 'and', parts });
export const any = (...parts: Goal[]): Goal => ({ op: 'or', parts });
export const is = (control: Control): Goal => ({ op: 'is', control });

const OPPOSITE = { and: 'or', or: 'and', is: 'not', not: 'is' } as const;

export function negated(goal: Goal): Goal {
  if ('control' in goal) return { op: OPPOSITE[goal.op], control: goal.control };
  return { op: OPPOSITE[goal.op], parts: goal.parts.map(negated) };
}

export function controlsOf(goal: Goal): Control[] {
  return 'control' in goal ? [goal.control] : goal.parts.flatMap(controlsOf);
}

/** The value at a path is `on`. */
export function equals(on: Setting, off: Setting): Goal {
  return is({
    holds: (scene) => valueAt(scene, ...on.path) === on.value,
    ways: (_, wanted) => [[wanted ? on : off]],
    atRest: off,
  });
}

export function isMet(goal: Goal, scene: Scene): boolean {
  if ('control' in goal) return goal.control.holds(scene) === (goal.op === 'is');
  return goal.parts[goal.op === 'and' ? 'every' : 'some']((part) => isMet(part, scene));
}

/** The possible next changes towards `goal`. Each removes one reason why it is not met. */
function repairsOf(goal: Goal, scene: Scene): (readonly Setting[])[] {
  if ('control' in goal) return goal.control.ways(scene, goal.op === 'is');
  const unmet = goal.parts.filter((part) => !isMet(part, scene));
  return (goal.op === 'and' ? unmet.slice(0, 1) : unmet).flatMap((part) => repairsOf(part, scene));
}

/** Past this many scenes, a goal counts as out of reach. */
const SEARCH_BUDGET = 5000;

/** The scene that meets `goal` with the fewest changes to `start`. */
export function nearestScene(goal: Goal, start: Scene): Scene | undefined {
  const scenes = new Map([[identityOf(start), start]]);
  for (const scene of scenes.values()) {
    if (isMet(goal, scene)) return scene;
    if (scenes.size > SEARCH_BUDGET) continue;
    for (const settings of repairsOf(goal, scene)) {
      const next = withSettings(scene, settings);
      scenes.set(identityOf(next), next);
    }
  }
  return undefined;
}
