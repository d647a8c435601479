import { parseArgs } from 'node:util';
import { MixError } from '../core/errors.ts';
import { describeFailure, UsageError, type Terminal } from './command.ts';
import { findInputs, namePattern } from '../build/standalone/inputs.ts';
import { summarize, writeOutput } from '../build/standalone/output.ts';
import { watch } from '../build/standalone/watch.ts';

export const help = `Usage: mixcss build <files, folders or globs…> --out <dir> [options]

Compiles .css.ts files to styles.css, their assets, and classes.json, which
has the classes of each export: { "<file>": { "<export>": "<classes>" } }.

Options:
  -o, --out <dir>              The folder to write to. Its other files stay.
  -w, --watch                  Build again after each change
      --strict                 Fail on a warning, such as a token with no value
      --contrast <level>       Check the contrast of text: warn or error
      --supplied-token <name>  A token that other CSS sets. Repeat it, or use *.
  -h, --help                   Show this
  -v, --version                Show the version`;

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o' },
      watch: { type: 'boolean', short: 'w' },
      strict: { type: 'boolean' },
      contrast: { type: 'string', default: 'off' },
      'supplied-token': { type: 'string', multiple: true, default: [] },
    },
  });
  const { out, strict, contrast } = values;
  if (positionals.every((input) => input.startsWith('!')))
    throw new UsageError('name a style file, a folder or a glob.');
  if (!out) throw new UsageError('name the folder to write to, with --out.');
  if (!['warn', 'error', 'off'].includes(contrast))
    throw new UsageError(`--contrast takes warn, error or off, but got '${contrast}'.`);
  const { compile } = await import('../build/standalone/compile.ts').catch(explainMissingVite);

  const build = async (onRead?: (file: string) => void): Promise<void> => {
    const warnings = new Set<string>();
    const output = await compile({
      inputs: findInputs(positionals),
      suppliedTokens: values['supplied-token'].map(namePattern),
      warn: (warning) => warnings.add(warning),
      contrast:
        contrast === 'off'
          ? undefined
          : { fails: contrast === 'error', log: (summary) => terminal.log(summary) },
      onRead,
    });
    for (const warning of warnings) terminal.error(`warning: ${warning}`);
    if (strict && warnings.size > 0)
      throw new MixError(`--strict allows no warning. ${out} is unchanged.`);
    writeOutput(out, output);
    terminal.log(summarize(out, output));
  };
  if (!values.watch) return build();

  const listInputs = (): string => {
    try {
      return findInputs(positionals).join('\n');
    } catch (error) {
      return describeFailure(error);
    }
  };
  await watch(listInputs, async (onRead) => {
    try {
      await build(onRead);
      return 'built';
    } catch (error) {
      terminal.error(`mixcss build: ${describeFailure(error)}`);
      return 'failed';
    } finally {
      terminal.log('Watching for changes.');
    }
  });
}

/** Vite is a peer dependency, and some package managers leave those to the user. */
function explainMissingVite(error: unknown): never {
  if (!/Cannot find package 'vite'/.test(String(error))) throw error;
  throw new MixError('this command compiles with Vite. Add `vite` to your devDependencies.');
}
