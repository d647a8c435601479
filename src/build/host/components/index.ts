import { SourceMapConsumer, SourceMapGenerator } from 'source-map-js';
import { failure } from '../../evaluate/failure.ts';
import { positionAt, type Position } from '../../evaluate/source.ts';
import type { NodeOf } from '../../inline/ast.ts';
import type { Parsed } from '../../inline/module.ts';
import { FRONTMATTER, readAstro } from './astro.ts';
import { indexAt, Lines } from './lines.ts';
import { parseScript, SyntaxProblem, writeComponent, type Component } from './scripts.ts';
import { readSvelte } from './svelte.ts';
import { View, type Edit } from './view.ts';
import { readVue } from './vue.ts';

/** Code with a way to make its source map, as JSON. */
interface Mapped {
  readonly code: string;
  map(): string;
}

const READERS: Readonly<Record<string, (view: View, file: string) => Component>> = {
  vue: readVue,
  svelte: readSvelte,
  astro: readAstro,
};

function viewOf(text: string, file: string): Component & { view: View } {
  const view = new View(text);
  const component = READERS[file.split('.').at(-1)!]!(view, file);
  writeComponent(view, component);
  return { ...component, view };
}

/** A component as the compiler reads it: a module whose places lead back to the file. */
export function parseComponent(text: string, file: string): Parsed {
  try {
    // Astro hands on each <script> by itself, under the component's name.
    if (file.endsWith('.astro') && !FRONTMATTER.test(text))
      return { program: parseScript(text, false, Number), code: text };
    const { view, framework, hasJsx = false } = viewOf(text, file);
    const [inView, inFile] = [new Lines(view.code), new Lines(text)];
    const locate = (position: Position): Position =>
      inFile.positionOf(view.offsetInFile(inView.offsetOf(position)));
    const program = parseScript(view.code, hasJsx, (offset) => view.offsetInFile(offset));
    const { expression } = program.body.at(-1) as NodeOf<'ExpressionStatement'>;
    return {
      code: view.code,
      program,
      component: { framework, script: (expression as NodeOf<'CallExpression'>).arguments[0]! },
      stripped: {
        locate,
        extend: (map) =>
          printMap(
            file,
            text,
            pairsOf(map).map(([from, to]) => [from, locate(to)]),
          ),
      },
    };
  } catch (error) {
    throw error instanceof SyntaxProblem ? error.in(file, text) : error;
  }
}

/** The component `text` with its compiled code back in place, or nothing if none has changed. */
export function restoreComponent(text: string, file: string, compiled: Mapped): Mapped | undefined {
  const { view } = viewOf(text, file);
  if (compiled.code === view.code) return undefined;
  const edits = view.editsFor(compiled.code);
  if (typeof edits === 'number') {
    const reason =
      `This part of the template needs a value that exists only at build time, and mix() cannot ` +
      `write the result here. Compile it in the script, as in const card = css(…), and use that.`;
    throw failure(reason, { file, ...positionAt(text, edits) }, text);
  }

  const pieces: (Edit & { readonly isKept?: boolean })[] = [];
  let start = 0;
  for (const edit of [...edits, { start: text.length, end: text.length, code: '' }]) {
    pieces.push(
      { start, end: edit.start, code: text.slice(start, edit.start), isKept: true },
      edit,
    );
    start = edit.end;
  }
  const code = pieces.map((piece) => piece.code).join('');

  function map(): string {
    const [inResult, inFile, inCompiled] = [code, text, compiled.code].map(
      (each) => new Lines(each),
    );
    const known = pairsOf(compiled.map()).map(([from, to]) => ({
      start: inCompiled!.offsetOf(from),
      to,
    }));
    const pairs: Pair[] = [];
    let offset = 0;
    for (const { code, start, from, isKept } of pieces) {
      for (const { index } of code.matchAll(/[\w$]+|\S/g)) {
        const to = from === undefined ? undefined : known[indexAt(known, from + index)]?.to;
        pairs.push([
          inResult!.positionOf(offset + index),
          to ?? inFile!.positionOf(start + (isKept ? index : 0)),
        ]);
      }
      offset += code.length;
    }
    return printMap(file, text, pairs);
  }
  return { code, map };
}

/** A place in generated code, and the place that it comes from. */
type Pair = readonly [generated: Position, original: Position];

function pairsOf(map: string): Pair[] {
  const pairs: Pair[] = [];
  new SourceMapConsumer(JSON.parse(map)).eachMapping((each) => {
    if (each.originalLine === null) return;
    pairs.push([
      { line: each.generatedLine, column: each.generatedColumn + 1 },
      { line: each.originalLine, column: each.originalColumn! + 1 },
    ]);
  });
  return pairs;
}

function printMap(source: string, text: string, pairs: readonly Pair[]): string {
  const generator = new SourceMapGenerator();
  const fromZero = ({ line, column }: Position): Position => ({ line, column: column - 1 });
  for (const [generated, original] of pairs)
    generator.addMapping({ source, generated: fromZero(generated), original: fromZero(original) });
  generator.setSourceContent(source, text);
  return generator.toString();
}
