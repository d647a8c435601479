/*
 * Most style files are only imports and constants, made of names, literals and calls. Each call
 * runs once, so stripping types and having V8 compile the file costs more than the styles do. Such a
 * file is read into a list of steps, and run from there. Any other goes to `module-code.ts`.
 */
import type { ModuleCode } from '../module-code.ts';
import type { Program } from './program.ts';
import { readProgram, type Dialect } from './read.ts';
import { Frame } from './run.ts';

export { directFrame } from './run.ts';

const UNSET = Symbol('unset');

/** The code of a module that needs neither a transpiler nor V8's compiler, if `text` is one. */
export function compileDirect(text: string, id: string, dialect: Dialect): ModuleCode | undefined {
  let unrun = readProgram(text, dialect);
  if (!unrun) return undefined;
  const { requests, exported, slots } = unrun;
  // Steps take far more memory than their text, and few modules run twice.
  const takeProgram = (): Program => {
    const program = unrun ?? readProgram(text, dialect)!;
    unrun = undefined;
    return program;
  };
  return {
    requests,
    exports: new Map(exported.map((name) => [name, { local: name }])),
    exportNames: new Map(exported.map((name) => [name, name])),
    isAsync: false,
    isConstant: () => true,
    start(context, constants, live) {
      const names = [...slots.keys()];
      const values = names.map((name) => (constants.has(name) ? constants.get(name) : UNSET));
      if (dialect.given) values[slots.get('$mix')!] = context;
      const variables = { names, values, live: names.map((name) => live.get(name)) };
      return {
        run: () => Frame.run(new Frame(id, text, takeProgram(), variables)),
        read(local) {
          const value = values[slots.get(local)!];
          if (value === UNSET) throw new ReferenceError(`'${local}' is not set yet`);
          return value;
        },
      };
    },
  };
}
