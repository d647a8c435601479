import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isRecord } from '../../core/values/arguments.ts';
import type { Documents, LocatedJson } from './documents.ts';
import type { Collection } from './token-set.ts';
import { readLooseFiles, type LooseFile } from './loose-files.ts';
import { failure, LIMITS } from '../problems.ts';
import { readResolver } from './resolver.ts';
import { isStudioFile, readStudioFile, readStudioFolder } from './studio.ts';

const TOKEN_FILE = /\.(?:jsonc?|tokens)$/i;
const NOT_TOKENS = /^(?:\.|node_modules$|package(?:-lock)?\.json$|[jt]sconfig\b)/;
const STUDIO_INDEX = /^\$(?:themes|metadata)\.json$/;

const isResolver = ({ json }: LocatedJson): boolean => isRecord(json) && 'resolutionOrder' in json;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_TOKENS.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : TOKEN_FILE.test(entry.name) ? [path] : [];
    });
}

/** Tells the formats apart, and gives the collections of all inputs, weakest first. */
export function readInputs(inputs: readonly string[], documents: Documents): Collection[] {
  const files = inputs.flatMap((input): LooseFile[] => {
    if (!statSync(input, { throwIfNoEntry: false })?.isDirectory())
      return [{ ...documents.read(join(input)), label: input, isListed: true }];
    const found = filesIn(input).map((file) => ({
      ...documents.read(file),
      label: relative(input, file),
      isListed: false,
    }));
    const resolvers = found.filter(isResolver);
    if (resolvers.length > 1) {
      const names = resolvers.map(({ label }) => label).join(', ');
      throw failure({ file: input }, `holds several resolvers (${names}). Name the one to use.`);
    }
    return resolvers.length > 0 ? resolvers : found;
  });

  // A file that a resolver or a Tokens Studio index brings in is not read a second time.
  const indexed = new Map<LooseFile, Collection[]>();
  const studioFolders = new Set<string>();
  for (const source of files) {
    const folder = dirname(source.file);
    if (isResolver(source)) indexed.set(source, readResolver(source, documents));
    else if (STUDIO_INDEX.test(basename(source.file))) {
      indexed.set(
        source,
        studioFolders.has(folder) ? [] : readStudioFolder(folder, filesIn(folder), documents),
      );
      studioFolders.add(folder);
    } else if (isStudioFile(source)) indexed.set(source, readStudioFile(source, documents));
  }
  const collections: Collection[] = [];
  let loose: LooseFile[] = [];
  const flush = (): void => {
    collections.push(...readLooseFiles(loose, documents));
    loose = [];
  };
  for (const source of files) {
    if (indexed.has(source)) {
      flush();
      collections.push(...indexed.get(source)!);
    } else if (!documents.included.has(source.file)) loose.push(source);
  }
  flush();

  const modifiers = collections.filter(({ name }) => name !== undefined);
  if (modifiers.reduce((sum, { contexts }) => sum + contexts.size, 0) > LIMITS.contexts)
    throw failure(
      { file: inputs.join(', ') },
      `has more than the limit of ${LIMITS.contexts} contexts.`,
    );
  return withUniqueNames(collections);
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
