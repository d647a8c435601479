import type { Setting } from './declarations.ts';
import { referenceOf, rewrite } from './functions.ts';

const varOf = (name: string): string => `var(--${name.replace(/[^\w-]/gu, '\\$&')})`;

/**
 * Keeps the fallback of `var(--x, red)` where only some modes set `--x`. The `var()` then names a
 * helper, which is `red` on the page and `--x` in those modes.
 */
export function withFallbacks(settings: readonly Setting[]): Setting[] {
  const partial = new Map<string, Setting[]>();
  for (const setting of settings)
    if (!partial.get(setting.name)?.push(setting)) partial.set(setting.name, [setting]);
  for (const [name, own] of partial) {
    const onPage = new Set(own.filter(({ mode }) => !mode).map(({ brightness }) => brightness));
    if (onPage.has(undefined) || onPage.size > 1) partial.delete(name);
  }
  if (partial.size === 0) return [...settings];

  const names = new Map<string, string>();
  const helpers: Setting[] = [];
  const rewritten = settings.map((setting) => {
    const value = rewrite(setting.value, (_, args, node) => {
      const target = referenceOf(node);
      const fallback = partial.has(target!) ? args().slice(1).join(', ').trim() : '';
      if (fallback === '') return undefined;
      const key = `${target},${fallback}`;
      if (!names.has(key)) {
        const helper = { name: `${target} (fallback ${names.size + 1})`, isHelper: true };
        names.set(key, helper.name);
        helpers.push(
          {
            ...setting,
            ...helper,
            value: fallback,
            rank: 0,
            mode: undefined,
            attribute: undefined,
            brightness: undefined,
          },
          ...partial.get(target!)!.map((each) => ({ ...each, ...helper, value: varOf(target!) })),
        );
      }
      return varOf(names.get(key)!);
    });
    return { ...setting, value };
  });
  return [...rewritten, ...helpers];
}
