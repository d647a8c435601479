import { join } from 'node:path';
import { repository } from '../sources.ts';
import { flowRelative, shorthands, withoutLength } from './derive.ts';

/** The generated module. */
export const TABLE_FILE: string = join(repository, 'src/core/values/css-data.ts');

function lines(table: Map<string, string[]>): string {
  const line = ([name, parts]: [string, string[]]): string =>
    [name, ...parts.map((part) => part.replace(name, '~'))].join(' ');
  return [...table].map(line).sort().join('\n');
}

/** The text of the generated module. Its tables are strings, which are small and quick to load. */
export function printTable(): string {
  const { numbers, times, angles } = withoutLength();
  const constant = (comment: string, name: string, text: string): string =>
    `/** ${comment} */\nexport const ${name}: string = \`${text}\`;\n`;
  return [
    '// Written by `npm run css-data` from @webref/css and css-tree. Names have no vendor prefix.\n',
    constant(
      'On each line, a shorthand or an alias and then what it sets. `~` is the first name.',
      'SETS',
      lines(shorthands()),
    ),
    constant(
      'On each line, a flow-relative property and the two that it can stand for.',
      'FLOW_RELATIVE',
      lines(flowRelative()),
    ),
    constant('Properties that take a plain number, and no length.', 'NUMBERS', numbers.join('\n')),
    constant('Properties that take a time.', 'TIMES', times.join('\n')),
    constant('Properties that take an angle, and no length.', 'ANGLES', angles.join('\n')),
  ].join('\n');
}
