import type { SourceMapConsumer } from 'source-map-js';
import type { SourceLocation } from '../../core/errors.ts';
import { fileOf } from './files.ts';
import type { Host } from './host.ts';
import type { ModuleCode } from './module-code.ts';

/** A line and a column, both counted from 1. */
export type Position = Omit<SourceLocation, 'file'>;

/** A module made of pieces of a file. */
export interface Excerpt {
  readonly text: string;
  /** The text of the file. */
  readonly original: string;
  /** The other files that `text` depends on. */
  readonly files: readonly string[];
  /** Names that its code can use with no import. */
  readonly globals: object;
  /** The place in the file for a place in `text`. */
  locate(position: Position): SourceLocation;
}

/** A module's text, as written and as run. It outlives edits to the modules that it imports. */
export interface Source {
  readonly id: string;
  readonly text: string;
  /** The JavaScript that runs. Stack frames point into this. */
  readonly script: string;
  readonly code: ModuleCode;
  /** The paths in its `url()`s, each with its placeholder if there is such a file. */
  readonly assets: ReadonlyMap<string, string | null>;
  /** Set where `text` is only a part of the file. Of several excerpts with this text, it is the last. */
  excerpt?: Excerpt | undefined;
}

/** The text that places in a source's file refer to. */
export function writtenText({ excerpt, text }: Source): string {
  return excerpt?.original ?? text;
}

const consumers = new WeakMap<Source, SourceMapConsumer>();

/** The place in the text as written for a place in its script. Maps are made only on demand. */
export async function originalLocation(
  host: Host,
  source: Source,
  inScript: Position,
): Promise<SourceLocation> {
  const file = fileOf(source.id);
  let consumer = consumers.get(source);
  if (!consumer) {
    const { SourceMapConsumer } = await import('source-map-js');
    const { mappings = '' } = await host.transpile(source.text, file, true);
    const names = new Array<string>(mappings.length).fill('');
    consumer = new SourceMapConsumer({ version: '3', sources: ['source'], names, mappings });
    consumers.set(source, consumer);
  }
  const position = originalPosition(consumer, inScript);
  return source.excerpt?.locate(position) ?? { file, ...position };
}

/** Where a source map leads from a position. One that it does not cover stays as it is. */
export function originalPosition(
  consumer: SourceMapConsumer,
  { line, column }: Position,
): Position {
  const found = consumer.originalPositionFor({ line, column: column - 1 });
  return found.line ? { line: found.line, column: found.column + 1 } : { line, column };
}

/** The line and column of an offset. */
export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
