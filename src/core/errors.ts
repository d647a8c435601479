/** A place in a user's source. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The one error type: what was wrong, what is allowed, and where. */
export class MixError extends Error {
  override readonly name = 'MixError';
  /** The message without its location. */
  readonly reason: string;
  /** The user's call that caused it, when that is known. */
  readonly location: SourceLocation | undefined;

  constructor(reason: string, location = callerLocation()) {
    super(
      location ? `${reason}\n  in ${location.file}:${location.line}:${location.column}` : reason,
    );
    this.reason = reason;
    this.location = location;
  }
}

/** The error for a value that `method` does not take. */
export function invalid(method: string, value: unknown, allowed: string): MixError {
  return new MixError(`${method}: expected ${allowed}, but got ${show(value)}.`);
}

/** The error for a name that is not among `known`, with the nearest one. */
export function unknownName(
  method: string,
  what: string,
  name: string,
  known: readonly string[],
): MixError {
  const nearest = nearestName(name, known);
  const hint = nearest === undefined ? '' : ` Did you mean '${nearest}'?`;
  const choices = known.length <= 24 ? ` Allowed: ${known.join(', ') || 'none'}.` : '';
  return new MixError(`${method}: unknown ${what} ${show(name)}.${hint}${choices}`);
}

/** Engine objects give their own one-line description under this key. */
export const DESCRIPTION = Symbol.for('mixcss.description');

/** A value as an error message quotes it. */
export function show(value: unknown, depth = 2): string {
  if (typeof value === 'string')
    return `'${value.length > 120 ? `${value.slice(0, 120)}…` : value}'`;
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) {
    return String(value);
  }
  if (DESCRIPTION in value) return String(value[DESCRIPTION]);
  if (typeof value === 'function') return 'a function';
  if (depth === 0) return '…';
  if (Array.isArray(value)) return `[${value.map((item) => show(item, depth - 1)).join(', ')}]`;
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item, depth - 1)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(above[j + 1]! + 1, row[j]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$|@(.+?):(\d+):(\d+)$/;

/** The innermost call from outside the engine, read off the stack. */
function callerLocation(): SourceLocation | undefined {
  const [own, ...callers] = stackFrames();
  // Some plugins bundle the engine into the style file, whose frames then tell nothing apart.
  if (!own || /\.css\.\w+$/.test(own.file)) return undefined;
  // The engine's folder is src/ in the sources. In the package, all its files lie side by side.
  const engine = own.file.replace(/(?:core[\\/]errors\.ts\b)?[^\\/]*$/, '');
  return callers.find(({ file }) => !file.startsWith(engine) && !file.startsWith('node:'));
}

function stackFrames(): SourceLocation[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 60;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack.split('\n').flatMap((frame) => {
    const [file, line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? [];
    if (file === undefined) return [];
    const path = file.startsWith('file://')
      ? decodeURIComponent(file.slice('file://'.length)).replace(/^\/(?=[a-z]:)/i, '')
      : file;
    return [{ file: path, line: Number(line), column: Number(column) }];
  });
}
