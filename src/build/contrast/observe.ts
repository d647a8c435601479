import type { Place, ScopeNote } from '../../core/contrast/notes.ts';
import { noteTaker } from '../../core/contrast/observer.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { callSites } from '../evaluate/debug-sheet.ts';
import { fileOf } from '../evaluate/files.ts';
import type { ModuleObserver } from '../evaluate/host.ts';

/** How deep in an exported object a scope is looked for. */
const MAX_DEPTH = 4;

/** Takes the notes for the contrast check while the module `id` runs. */
export function observe(id: string): ModuleObserver {
  const observer = noteTaker(() => placeIn(id));
  return { ...observer, pause: (exports) => nameScopes(observer.notes.scopes, exports) };
}

function placeIn(id: string): Place | undefined {
  const calls = callSites().filter((each) => each.getFileName() === id);
  // Where a helper makes the style, the outermost call is the one with the colours. But in a slice
  // of a script, the outer calls are the compiler's own.
  const site = calls.at(id === fileOf(id) ? -1 : 0);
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
