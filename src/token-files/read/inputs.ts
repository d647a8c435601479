import { basename, dirname, sep } from 'node:path';
import { isRecord } from '../../core/values/arguments.ts';
import { failure, LIMITS } from '../problems.ts';
import type { Documents, LocatedJson } from './documents.ts';
import { isFigmaExport } from './figma/exports.ts';
import { withModeGroups } from './figma/mode-groups.ts';
import { isFigmaTrees, readFigmaTrees } from './figma/trees.ts';
import { readFigmaVariables } from './figma/variables.ts';
import { filesIn, listFiles, type InputFile } from './files.ts';
import { withInlineModes } from './inline-modes.ts';
import { readLooseFiles } from './loose-files.ts';
import { isMaterialTheme, readMaterialTheme } from './material.ts';
import { readResolver } from './resolver.ts';
import { filesOfSets, hasStudioIndex, readStudioFile, readStudioFolder } from './studio.ts';
import { Stylesheet } from './syntax/css.ts';
import { hasDataEnding } from './syntax/index.ts';
import { extensionOf, type Collection } from './token-set.ts';

type Source = InputFile & LocatedJson;

const STUDIO_INDEX = /^\$(?:themes|metadata)\.\w+$/;

const isResolver = ({ json }: LocatedJson): boolean => isRecord(json) && 'resolutionOrder' in json;

/** Tells the formats apart, and gives the collections of all inputs, weakest first. */
export async function readInputs(
  inputs: readonly string[],
  documents: Documents,
): Promise<Collection[]> {
  const files = await listFiles(inputs, documents);
  const all = files.map((each): Source => ({ ...each, ...documents.read(each.file) }));
  const sources = besideNoResolver(all);
  const sheets = sources.filter(({ json }) => json instanceof Stylesheet);
  const data = sources.filter(({ json }) => !(json instanceof Stylesheet));

  const collections = withUniqueNames(readData(data, documents));
  if (sheets.length > 0) {
    const { readStylesheets } = await import('./css/index.ts');
    const fromCss = readStylesheets(sheets, documents);
    // A stylesheet in a folder was often made from the files beside it, so they win.
    const isFirst = sheets[0] === sources[0] || sheets[0]!.foundIn !== undefined;
    // The other files name their modifiers first, so a stylesheet renames none.
    const named = withUniqueNames([...collections, ...fromCss]).slice(collections.length);
    collections.splice(isFirst ? 0 : collections.length, 0, ...named);
  }
  for (const source of all) {
    if (!sources.includes(source) && !documents.included.has(source.file))
      documents.unread.set(source.file, 'not in the resolver');
  }

  const modifiers = collections.filter(({ name }) => name !== undefined);
  if (modifiers.reduce((sum, { contexts }) => sum + contexts.size, 0) > LIMITS.contexts)
    throw failure(
      { file: inputs.join(', ') },
      `has more than the limit of ${LIMITS.contexts} contexts.`,
    );
  return collections;
}

/** A resolver in a folder or a zip stands for all of it. */
function besideNoResolver(sources: readonly Source[]): Source[] {
  const resolvers = sources.filter((source) => source.foundIn !== undefined && isResolver(source));
  return sources.filter((source) => {
    const own = resolvers.filter(({ foundIn }) => foundIn === source.foundIn);
    if (own.length > 1) {
      const names = own.map(({ label }) => label).join(', ');
      const file = source.foundIn!;
      throw failure({ file }, `holds several resolvers (${names}). Name the one to use.`);
    }
    return own.length === 0 || own[0] === source;
  });
}

/** The collections of the files that are not CSS. */
function readData(sources: readonly Source[], documents: Documents): Collection[] {
  const figma = sources.filter(isFigmaExport);
  const studioFolders = new Set<string>();

  /** What a file gives if its format says where its tokens go. */
  function placed(source: Source): Collection[] | undefined {
    if (isResolver(source)) return readResolver(source, documents);
    if (STUDIO_INDEX.test(basename(source.file))) {
      const folder = dirname(source.file);
      if (studioFolders.has(folder)) return [];
      studioFolders.add(folder);
      const files =
        source.foundIn === undefined
          ? filesIn(folder)
          : sources
              .map(({ file }) => file)
              .filter((f) => folder === '.' || f.startsWith(folder + sep));
      return readStudioFolder(folder, files.filter(hasDataEnding), documents);
    }
    if (hasStudioIndex(source)) return readStudioFile(source, documents);
    if (figma.includes(source))
      return source === figma[0] ? readFigmaVariables(figma, documents) : [];
    if (isFigmaTrees(source)) return readFigmaTrees(source, documents);
    return isMaterialTheme(source) ? readMaterialTheme(source, documents) : undefined;
  }

  const known = new Map(sources.map((source) => [source, placed(source)]));
  // A file that a resolver or a Tokens Studio index brings in is not read a second time.
  const isLoose = (source: Source): boolean =>
    !known.get(source) && !documents.included.has(source.file);
  for (const source of filesOfSets(sources.filter(isLoose)))
    known.set(source, readStudioFile(source, documents));

  const collections: Collection[] = [];
  let loose: Source[] = [];
  const flush = (): void => {
    const files = loose.map((each) => ({ ...each, isListed: each.foundIn === undefined }));
    for (const { json } of files) documents.formats.add(formatOf(json));
    collections.push(...readLooseFiles(files, documents));
    loose = [];
  };
  const waiting = new Set(sources.filter(isLoose));
  for (const source of sources) {
    if (known.get(source)?.length) {
      flush();
      collections.push(...known.get(source)!);
    } else if (waiting.has(source)) {
      // In a folder, a file of another format must not part a light file from a dark one.
      const { foundIn } = source;
      const next =
        foundIn === undefined ? [source] : [...waiting].filter((each) => each.foundIn === foundIn);
      for (const each of next) waiting.delete(each);
      loose.push(...next);
    }
  }
  flush();
  return withInlineModes(collections, documents.warn).flatMap(withModeGroups);
}

function formatOf(json: unknown): string {
  if (extensionOf(json, 'com.figma.modeName') !== undefined) return 'Figma variables';
  return JSON.stringify(json).includes('"$value":') ? 'DTCG' : 'Style Dictionary';
}

function withUniqueNames(collections: readonly Collection[]): Collection[] {
  const taken = new Set<string>();
  return collections.map((collection) => {
    if (collection.name === undefined) return collection;
    let { name } = collection;
    for (let count = 2; taken.has(name); count++) name = `${collection.name}${count}`;
    taken.add(name);
    return { ...collection, name };
  });
}
