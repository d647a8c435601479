import { isRecord } from '../../core/values/arguments.ts';
import type { Catalog } from './catalog.ts';
import { extensionOf, idOf, type Definition } from '../read/token-set.ts';

/** Figma exports an alias as its value, and notes the target's name beside it. */
export function restoreFigmaAliases({ definitions }: Catalog): void {
  const links: [Definition, string][] = [];
  for (const token of [...definitions.values()].flat()) {
    const data = extensionOf(token.node, 'com.figma.aliasData');
    if (!isRecord(data) || typeof data.targetVariableName !== 'string') continue;
    const target = idOf(data.targetVariableName.split('/'));
    // The name may be that of a variable in a collection that was not exported.
    const value = JSON.stringify(token.value);
    const agrees = definitions.get(target)?.some((each) => JSON.stringify(each.value) === value);
    if (agrees && target !== token.id) links.push([token, target]);
  }
  for (const [token, target] of links) token.value = `{${target}}`;
}

const TYPES_BY_SCOPE = new Map([
  ['CORNER_RADIUS', 'borderRadius'],
  ['FONT_FAMILY', 'fontFamily'],
  ['FONT_WEIGHT', 'fontWeight'],
  ['LINE_HEIGHT', 'lineHeight'],
  ['OPACITY', 'percentage'],
  ['COLOR_OPACITY', 'percentage'],
]);

/** The type of a number or string that Figma allows in one place only. */
export function figmaType({ node, type }: Definition): string | undefined {
  const scopes = extensionOf(node, 'com.figma.scopes');
  if (!Array.isArray(scopes)) return undefined;
  if (type === 'string' && scopes.join() === 'TEXT_CONTENT') return 'content';
  const [first, ...others] = new Set(scopes.map((scope: string) => TYPES_BY_SCOPE.get(scope)));
  return others.length === 0 ? first : undefined;
}
