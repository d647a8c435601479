import { standardUnit } from '../read/dialects.ts';
import type { Definition } from '../read/token-set.ts';
import { ALIAS, aliasesIn, aliasOf } from './aliases.ts';
import type { Catalog } from './catalog.ts';
import { formulaOf } from './lookup.ts';

/** Joins a `unit` that stands beside a value to that value, unless it already has one. */
export function applyUnits(catalog: Catalog): void {
  const unitOf = ({ node }: Definition): string => {
    const unit = node.unit ?? node.$unit;
    return typeof unit === 'string' ? standardUnit(unit) : '';
  };
  const known = new Map<string, boolean>();
  const endsWithUnit = (id: string): boolean => {
    if (!known.has(id) && catalog.definitions.has(id)) {
      known.set(id, true);
      const token = catalog.main(id);
      known.set(id, unitOf(token) !== '' || !isBare(token.value));
    }
    return known.get(id) ?? true;
  };
  const isBare = (value: unknown): boolean =>
    typeof value === 'number' ||
    (typeof value === 'string' &&
      formulaOf(value) !== undefined &&
      !/[\d.] ?(?!e[+-]?\d)[a-z%]/i.test(value.replace(ALIAS, '0')) &&
      !aliasesIn(value).some(endsWithUnit));

  const measured = [...catalog.definitions.values()].flat().filter((token) => unitOf(token) !== '');
  const bare = measured.filter(({ value }) => isBare(value));
  for (const token of measured) {
    if (typeof token.value === 'string' && /^-?[\d.]+(?: +[\d.]+)+$/.test(token.value))
      token.value = token.value.replace(/\S+/g, (number) => number + unitOf(token));
  }
  for (const token of new Set(bare)) {
    const [value, unit] = [token.value as string | number, unitOf(token)];
    if (Number.isFinite(Number(value))) token.value = { value: Number(value), unit };
    else token.value = aliasOf(value) ? `${String(value).trim()}${unit}` : `(${value}) * 1${unit}`;
  }
}
