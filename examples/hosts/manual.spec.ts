import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { HOSTS, type Host } from './table.ts';

function rowOf({
  name,
  bundlers,
  inCi,
  scripts,
  rendered = [],
  reloads,
  node = 20,
}: Host): string[] {
  const checks =
    'test' in scripts
      ? ['A test run']
      : ['Build', reloads ? 'dev with reloads' : 'dev with hot updates'];
  return [
    name,
    Object.keys(bundlers)
      .map((each) => (each === inCi ? `**${each}**` : each))
      .join(', '),
    checks.join(', '),
    rendered.join(', '),
    String(node),
  ];
}

test('the manual lists what the suite runs', { tag: '@ci' }, () => {
  const page = readFileSync(new URL('../../docs/integrations.md', import.meta.url), 'utf8');
  const [, , ...rows] = /^\| Host .*(?:\n\|.*)*/m.exec(page)![0].split('\n');
  const cells = rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(cells).toEqual(HOSTS.map(rowOf));
});
