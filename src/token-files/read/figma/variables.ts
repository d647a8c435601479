import { show } from '../../../core/errors.ts';
import { isRecord } from '../../../core/values/arguments.ts';
import { formatColor } from '../../../core/values/color.ts';
import { Unusable, type Warn } from '../../problems.ts';
import { standardValue } from '../dialects.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import { idOf, tokenSetOf, verbatim, type Collection, type Definition } from '../token-set.ts';
import { itemsOf, readExports, type Variable, type VariableCollection } from './exports.ts';

const TYPES = new Map([
  ['float', 'number'],
  ['effect', 'shadow'],
]);

const pathOf = (name: string): string[] => name.split('/').map((key) => key.trim());

/** A name may hold braces, but the id that an alias spells cannot. */
const idFor = (path: readonly string[]): string =>
  idOf(path).replaceAll('{', '(').replaceAll('}', ')');

/** The collections of Figma's variables. An alias may name a variable in any of the files. */
export function readFigmaVariables(
  files: readonly LocatedJson[],
  documents: Documents,
): Collection[] {
  documents.formats.add('Figma variables');
  const { collections, variables } = readExports(files);
  const targetOf = aliasFinder(variables);
  const paths = uniquePaths(variables, targetOf, documents.warn);
  const inBytes = new Set(files.filter(({ json }) => hasByteChannel(json)).map(({ file }) => file));

  /** A value as DTCG would have it. */
  function converted(value: unknown, variable: Variable, mode: string): unknown {
    const inner = (item: unknown): unknown => converted(item, variable, mode);
    if (Array.isArray(value)) return value.map(inner);
    if (!isRecord(value)) return typeof value === 'string' ? textOf(value) : value;
    if (isAlias(value)) {
      const target = targetOf(value);
      if (target) return `{${idFor(paths.get(target)!)}}`;
      const resolved = variable.resolved.get(mode);
      if (resolved !== undefined && !isAlias(resolved)) return inner(resolved);
      throw new Unusable(
        `it refers to ${show(value.name ?? value.id)}, which is not in the export. Add the file of that library.`,
      );
    }
    if (typeof value.r === 'number') {
      const scale = inBytes.has(variable.file) ? 255 : 1;
      const [r, g, b] = [value.r, value.g, value.b].map((channel) => Number(channel) / scale);
      const channels = [r!, g!, b!, Number(value.a ?? 1)] as const;
      return channels.every(Number.isFinite) ? formatColor(channels) : value;
    }
    // A colour with an opacity of its own, in percent.
    if (Object.keys(value).sort().join() === 'color,opacity')
      return `rgba(${String(inner(value.color))}, ${String(inner(value.opacity))} / 100)`;
    if (Object.keys(value).sort().join() === 'type,value') return inner(value.value);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  }

  const ids = new Set(Array.from(paths.values(), idFor));
  /** Some exporters write an alias as DTCG does. Other braces are only text. */
  function textOf(text: string): unknown {
    const target = /^\{([^{}]+)\}$/.exec(text)?.[1]?.replaceAll('/', '.');
    return target !== undefined && ids.has(target) ? `{${target}}` : verbatim(text);
  }

  function definitionOf(variable: Variable, mode: string, value: unknown): Definition {
    const { file, node } = variable;
    const path = paths.get(variable)!;
    const type = String(node.resolvedType ?? node.type).toLowerCase();
    const token = {
      file,
      path,
      id: idFor(path),
      type: TYPES.get(type) ?? type,
      node: {
        description: node.description,
        $deprecated: node.deletedButReferenced,
        $extensions: { 'com.figma.scopes': node.scopes },
      },
    };
    documents.step(token, 0);
    try {
      if (value === undefined) throw new Unusable(`it has no value in the mode ${show(mode)}.`);
      return { ...token, value: standardValue(converted(value, variable, mode)) };
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      return { ...token, value: null, fault: error.message };
    }
  }

  const extensions = collections.filter(({ node }) => node.isExtension);
  return collections.flatMap((collection): Collection[] => {
    const own = variables.filter((variable) => variable.collection === collection);
    if (own.length === 0) {
      if (extensions.includes(collection) && !collections.includes(rootOf(collection)!))
        documents.warn(
          { file: files[0]!.file, id: collection.name },
          'left out: the collection that it extends is not in the export.',
        );
      return [];
    }
    const modes = collection.modes.size > 0 ? [...collection.modes.values()] : ['default'];
    const contexts = new Map(
      modes.map((mode) => {
        // A variable that lacks a value in some modes is reported with all such tokens, later.
        const given = own.filter(({ values }) => values.has(mode) || values.size === 0);
        return [mode, tokenSetOf(given.map((v) => definitionOf(v, mode, v.values.get(mode))))];
      }),
    );
    for (const extension of extensions.filter((each) => rootOf(each) === collection)) {
      for (const [id, mode] of extension.modes) {
        const tokens = own.map((v) => definitionOf(v, mode, inherited(v, extension, id)));
        contexts.set(`${extension.name}/${mode}`, tokenSetOf(tokens));
      }
    }
    if (contexts.size === 1) return [{ contexts }];
    const initial = collection.modes.get(String(collection.node.defaultModeId));
    return [{ name: collection.name, contexts, default: initial ?? modes[0] }];
  });

  function parentOf({ node }: VariableCollection): VariableCollection | undefined {
    return collections.find((each) => each.node.id === node.parentVariableCollectionId);
  }

  /** The collection and those that it extends, nearest first. */
  function lineOf(collection: VariableCollection): VariableCollection[] {
    const line = new Set([collection]);
    for (const each of line) if (each.node.isExtension) line.add(parentOf(each) ?? each);
    return [...line];
  }

  function rootOf(collection: VariableCollection): VariableCollection | undefined {
    return lineOf(collection).find(({ node }) => !node.isExtension);
  }

  /** The value in a mode of an extended collection: the nearest override, or else the original. */
  function inherited(variable: Variable, extension: VariableCollection, modeId: string): unknown {
    for (const { node } of lineOf(extension).slice(0, -1)) {
      const overrides = isRecord(node.variableOverrides) ? node.variableOverrides : {};
      const byMode = overrides[String(variable.node.id)];
      if (isRecord(byMode) && byMode[modeId] != null) return byMode[modeId];
      modeId = String(itemsOf(node.modes).find((mode) => mode.modeId === modeId)?.parentModeId);
    }
    return variable.values.get(variable.collection.modes.get(modeId)!);
  }
}

