/** A module of an app, before tree shaking. */
export interface AppModule {
  readonly isEntry: boolean;
  readonly imports: readonly string[];
  readonly lazyImports: readonly string[];
  /** Whether the bundler leaves it out, with what only it imports, if no export of it is used. */
  readonly isDroppable: boolean;
  /** Its JavaScript, once every plugin has run. */
  code(): string;
}

/** All the modules that an app's entries lead to, by id. */
export type AppGraph = ReadonlyMap<string, AppModule>;

/** The part of an app that loads before any other. */
export const START = 'start';

/** `ids` and all that `next` leads to from them. */
export function reachedFrom(
  ids: Iterable<string>,
  next: (id: string) => Iterable<string>,
): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) for (const other of next(id)) reached.add(other);
  return reached;
}

/** Names the part of the app that each module is in. The modules of one part always load together. */
export function partsOf(
  graph: AppGraph,
  importsOf = (id: string): readonly string[] => graph.get(id)?.imports ?? [],
): Map<string, string> {
  const entries = [...graph].filter(([, { isEntry }]) => isEntry).map(([id]) => id);
  const fromEntries = entries.map((id) => reachedFrom([id], importsOf));
  const start = new Set(
    [...(fromEntries[0] ?? [])].filter((id) => fromEntries.every((ids) => ids.has(id))),
  );

  const parts = new Map(Array.from(start, (id) => [id, START]));
  const roots = new Set([...entries, ...[...graph.values()].flatMap((each) => each.lazyImports)]);
  [...roots].forEach((root, index) => {
    for (const id of reachedFrom([root], (each) => (start.has(each) ? [] : importsOf(each))))
      if (!start.has(id)) parts.set(id, `${parts.get(id) ?? ''} ${index}`);
  });
  return parts;
}

/**
 * The modules that load whenever their part does, in the order in which they run. No module that the
 * bundler may drop stands between them and the part's entries.
 */
export function firmModules(graph: AppGraph, parts: ReadonlyMap<string, string>): string[] {
  const all = [...graph];
  const firmParts = all.some(([, { isDroppable }]) => isDroppable)
    ? partsOf(graph, (id) => (graph.get(id)?.isDroppable === false ? graph.get(id)!.imports : []))
    : parts;
  const order = new Set<string>();
  const stack = [
    ...all.flatMap(([id, { isEntry }]) => (isEntry ? id : [])),
    ...all.flatMap(([, { lazyImports }]) => lazyImports),
  ].reverse();
  for (let id; (id = stack.pop()) !== undefined;) {
    if (order.size === order.add(id).size) continue;
    const imports = graph.get(id)?.imports ?? [];
    for (let at = imports.length - 1; at >= 0; at--) stack.push(imports[at]!);
  }
  return [...order].filter((id) => firmParts.get(id) === parts.get(id));
}

const REEXPORT = /\bexport\s*(?:\*|\{[^}]*\}\s*from\b)/;

/**
 * The modules that are as good as sure to ship. The others are reached only through the barrel file
 * of a package with no side effects, and most apps use few of those.
 */
export function surelyShipped(graph: AppGraph): Set<string> {
  const entries = [...graph].filter(([, { isEntry }]) => isEntry).map(([id]) => id);
  return reachedFrom(entries, (id) => {
    const module = graph.get(id);
    if (!module) return [];
    const isBarrel = module.isDroppable && REEXPORT.test(module.code());
    const imports = module.imports.filter((each) => !isBarrel || !graph.get(each)?.isDroppable);
    return [...imports, ...module.lazyImports];
  });
}
