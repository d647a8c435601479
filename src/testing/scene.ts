import { CONTEXT_KEYS, type VisualContext } from './context.ts';

/** One value in a context, such as `['ancestors', '.card', 'hover']`. */
export interface Setting {
  readonly path: readonly string[];
  readonly value: string | number | boolean | null;
  /** Its part in the context's name. A value at rest has none. */
  readonly label?: string | undefined;
}

/** A context while it is being worked out: its settings, by path. */
export type Scene = ReadonlyMap<string, Setting>;

const keyOf = (path: readonly string[]): string => JSON.stringify(path);

export function valueAt(scene: Scene, ...path: string[]): Setting['value'] | undefined {
  return scene.get(keyOf(path))?.value;
}

export function withSettings(scene: Scene, settings: readonly Setting[]): Scene {
  return new Map([...scene, ...settings.map((setting) => [keyOf(setting.path), setting] as const)]);
}

/** The same for scenes with the same values. */
export function identityOf(scene: Scene): string {
  return Array.from(scene, ([key, { value }]) => key + JSON.stringify(value))
    .sort()
    .join();
}

/** What sets `scene` apart from `rest`, in a fixed order: the surroundings, then the element. */
export function labelsOf(scene: Scene, rest: Scene): string[] {
  const rank = ({ path }: Setting): number => (CONTEXT_KEYS as readonly string[]).indexOf(path[0]!);
  return [...scene.values()]
    .filter(({ path, value }) => valueAt(rest, ...path) !== value)
    .sort((a, b) => rank(a) - rank(b) || (keyOf(a.path) < keyOf(b.path) ? -1 : 1))
    .flatMap(({ label }) => label ?? []);
}

export function contextOf(scene: Scene): VisualContext {
  type Tree = Record<string, unknown>;
  const context: Tree = {};
  for (const { path, value } of scene.values()) {
    let holder = context;
    for (const key of path.slice(0, -1)) {
      holder = (Object.hasOwn(holder, key) ? holder[key] : (holder[key] = {})) as Tree;
    }
    holder[path.at(-1)!] = value;
  }
  return context;
}
