import { parseArgs } from 'node:util';
import { MixError, show } from '../core/errors.ts';
import { UsageError, type Terminal } from './command.ts';
import { replaceFiles } from '../build/standalone/replace-files.ts';
import { importTokens } from '../token-files/import.ts';

export const help = `Usage: mixcss tokens <files, folders or zips…> [options]

Writes a module that exports \`tokens\`, \`theme\` and \`modes\`. It reads DTCG,
Style Dictionary, Tokens Studio, Penpot, Figma variables and Material Theme
Builder, as JSON, JSON5 or YAML, and the custom properties of a CSS file.

Options:
  -o, --out <file>  The module to write (default: tokens.css.ts)
      --strict      Fail on a warning, such as a token that cannot be used
  -h, --help        Show this`;

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o', default: 'tokens.css.ts' },
      strict: { type: 'boolean' },
    },
  });
  const { out, strict } = values;
  if (positionals.length === 0) throw new UsageError('name a token file, a folder or a zip.');
  if (!/\.css\.m?[jt]s$/.test(out))
    throw new UsageError(`--out must end in .css.ts or .css.js, but is ${show(out)}.`);

  let warnings = 0;
  const { code, count, summary } = await importTokens(
    positionals,
    ['mixcss', 'tokens', ...args],
    (warning) => {
      warnings++;
      terminal.error(`warning: ${warning}`);
    },
  );
  if (strict && warnings > 0)
    throw new MixError(`--strict allows no warning. ${out} is unchanged.`);
  replaceFiles(new Map([[out, code]]));
  terminal.log(`Wrote ${count} ${count === 1 ? 'token' : 'tokens'} to ${out}.`);
  terminal.log(summary.join('\n'));
}
