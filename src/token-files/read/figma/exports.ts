import { show } from '../../../core/errors.ts';
import { isRecord } from '../../../core/values/arguments.ts';
import { failure } from '../../problems.ts';
import type { LocatedJson } from '../documents.ts';
import type { Json } from '../token-set.ts';

/** One of Figma's variables, whichever tool exported it. */
export interface Variable {
  readonly file: string;
  readonly name: string;
  readonly collection: VariableCollection;
  /** Its value by the name of each mode. */
  readonly values: Map<string, unknown>;
  /** What the exporter worked an alias out to, by the name of each mode. */
  readonly resolved: Map<string, unknown>;
  readonly node: Json;
}

/** Variables that have the same modes. */
export interface VariableCollection {
  readonly name: string;
  /** The name of each mode by its id. */
  readonly modes: Map<string, string>;
  readonly node: Json;
}

/** The objects in a list, or in an object that has them by id. */
export function itemsOf(json: unknown): Json[] {
  return (Array.isArray(json) ? json : isRecord(json) ? Object.values(json) : []).filter(isRecord);
}

const isVariable = (item: Json): boolean =>
  typeof item.name === 'string' &&
  ('valuesByMode' in item ||
    'resolvedValuesByMode' in item ||
    'variableCollectionId' in item ||
    ('value' in item && ('collection' in item || 'isAlias' in item)));

const isCollection = (item: Json): boolean =>
  'modes' in item
    ? Array.isArray(item.variables) ||
      itemsOf(item.variables).some(isVariable) ||
      itemsOf(item.modes).some((mode) => Array.isArray(mode.variables))
    : typeof item.name === 'string' && itemsOf(item.variables).some(isVariable);

/** The collections and the loose variables of an export, if the file is one. */
function partsOf(json: unknown): { collections: Json[]; variables: Json[] } | undefined {
  const body = isRecord(json) ? ([json.meta, json.data].find(isRecord) ?? json) : json;
  if (Array.isArray(body)) {
    const items = itemsOf(body);
    if (items.some(isCollection)) return { collections: items, variables: [] };
    return items.some(isVariable) ? { collections: [], variables: items } : undefined;
  }
  for (const each of [json, body].filter(isRecord)) {
    const collections = itemsOf(each.variableCollections ?? each.collections);
    if (collections.length === 0 && isCollection(each))
      return { collections: [each], variables: [] };
    const variables = itemsOf(each.variables);
    if (variables.some(isVariable) || collections.some(isCollection))
      return { collections, variables };
  }
  return undefined;
}

/** Whether a file holds Figma's variables. An answer of the REST API that is an error is refused. */
export function isFigmaExport({ file, json }: LocatedJson): boolean {
  if (isRecord(json) && typeof json.status === 'number' && (json.error === true || json.err)) {
    const reason = show(json.message ?? json.err);
    throw failure({ file }, `holds an error of Figma's API, and no variables: ${reason}.`);
  }
  return partsOf(json) !== undefined;
}

function modesOf(json: unknown): Map<string, string> {
  const entries = Array.isArray(json)
    ? json.map((mode: unknown) =>
        isRecord(mode) ? [mode.modeId ?? mode.id ?? mode.name, mode.name] : [mode, mode],
      )
    : Object.entries(isRecord(json) ? json : {}).map(([id, mode]) => [
        id,
        isRecord(mode) ? (mode.name ?? id) : mode,
      ]);
  const modes = new Map<string, string>();
  for (const [id, given] of entries) {
    // Figma lets two modes have one name.
    let name = String(given);
    for (let count = 2; [...modes.values()].includes(name); count++)
      name = `${String(given)} ${count}`;
    modes.set(String(id), name);
  }
  return modes;
}

/** The collections and variables in some exports. One collection may be spread over several. */
export function readExports(files: readonly LocatedJson[]): {
  collections: VariableCollection[];
  variables: Variable[];
} {
  const collections = new Map<unknown, VariableCollection>();
  const variables = new Map<string, Variable>();

  function collectionOf(node: Json): VariableCollection {
    const name = typeof node.name === 'string' ? node.name : 'mode';
    const key = node.id ?? name;
    if (!collections.has(key)) collections.set(key, { name, modes: new Map(), node });
    const collection = collections.get(key)!;
    for (const [id, mode] of modesOf(node.modes)) collection.modes.set(id, mode);
    return collection;
  }

  function add(file: string, node: Json, collection: VariableCollection, mode = node.mode): void {
    const { name } = node;
    if (typeof name !== 'string')
      throw failure({ file }, `the variable ${show(node)} has no name.`);
    const key = JSON.stringify([
      collection.node.id ?? collection.name,
      name.trim().normalize(),
      node.id,
    ]);
    if (!variables.has(key))
      variables.set(key, { file, name, collection, node, values: new Map(), resolved: new Map() });
    const { values, resolved } = variables.get(key)!;
    const byMode = (json: unknown): [string, unknown][] =>
      Object.entries(isRecord(json) ? json : {}).map(([id, value]) => {
        const { modes } = collection;
        if (!modes.has(id) && ![...modes.values()].includes(id)) modes.set(id, id);
        return [modes.get(id) ?? id, value];
      });
    for (const [each, json] of byMode(node.resolvedValuesByMode)) {
      const value = isRecord(json) ? (json.resolvedValue ?? json.value ?? json) : json;
      resolved.set(each, value);
      values.set(each, value);
    }
    const only = String(mode ?? [...collection.modes.values()][0] ?? 'default');
    const own = node.valuesByMode ?? node.values ?? ('value' in node && { [only]: node.value });
    for (const [each, value] of byMode(own)) values.set(each, value);
  }

  for (const { file, json } of files) {
    const parts = partsOf(json)!;
    for (const node of parts.collections) {
      const collection = collectionOf(node);
      for (const variable of itemsOf(node.variables)) add(file, variable, collection);
      for (const mode of itemsOf(node.modes))
        for (const variable of itemsOf(mode.variables)) add(file, variable, collection, mode.name);
    }
    if (parts.variables.length > 0 && parts.variables.every((each) => 'subscribed_id' in each)) {
      throw failure(
        { file },
        'lists published variables, which have no values. Fetch …/variables/local instead.',
      );
    }
    for (const node of parts.variables) {
      const id = node.variableCollectionId ?? node.collectionId;
      add(file, node, collectionOf({ id, name: node.collection ?? node.collectionName }));
    }
  }
  return { collections: [...collections.values()], variables: [...variables.values()] };
}
