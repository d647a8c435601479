import { stripVTControlCharacters } from 'node:util';
import * as vite from 'vite';
import { MixError } from '../../core/errors.ts';
import { COMPONENT } from '../evaluate/files.ts';
import { JSX_FACTORY, type Script } from '../evaluate/host.ts';
import { transformWithOxc } from './oxc.ts';

interface SyntaxProblem {
  /** From Oxc. */
  readonly message?: string;
  readonly loc?: { readonly line: number; readonly column: number };
  /** From esbuild. */
  readonly text?: string;
  readonly location?: { readonly line: number; readonly column: number } | null;
}

/** Strips types with the tool that this Vite ships: Oxc from Vite 8, and esbuild before. */
export async function transpile(
  source: string,
  file: string,
  sourcemap: boolean,
  constants: Readonly<Record<string, string>>,
): Promise<Script> {
  const extension = /\.m?(tsx?|jsx)$/.exec(file)?.[1] as 'ts' | 'tsx' | 'jsx' | undefined;
  const lang = extension ?? (COMPONENT.test(file) ? 'ts' : 'js');
  const used = Object.entries(constants).filter(([name]) => source.includes(name));
  const define = used.length > 0 ? Object.fromEntries(used) : undefined;
  const name = file.replaceAll('\0', '');
  try {
    // Neither reads a tsconfig: finding one costs more than the transform.
    const { code, map } =
      'transformWithOxc' in (vite as object)
        ? await transformWithOxc(source, name, {
            lang,
            sourcemap,
            define,
            tsconfig: false,
            jsx: { runtime: 'classic', pragma: JSX_FACTORY, pragmaFrag: JSX_FACTORY },
          })
        : await vite.transformWithEsbuild(source, name, {
            loader: lang,
            sourcemap,
            define,
            tsconfigRaw: '{}',
            charset: 'utf8',
            jsxFactory: JSX_FACTORY,
            jsxFragment: JSX_FACTORY,
          });
    return { code, mappings: map?.mappings };
  } catch (error) {
    throw syntaxError(error, file);
  }
}

/** What Oxc or esbuild threw, as a MixError with its place. */
export function syntaxError(error: unknown, file: string): unknown {
  const [problem] = (error as { errors?: SyntaxProblem[] }).errors ?? [];
  if (!problem) return error;
  const { line, column } = problem.loc ?? problem.location ?? { line: 1, column: 0 };
  const reason = problem.text ?? firstLine(problem.message ?? '');
  return new MixError(`Syntax error: ${reason}`, { file, line, column: column + 1 });
}

// Oxc's message is a whole coloured report, with a code frame of its own.
function firstLine(report: string): string {
  const [line = ''] = stripVTControlCharacters(report).split('\n');
  return line.replace(/^\[\w+\] (?:Error: )?/, '');
}
