import { show, unknownName } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { pointerKeys, type Documents, type LocatedJson } from './documents.ts';
import { fixedCollection, readTokenSet, type Collection } from './token-set.ts';
import { failure, type Place } from '../problems.ts';

/** The collections of a DTCG resolver. */
export function readResolver({ file, json }: LocatedJson, documents: Documents): Collection[] {
  /** Follows `$ref`s. Keys beside one replace those of its target. */
  function open(source: LocatedJson, id: string, depth = 0): LocatedJson {
    const place = { file: source.file, id };
    documents.step(place, depth);
    if (!isRecord(source.json) || typeof source.json.$ref !== 'string') return source;
    const { $ref, ...own } = source.json;
    const target = open(documents.follow($ref, place), id, depth + 1);
    documents.included.add(target.file);
    return isRecord(target.json) ? { ...target, json: { ...target.json, ...own } } : target;
  }

  function sourcesOf(list: unknown, place: Required<Place>, depth = 0): LocatedJson[] {
    documents.step(place, depth);
    if (!Array.isArray(list))
      throw failure(place, `expected an array of sources, but got ${show(list)}.`);
    return list.flatMap((item: unknown) => {
      const entry = typeof item === 'string' ? { $ref: item } : item;
      const source = open({ file: place.file, json: entry }, place.id);
      if (!isRecord(source.json) || !Array.isArray(source.json.sources)) return [source];
      return sourcesOf(source.json.sources, { ...place, file: source.file }, depth + 1);
    });
  }

  documents.formats.add('a DTCG resolver');
  const { resolutionOrder } = json as Record<string, unknown>;
  if (!Array.isArray(resolutionOrder)) throw failure({ file }, 'resolutionOrder must be an array.');

  return resolutionOrder.map((item: unknown, index): Collection => {
    const ref = isRecord(item) && typeof item.$ref === 'string' ? item.$ref : '';
    const keys = pointerKeys(ref);
    const id = keys.join('.') || `resolutionOrder.${index}`;
    const source = open({ file, json: item }, id);
    const place = { file: source.file, id };
    const entry = source.json;
    if (!isRecord(entry))
      throw failure(place, `expected a set or a modifier, but got ${show(entry)}.`);
    if (keys[0] !== 'modifiers' && entry.type !== 'modifier') {
      const isSet = keys[0] === 'sets' || entry.type === 'set' || 'sources' in entry;
      return fixedCollection(
        readTokenSet(isSet ? sourcesOf(entry.sources, place) : [source], documents),
      );
    }

    const name = keys.at(-1) ?? entry.name;
    if (typeof name !== 'string') throw failure(place, 'a modifier needs a name.');
    const lists = isRecord(entry.contexts) ? Object.entries(entry.contexts) : [];
    if (lists.length === 0) throw failure(place, 'a modifier needs contexts.');
    const names = lists.map(([context]) => context);
    const wanted = entry.default === undefined ? undefined : String(entry.default);
    const initial = names.find((context) => context.toLowerCase() === wanted?.toLowerCase());
    if (wanted !== undefined && initial === undefined)
      throw failure(place, unknownName('default', 'context', wanted, names).reason);
    const contexts = lists.map(([context, list]) => {
      const sources = sourcesOf(list, { ...place, id: `${id}.${context}` });
      return [context, readTokenSet(sources, documents)] as const;
    });
    return { name, default: initial, contexts: new Map(contexts) };
  });
}
