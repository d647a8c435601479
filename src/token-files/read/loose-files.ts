import { replacesValueIn } from '../problems.ts';
import type { Documents, LocatedJson } from './documents.ts';
import {
  brightnessOfPath,
  namesDarkMode,
  clusters,
  holdSameTokens,
  overlap,
  variantOf,
} from './modes.ts';
import {
  extensionOf,
  fixedCollection,
  mergeTokenSets,
  readTokenSet,
  type TokenSet,
  type Collection,
} from './token-set.ts';
import { modifiersOf, variantsIn } from './variants.ts';

/** A file, or a set in one, that no resolver or theme gives a place. */
export interface LooseFile extends LocatedJson {
  /** Its path or name, which may say that it is light or dark. */
  readonly label: string;
  /** Whether the user chose its place in the order. */
  readonly isListed: boolean;
}

interface ReadFile extends LooseFile {
  readonly tokenSet: TokenSet;
  /** The mode that Figma wrote in the file, or else the brightness in its label. */
  readonly mode: string | undefined;
  readonly isFigma: boolean;
}

const merged = (files: readonly ReadFile[]): TokenSet =>
  mergeTokenSets(files.map(({ tokenSet }) => tokenSet));

function areAlternatives(a: ReadFile, b: ReadFile): boolean {
  if (a.mode === b.mode) return false;
  const [first, second] = [a.tokenSet.tokens, b.tokenSet.tokens];
  return a.isFigma || b.isFigma ? holdSameTokens(first, second) : overlap(first, second) > 0;
}

/** The collections of loose files: those that hold the same tokens in different modes make a modifier. */
export function readLooseFiles(
  files: readonly LooseFile[],
  documents: Documents,
  tokensOf = (file: LooseFile) => readTokenSet([file], documents),
): Collection[] {
  const read = files.map((file): ReadFile => {
    const name = extensionOf(file.json, 'com.figma.modeName');
    const isFigma = typeof name === 'string';
    const mode = isFigma ? name : brightnessOfPath(file.label);
    return { ...file, tokenSet: tokensOf(file), mode, isFigma };
  });
  const all = read.map((file) => ({ ...file, mode: file.mode ?? siblingMode(file, read) }));
  const unmarked = merged(all.filter(({ mode }) => mode === undefined));
  // A dark file needs no light twin if it replaces values of the files that name no mode.
  const isChoice = ([first, ...rest]: ReadFile[]): boolean =>
    rest.length > 0 ||
    (namesDarkMode(first!.isFigma ? first!.mode! : first!.label) &&
      overlap(first!.tokenSet.tokens, unmarked.tokens) > 0);
  const withMode = all.filter(({ mode }) => mode !== undefined);

  const modifiers: ReadFile[][] = [];
  const modesOf = (members: ReadFile[]): Set<string> => new Set(members.map(({ mode }) => mode!));
  const choices = clusters(withMode, areAlternatives).filter(isChoice);
  // Light and dark are one choice, however many files hold them.
  for (const members of [
    ...choices.filter(({ length }) => length > 1),
    ...choices.filter(({ length }) => length === 1),
  ]) {
    const same = modifiers.find(
      (each) =>
        [...each, ...members].every(({ isFigma }) => !isFigma) ||
        members.every(({ mode }) => modesOf(each).has(mode!)),
    );
    if (same) same.push(...members);
    else modifiers.push(members);
  }

  const grouped = new Set(modifiers.flat());
  const plain = all.filter((file) => !grouped.has(file));
  const variants = variantsIn(plain.filter(({ isListed }) => !isListed));
  const replaced = variants.flatMap(({ members }) => [...members.values()].slice(0, -1));
  const aside = new Set(replaced.flat());
  for (const each of [plain.filter((file) => !aside.has(file)), ...replaced])
    warnOfClashes(each, documents);
  const base = merged(plain);
  return [
    fixedCollection(base),
    ...modifiersOf(variants, base),
    ...modifiers.map((members) => {
      const modes = [...modesOf(members)];
      const contexts = modes.flatMap((mode) =>
        contextsOf(
          all.filter((file) => file.mode === mode && members.includes(file)),
          documents,
        ),
      );
      const isOverUnmarked = !members[0]!.isFigma && !modes.includes('light');
      if (modes.length === 1 || isOverUnmarked) contexts.unshift(['default', mergeTokenSets([])]);
      const name = modes.some((mode) => /^dark$/i.test(mode)) ? 'theme' : 'mode';
      return { name, contexts: new Map(contexts) };
    }),
  ];
}

