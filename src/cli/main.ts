import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { nearestName, show } from '../core/errors.ts';
import { describeFailure, UsageError, type Command, type Terminal } from './command.ts';

/** Each command loads only when it is called. */
const COMMANDS: Readonly<Record<string, { summary: string; load(): Promise<Command> }>> = {
  build: {
    summary: 'Compile style files to styles.css and classes.json',
    load: () => import('./build.ts'),
  },
  tokens: {
    summary: 'Turn design-token files into a typed .css.ts module',
    load: () => import('./tokens.ts'),
  },
};

const HELP = `Usage: mixcss <command> [options]

Commands:
${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`)
  .join('\n')}

Options:
  -h, --help     Show this, or the help of a command
  -v, --version  Show the version`;

/** Runs a command line. The exit code is 1 when the work failed, and 2 when the line is wrong. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name = '', ...rest] = args;
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  try {
    if (!entry) terminal.log(answerWithoutCommand(name, args));
    else if (rest.includes('--version') || rest.includes('-v')) terminal.log(manifest.version);
    else {
      const command = await entry.load();
      if (rest.includes('--help') || rest.includes('-h')) terminal.log(command.help);
      else await command.run(rest, terminal);
    }
    return 0;
  } catch (error) {
    const prefix = entry ? `mixcss ${name}` : 'mixcss';
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (error instanceof UsageError || code.startsWith('ERR_PARSE_ARGS')) {
      terminal.error(`${prefix}: ${message}\nSee \`${prefix} --help\`.`);
      return 2;
    }
    terminal.error(`${prefix}: ${describeFailure(error)}`);
    return 1;
  }
}

function answerWithoutCommand(name: string, args: readonly string[]): string {
  if (name !== '' && !name.startsWith('-')) {
    const nearest = nearestName(name, Object.keys(COMMANDS));
    throw new UsageError(
      `unknown command ${show(name)}.${nearest ? ` Did you mean '${nearest}'?` : ''}`,
    );
  }
  const { values } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
  });
  if (values.help) return HELP;
  if (values.version) return manifest.version;
  throw new UsageError(`name a command: ${Object.keys(COMMANDS).join(', ')}.`);
}
