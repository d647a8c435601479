import { isDeepStrictEqual } from 'node:util';
import { MixError, show, type SourceLocation } from '../../core/errors.ts';
import { fileOf, relativeId } from './files.ts';
import type { Host } from './host.ts';
import { originalLocation, writtenText, type Source } from './source.ts';

/** An error at its place in the user's source, with the fields that bundlers' overlays read. */
export type Failure = MixError & {
  readonly id: string;
  readonly loc: SourceLocation;
  readonly frame: string;
};

/** Whether an error already points at the user's source. */
export function isFailure(error: unknown): error is Failure {
  return error instanceof MixError && 'frame' in error;
}

/** The failure at `location` in `text`. */
export function failure(reason: string, location: SourceLocation, text: string): Failure {
  const { file, line, column } = location;
  const error = new MixError(reason, location);
  // The evaluator's own frames would only bury the user's.
  error.stack = `${error.name}: ${error.message}\n    at ${file}:${line}:${column}`;
  return Object.assign(error, { id: file, loc: { ...location }, frame: codeFrame(text, location) });
}

/** Places what a module threw: at the innermost frame that is in one of the `sources`. */
export async function locateThrown(
  host: Host,
  thrown: unknown,
  running: Source,
  sources: ReadonlyMap<string, Source>,
): Promise<Failure> {
  if (isFailure(thrown)) return thrown;
  const places = thrown instanceof Error ? stackLocations(thrown) : [];
  // The engine may name an earlier call, such as the setter that took a value which `css()` refused.
  const blamed = thrown instanceof MixError ? thrown.location : undefined;
  if (blamed && !places.some((place) => isDeepStrictEqual(place, blamed))) places.unshift(blamed);
  const calls = places.filter(({ file }) => sources.has(file));
  const [innermost, ...callers] = await Promise.all(
    calls.map((call) => originalLocation(host, sources.get(call.file)!, call)),
  );
  const location = innermost ?? { file: fileOf(running.id), line: 1, column: 1 };
  const text = writtenText(calls[0] ? sources.get(calls[0].file)! : running);
  const error = failure(describeThrown(thrown), location, text);
  for (const { file, line, column } of callers) error.stack += `\n    at ${file}:${line}:${column}`;
  return error;
}

/** Adds how a style file came to run the module that failed. */
export function withImportChain(error: Failure, chain: readonly string[], root: string): Failure {
  if (chain.length < 2) return error;
  const names = chain.map((id) => relativeId(root, fileOf(id)));
  const reason =
    `${error.reason}\n\n${names.at(-1)} ran at build time, in Node, because a style file ` +
    `imports it:\n  ${names.join(' → ')}`;
  return Object.assign(failure(reason, error.location!, ''), { frame: error.frame });
}

/** What was thrown, in one phrase. */
export function describeThrown(thrown: unknown): string {
  if (thrown instanceof MixError) return thrown.reason;
  if (!(thrown instanceof Error)) return `The file threw ${show(thrown)}.`;
  return thrown.name === 'Error' ? thrown.message : `${thrown.name}: ${thrown.message}`;
}

function stackLocations({ stack = '' }: Error): SourceLocation[] {
  const frames = stack.matchAll(
    /^\s+at (?:async )?(?:(.+?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/gm,
  );
  return [...frames].map((frame) => {
    const [file, line, column] = frame.slice(frame[1] ? 2 : 5);
    return { file: file!, line: Number(line), column: Number(column) };
  });
}

function codeFrame(text: string, { line, column }: SourceLocation): string {
  const first = Math.max(1, line - 2);
  const lines = text.split(/\r?\n/).slice(first - 1, line + 2);
  const width = String(first + lines.length - 1).length;
  return lines
    .map((code, index) => {
      const row = `${String(first + index).padStart(width)} | ${code}`.trimEnd();
      if (first + index !== line) return row;
      return `${row}\n${' '.repeat(width)} | ${code.slice(0, column - 1).replace(/\S/g, ' ')}^`;
    })
    .join('\n');
}
