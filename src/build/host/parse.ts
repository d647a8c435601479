import * as vite from 'vite';
import { MixError } from '../../core/errors.ts';
import { COMPONENT } from '../evaluate/files.ts';
import { originalPosition, positionAt } from '../evaluate/source.ts';
import type { Node } from '../inline/ast.ts';
import type { Parsed } from '../inline/module.ts';
import { outline } from '../inline/outline.ts';
import { syntaxError } from './transpile.ts';

/** Parses with the tool that this Vite ships: Oxc from Vite 8, and esbuild with Rollup before. */
export async function parse(text: string, file: string): Promise<Parsed> {
  if (COMPONENT.test(file))
    return (await import('./components/index.ts')).parseComponent(text, file);
  const lang = /\.m?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  if (!('parseSync' in (vite as object))) return parseStripped(text, file, lang);
  const parseAs = (code: string) =>
    vite.parseSync(file, code, { lang, sourceType: 'module', preserveParens: false });
  const { text: blanked, ...outlined } = outline(text);
  const rough = parseAs(blanked);
  if (rough.errors.length === 0)
    return { program: rough.program, code: text, outline: { ...outlined, whole } };
  return { program: whole(), code: text };

  function whole(): Node {
    const { program, errors } = parseAs(text);
    const [error] = errors;
    if (!error) return program;
    throw new MixError(`Syntax error: ${error.message}`, {
      file,
      ...positionAt(text, error.labels[0]?.start ?? 0),
    });
  }
}

/** Rollup's parser reads JSX, but no types. So they go first, and a source map leads back. */
async function parseStripped(
  text: string,
  file: string,
  loader: 'ts' | 'tsx' | 'jsx',
): Promise<Parsed> {
  const { SourceMapConsumer, SourceMapGenerator } = await import('source-map-js');
  const { code, map } = await vite
    .transformWithEsbuild(text, file, {
      loader,
      jsx: 'preserve',
      target: 'esnext',
      charset: 'utf8',
      sourcemap: true,
    })
    .catch((error: unknown) => Promise.reject(syntaxError(error, file)));
  const consumer = new SourceMapConsumer({
    ...map,
    sources: [file],
    sourcesContent: [text],
  } as never);
  return {
    code,
    program: (await vite.parseAstAsync(code, { jsx: true } as never)) as Node,
    stripped: {
      locate: (position) => originalPosition(consumer, position),
      extend(outer) {
        const generator = SourceMapGenerator.fromSourceMap(
          new SourceMapConsumer(JSON.parse(outer)),
        );
        generator.applySourceMap(consumer, file);
        return generator.toString();
      },
    },
  };
}