function isAlias(value: unknown): boolean {
  if (!isRecord(value)) return false;
  return (
    /^(?:variable_)?alias$/i.test(String(value.type)) || ('collection' in value && 'name' in value)
  );
}

type AliasFinder = (value: unknown) => Variable | undefined;

/** An alias has the id of its target, or the names of it and its collection. */
function aliasFinder(variables: readonly Variable[]): AliasFinder {
  const known = new Map<unknown, Variable>();
  for (const variable of variables) {
    const { node, collection, name } = variable;
    for (const key of [node.id, node.key, `${collection.name}\0${name}`])
      if (key !== undefined) known.set(key, variable);
  }
  return (value) => {
    if (!isRecord(value) || !isAlias(value)) return undefined;
    // In another file, the id of a library's variable holds its key: `VariableID:<key>/1:2`.
    const key = /:(\w+)\//.exec(String(value.id))?.[1];
    const named = `${String(value.collection)}\0${String(value.name)}`;
    return known.get(value.id) ?? known.get(key) ?? known.get(named);
  };
}

/**
 * Each variable's path. Where two have one name, it goes to the one that a design would use, and
 * the other gets the name of its collection in front.
 */
function uniquePaths(
  variables: readonly Variable[],
  targetOf: AliasFinder,
  warn: Warn,
): Map<Variable, string[]> {
  const beneath = new Set(
    variables.flatMap(({ name, values }) =>
      Array.from(values.values(), targetOf).filter((target) => target?.name === name),
    ),
  );
  const rank = (variable: Variable): number =>
    Number(Boolean(variable.node.remote || variable.node.deletedButReferenced)) * 2 +
    Number(beneath.has(variable));
  const taken = new Set<string>();
  const paths = new Map<Variable, string[]>();
  for (const variable of variables.toSorted((a, b) => rank(a) - rank(b))) {
    const own = pathOf(variable.name);
    let path = own;
    for (let count = 1; taken.has(idFor(path)); count++)
      path = [...pathOf(variable.collection.name + (count > 1 ? count : '')), ...own];
    if (path !== own)
      warn(
        { file: variable.file, id: idOf(own) },
        `two variables have this name, so one is ${idOf(path)}.`,
      );
    taken.add(idFor(path));
    paths.set(variable, path);
  }
  return paths;
}

/** Figma's channels go up to 1, but some plugins write them from 0 to 255. */
function hasByteChannel(json: unknown): boolean {
  if (typeof json !== 'object' || json === null) return false;
  if (!isRecord(json) || typeof json.r !== 'number')
    return Object.values(json).some(hasByteChannel);
  return [json.r, json.g, json.b].some((channel) => Number(channel) >= 2);
}
