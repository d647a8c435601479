import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import type { Documents } from './documents.ts';
import { ENDINGS } from './syntax/index.ts';
import { isZip, unzip } from './syntax/zip.ts';

/** A file of the import. */
export interface InputFile {
  readonly file: string;
  /** Its path below the folder that all the inputs share, which may name a mode. */
  readonly label: string;
  /** The folder or zip that it was found in. A file that the user named has none. */
  readonly foundIn: string | undefined;
}

const NOT_TOKENS =
  /^(?:\.|node_modules$|__MACOSX$|package(?:-lock)?\.json$|pnpm-\w+\.yaml$|[jt]sconfig\b)/;
/** Such a file is clearly not meant for the importer, so the summary does not list it. */
const BESIDE_TOKENS = /\.(?:md|txt|png|jpe?g|svg|css\.m?[jt]s)$|(?:^|[\\/])licen[cs]e$/i;

const hasKnownEnding = (file: string): boolean => ENDINGS.has(extname(file).toLowerCase());

/** The files in a folder and below it, in name order. Links are followed once. */
export function filesIn(folder: string, seen = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder)
    .filter((name) => !NOT_TOKENS.test(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return isFolder(path) ? filesIn(path, seen) : path;
    });
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

async function filesInZip(zip: string, documents: Documents): Promise<string[]> {
  const isShown = (path: string): boolean =>
    !path.split('/').some((name) => name !== '.' && NOT_TOKENS.test(name));
  const wanted = (path: string): boolean => isShown(path) && hasKnownEnding(path);
  const files = await unzip(zip, documents.bytesOf(zip), wanted, documents.warn);
  const contents = [...files].flatMap(([path, bytes]) =>
    bytes ? [[join(zip, path), bytes] as const] : [],
  );
  documents.archives.set(zip, new Map(contents));
  const paths = [...files.keys()].filter(isShown);
  // Figma lists the modes of a collection in their own order, with the default first.
  if (!paths.every((path) => /^[^/]+\.tokens\.json$/.test(path))) paths.sort();
  return paths.map((path) => join(zip, path));
}

/** The files that the inputs stand for, in the order in which they apply. */
export async function listFiles(
  inputs: readonly string[],
  documents: Documents,
): Promise<InputFile[]> {
  const base = sharedFolder(inputs);
  const files: InputFile[] = [];
  const add = (file: string, foundIn?: string): void => {
    if (foundIn === undefined || hasKnownEnding(file))
      files.push({ file, label: relative(base, file).replaceAll(sep, '/'), foundIn });
    else if (!BESIDE_TOKENS.test(file)) documents.unread.set(file, 'not JSON, JSON5, YAML or CSS');
  };
  const addZip = async (zip: string): Promise<void> => {
    for (const file of await filesInZip(zip, documents)) add(file, zip);
  };
  for (const input of inputs.map((each) => join(each))) {
    if (isFolder(input)) {
      for (const file of filesIn(input))
        if (/\.zip$/i.test(file)) await addZip(file);
        else add(file, input);
    } else if (isZip(documents.bytesOf(input)) || /\.zip$/i.test(input)) await addZip(input);
    else add(input);
  }
  return files;
}

/** The innermost folder that is or holds every input. */
function sharedFolder(inputs: readonly string[]): string {
  const folders = inputs.map((input) =>
    resolve(isFolder(input) || /\.zip$/i.test(input) ? input : dirname(input)),
  );
  let shared = folders[0]!;
  const holdsAll = (): boolean =>
    folders.every((folder) => relative(shared, folder).split(sep)[0] !== '..');
  while (!holdsAll()) shared = dirname(shared);
  return shared;
}
