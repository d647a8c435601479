import { listed } from '../problems.ts';
import type { Documents } from '../read/documents.ts';
import { brightnessContexts, defaultContext } from '../resolve/catalog.ts';
import type { Plan } from '../resolve/plan.ts';

/** What an import found, as lines to print. */
export function summaryOf({ variables, modifiers }: Plan, documents: Documents): string[] {
  const counts = new Map<string, number>();
  for (const { kind, hidden } of variables)
    if (!hidden) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => `${count} ${kind}`);

  const { formats, syntaxes, archives, unread } = documents;
  const files = `${syntaxes.size} ${listed(syntaxes.values())} ${syntaxes.size === 1 ? 'file' : 'files'}`;
  const zips = archives.size === 1 ? ' in a zip' : ` in ${archives.size} zips`;

  const modes = modifiers.map((modifier) => {
    const initial = defaultContext(modifier);
    const names = Array.from(modifier.contexts.keys(), (name) =>
      name === initial ? `${name} (default)` : name,
    );
    return `${modifier.name}: ${names.join(', ')}`;
  });
  const darks = modifiers.flatMap((modifier) => {
    const { dark } = brightnessContexts(modifier);
    return dark === undefined ? [] : `${modifier.name}: ${dark}`;
  });
  const passedOver = [...new Set(unread.values())].map((cause) => {
    const names = [...unread].filter(([, each]) => each === cause).map(([file]) => file);
    return `${listed(names, 20)} (${cause})`;
  });

  const rows: [string, readonly string[]][] = [
    ['Format', [`${listed(formats)} (${files}${archives.size > 0 ? zips : ''})`]],
    ['Tokens', [kinds.join(', ')]],
    ['Modes', modes.length > 0 ? modes : ['none']],
    ['Dark', darks.length > 0 ? darks : ['none']],
    ['Not read', passedOver],
  ];
  return rows.flatMap(([title, lines]) =>
    lines.map((line, index) =>
      `  ${(index === 0 ? title : '').padEnd(10)}${line}`.replace(/\p{Cc}/gu, '\ufffd'),
    ),
  );
}
