import type { Warn } from '../problems.ts';
import type { Collection } from '../read/token-set.ts';
import { adoptBareValues } from './bare-values.ts';
import { Catalog } from './catalog.ts';
import { checkAliases } from './check.ts';
import { expandGroups } from './extends.ts';
import { dropLibraryAliases, restoreFigmaAliases } from './figma.ts';
import { planModule, type Plan } from './plan.ts';
import { applyUnits } from './units.ts';

/** Turns what the files say into what the module holds: a kind and values for each token. */
export function resolveCollections(collections: readonly Collection[], warn: Warn): Plan {
  adoptBareValues(collections, warn);
  expandGroups(collections);
  const catalog = new Catalog(collections);
  restoreFigmaAliases(catalog);
  dropLibraryAliases(catalog);
  checkAliases(catalog, warn);
  applyUnits(catalog);
  return planModule(catalog, warn);
}
