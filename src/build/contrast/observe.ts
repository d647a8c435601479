import type { Place, ScopeNote } from '../../core/contrast/notes.ts';
import { noteTaker } from '../../core/contrast/observer.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { callSites } from '../evaluate/debug-sheet.ts';
import { directFrame } from '../evaluate/direct/index.ts';
import type { ModuleObserver } from '../evaluate/host.ts';

/** How deep in an exported object a scope is looked for. */
const MAX_DEPTH = 4;

/** A slice of a script runs only under its compiler, and in dev a file may have changed since. */
export const canReplay = (id: string, isDev: boolean): boolean => !isDev && !id.includes('?');

/** Takes the notes for the contrast check while the module `id` runs. See also `Replay`. */
export function observe(id: string, placesAll: boolean): ModuleObserver {
  const readsStack = !canReplay(id, placesAll);
  const observer = noteTaker(
    (below, kind) =>
      directPlaceIn(id) ?? (readsStack || kind === 'scope' ? placeIn(id, below) : undefined),
  );
  return { pause: (exports) => nameScopes(observer.notes.scopes, exports), ...observer };
}

/** A module that runs from its steps knows its place, at no cost. */
function directPlaceIn(id: string): Place | undefined {
  const frame = directFrame();
  return frame?.id === id ? frame.position() : undefined;
}

/** Enough of the stack for a plain `css()` at the top level. Each frame more has its cost. */
const SHALLOW = 6;

function placeIn(id: string, below: () => void, depth = SHALLOW): Place | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = depth;
  const sites = callSites(below);
  Error.stackTraceLimit = stackTraceLimit;
  const isOwn = (site: NodeJS.CallSite): boolean => site.getFileName() === id;
  // Where a helper makes the style, the outermost call is the one with the colours. But in a slice
  // of a script, the outer calls are the compiler's own.
  const index = id.includes('?') ? sites.findIndex(isOwn) : sites.findLastIndex(isOwn);
  const site = sites[index];
  const isOutermost = site && sites.slice(index + 1).some((each) => each.getFileName());
  if (!isOutermost && depth === SHALLOW) return placeIn(id, below, Infinity);
  return site && { line: site.getLineNumber() ?? 1, column: site.getColumnNumber() ?? 1 };
}

function nameScopes(scopes: readonly ScopeNote[], exports: object): void {
  if (scopes.length === 0) return;
  const paths = new Map<string, string[]>();
  const pending: [holder: object, path: string[]][] = [[exports, []]];
  for (const [holder, path] of pending) {
    for (const key of Object.keys(holder)) {
      const value = holder === exports ? exported(exports, key) : dataAt(holder, key);
      if (typeof value === 'string' && !paths.has(value)) paths.set(value, [...path, key]);
      if ((isRecord(value) || Array.isArray(value)) && path.length < MAX_DEPTH)
        pending.push([value, [...path, key]]);
    }
  }
  for (const scope of scopes) {
    const path = paths.get(scope.className);
    if (path) scope.path = path;
  }
}

/** A user's getter must not run just because the check is on. */
function dataAt(holder: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

function exported(exports: object, name: string): unknown {
  try {
    return Reflect.get(exports, name);
  } catch {
    // The module has failed or is waiting, and has not set it yet.
    return undefined;
  }
}
