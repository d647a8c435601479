import { show } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { aliasOf } from './aliases.ts';
import type { Catalog } from './catalog.ts';
import { pluginNotes } from '../read/figma/mode-groups.ts';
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

/** An alias to a library that was not exported costs its own token, and not the whole import. */
export function dropLibraryAliases({ definitions }: Catalog): void {
  for (const token of [...definitions.values()].flat()) {
    const [library, target] = [token.node.$libraryName, aliasOf(token.value)];
    if (!library || target === undefined || (target !== token.id && definitions.has(target)))
      continue;
    token.value = null;
    token.fault = `it refers to {${target}} of ${show(library)}, which is not in the export. Add the file of that library.`;
  }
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
export function figmaType(token: Definition): string | undefined {
  const { node, type } = token;
  // The Design Tokens plugin calls every number a dimension, which is wrong only for these.
  const noted = pluginNotes(token)?.scopes;
  const isNoLength = /^(?:FONT_WEIGHT|OPACITY)$/.test(String(noted));
  const scopes = isNoLength ? noted : extensionOf(node, 'com.figma.scopes');
  if (!Array.isArray(scopes)) return undefined;
  if (type === 'string' && scopes.join() === 'TEXT_CONTENT') return 'content';
  const [first, ...others] = new Set(scopes.map((scope: string) => TYPES_BY_SCOPE.get(scope)));
  return others.length === 0 ? first : undefined;
}