/**
 * `sepia/color.json` is a mode too if it stands beside `dark/color.json`, and has no token that the
 * light or default file beside it lacks.
 */
function siblingMode(file: ReadFile, files: readonly ReadFile[]): string | undefined {
  const partsOf = ({ label }: ReadFile): string[] => label.split(/[/.]/);
  const own = partsOf(file);
  const { tokens } = file.tokenSet;
  /** Whether another file's path differs only in the part at `index`. */
  const isBeside = (other: ReadFile, index: number): boolean =>
    partsOf(other).length === own.length &&
    partsOf(other).every((part, at) => (part === own[at]) !== (at === index));
  for (const dark of files.filter(({ mode, isFigma }) => mode === 'dark' && !isFigma)) {
    const index = own.findIndex((part, at) => part !== partsOf(dark)[at]);
    if (!isBeside(dark, index) || variantOf(own[index]!) === '') continue;
    const replaces = (other: ReadFile): boolean =>
      isBeside(other, index) &&
      (other.mode === 'light' || (!file.isListed && /^default$/i.test(partsOf(other)[index]!))) &&
      overlap(tokens, other.tokenSet.tokens) === tokens.size;
    if (overlap(tokens, dark.tokenSet.tokens) > 0 && files.some(replaces)) return own[index];
  }
  return undefined;
}

/**
 * The contexts that the files of one mode make. Where they clash, as `dark.json` and
 * `dark.dimmed.json` do, the longer name is a context of its own that builds on the other.
 */
function contextsOf(files: readonly ReadFile[], documents: Documents): [string, TokenSet][] {
  const mode = files[0]!.mode!;
  const variants = new Map<string, ReadFile[]>();
  const clash = (a: ReadFile, b: ReadFile): boolean =>
    [a, b].every(({ isListed, isFigma }) => !isListed && !isFigma) &&
    holdSameTokens(a.tokenSet.tokens, b.tokenSet.tokens);
  const beneath = new Set<ReadFile>();
  for (const group of clusters(files, clash).filter(({ length }) => length > 1)) {
    const parts = group.map(({ label }) =>
      label
        .replace(/\.\w+$/, '')
        .split(/[/.]/)
        .map(variantOf),
    );
    const names = parts.map((own) =>
      own.filter((part) => part && !parts.every((each) => each.includes(part))).join('-'),
    );
    group.forEach((file, index) => {
      const name = names[index]!;
      if (name === '') return;
      variants.set(name, [...(variants.get(name) ?? []), file]);
      if (names.includes('') || index < group.length - 1) beneath.add(file);
    });
  }
  const own = files.filter((file) => !beneath.has(file));
  warnOfClashes(own, documents);
  return [
    [mode, merged([...beneath, ...own])],
    ...Array.from(variants, ([name, list]): [string, TokenSet] => [
      `${mode}-${name}`,
      merged([...own, ...list]),
    ]),
  ];
}

function warnOfClashes(files: readonly ReadFile[], { warn }: Documents): void {
  const seen: TokenSet['tokens'] = new Map();
  for (const { tokenSet, isListed } of files) {
    for (const [id, token] of tokenSet.tokens) {
      const earlier = seen.get(id);
      if (earlier && !isListed && JSON.stringify(earlier.value) !== JSON.stringify(token.value))
        warn(token, replacesValueIn(earlier.file));
      seen.set(id, token);
    }
  }
}
