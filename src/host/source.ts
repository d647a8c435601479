import type { SourceMapConsumer } from 'source-map-js';
import type { SourceLocation } from '../errors.ts';
import { fileOf } from './files.ts';
import type { Host } from './host.ts';
import type { ModuleCode } from './module-code.ts';

/** A module's text, as written and as run. It outlives edits to the modules that it imports. */
export interface Source {
  readonly id: string;
  readonly text: string;
  /** The JavaScript that runs. Stack frames point into this. */
  readonly script: string;
  readonly code: ModuleCode;
}

const consumers = new WeakMap<Source, SourceMapConsumer>();

/** The place in the text as written for a place in its script. Maps are made only on demand. */
export async function originalLocation(
  host: Host,
  source: Source,
  { line, column }: Omit<SourceLocation, 'file'>,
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
  const found = consumer.originalPositionFor({ line, column: column - 1 });
  return found.line ? { file, line: found.line, column: found.column + 1 } : { file, line, column };
}

/** The line and column of an offset. */
export function positionAt(text: string, offset: number): Omit<SourceLocation, 'file'> {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
