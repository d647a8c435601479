import { show } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import type { Documents, LocatedJson } from './documents.ts';
import {
  fixedCollection,
  idOf,
  tokenSetOf,
  type Collection,
  type Definition,
  type Json,
} from './token-set.ts';

/** Whether a file is an export of Material Theme Builder. */
export function isMaterialTheme({ json }: LocatedJson): boolean {
  if (!isRecord(json) || !isRecord(json.schemes)) return false;
  return Object.values(json.schemes).some(
    (scheme) => isRecord(scheme) && typeof scheme.primary === 'string',
  );
}

/** Each scheme is a mode, and each role a token. All else in the file keeps its path. */
export function readMaterialTheme({ file, json }: LocatedJson, documents: Documents): Collection[] {
  documents.formats.add('Material Theme Builder');

  function tokensIn(value: unknown, path: string[], node: Json = {}): Definition[] {
    const place = { file, id: idOf(path) };
    documents.step(place, path.length);
    if (typeof value === 'string') return [{ ...place, path, node, value, type: 'color' }];
    if (Array.isArray(value)) {
      return value.flatMap((item: unknown, index) =>
        isRecord(item) && typeof item.name === 'string'
          ? tokensIn(item.color ?? item.value, [...path, item.name], item)
          : tokensIn(item, [...path, String(index)]),
      );
    }
    if (!isRecord(value)) {
      documents.warn(place, `left out: expected a colour, but got ${show(value)}.`);
      return [];
    }
    if ('fontSize' in value)
      return [{ ...place, path, node, value: textStyleOf(value), type: 'typography' }];
    return Object.entries(value).flatMap(([key, item]) => tokensIn(item, [...path, key]));
  }

  const { schemes } = json as { schemes: Json };
  const rest = Object.entries(json as Json).filter(([key]) => !ABOUT_THE_FILE.test(key));
  const contexts = Object.entries(schemes).map(
    ([name, roles]) => [name, tokenSetOf(tokensIn(roles, isRecord(roles) ? [] : [name]))] as const,
  );
  return [
    fixedCollection(tokenSetOf(rest.flatMap(([key, value]) => tokensIn(value, [key])))),
    { name: 'theme', contexts: new Map(contexts) },
  ];
}

const ABOUT_THE_FILE = /^(?:schemes|description|name|baseline|\$.*)$/;

/** Older exports hold the type scale too. */
function textStyleOf({ fontFamilyName, fontFamilyStyle, ...style }: Json): Json {
  return { fontFamily: fontFamilyName, fontWeight: fontFamilyStyle, ...style };
}
