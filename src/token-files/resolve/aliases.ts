/** `{a.b}`, anywhere in a string. */
export const ALIAS = /\{([^{}]+)\}/g;

/** The id that the inside of `{…}` names. A space by a dot may be part of it, as in `1. Colors`. */
export function aliasId(inside: string): string {
  return inside.trim().normalize();
}

/** The target of a value that is one alias and nothing else. */
export function aliasOf(value: unknown): string | undefined {
  const inside = typeof value === 'string' ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1] : undefined;
  return inside === undefined ? undefined : aliasId(inside);
}

/** The targets of all aliases in a value. */
export function aliasesIn(value: unknown): string[] {
  if (typeof value === 'string')
    return Array.from(value.matchAll(ALIAS), (match) => aliasId(match[1]!));
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(aliasesIn) : [];
}
