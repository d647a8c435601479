import { SourceMap, type SourceMapping } from 'node:module';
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
  /** Leads from `script` to `text`. It is made at once only where stylesheets have source maps. */
  readonly mappings?: string | undefined;
  /** Set where it runs from its steps, with no transpiler. Places in both texts are then the same. */
  readonly isDirect?: boolean;
  /** The paths in its `url()`s, each with its placeholder if there is such a file. */
  readonly assets: ReadonlyMap<string, string | null>;
  /** Set where `text` is only a part of the file. Of several excerpts with this text, it is the last. */
  excerpt?: Excerpt | undefined;
}

/** The text that places in a source's file refer to. */
export function writtenText({ excerpt, text }: Source): string {
  return excerpt?.original ?? text;
}

const maps = new WeakMap<Source, SourceMap>();

/** The place in the text as written for a place in its script. */
export async function originalLocation(
  host: Host,
  source: Source,
  inScript: Position,
): Promise<SourceLocation> {
  const { line, column } = source.isDirect ? inScript : await mapped(host, source, inScript);
  return source.excerpt?.locate({ line, column }) ?? { file: fileOf(source.id), line, column };
}

async function mapped(host: Host, source: Source, inScript: Position): Promise<Position> {
  const file = fileOf(source.id);
  let map = maps.get(source);
  if (!map) {
    const { mappings = '' } = source.mappings
      ? source
      : await host.transpile(source.text, file, true);
    const blank = { file, sourceRoot: '', sources: [file], sourcesContent: [], names: [] };
    maps.set(source, (map = new SourceMap({ ...blank, version: 3, mappings })));
  }
  const found = map.findEntry(inScript.line - 1, inScript.column - 1) as Partial<SourceMapping>;
  // A line that the map does not cover stays as it is.
  return found.generatedLine === inScript.line - 1 && found.originalLine !== undefined
    ? { line: found.originalLine + 1, column: found.originalColumn! + 1 }
    : inScript;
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
  let line = 1;
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0 && end < offset; start = end + 1) line++;
  return { line, column: Math.min(offset, text.length) - start + 1 };
}
