import { isRecord } from '../../core/values/arguments.ts';
import type { Documents, LocatedJson } from './documents.ts';
import {
  extensionOf,
  fixedCollection,
  mergeTokenSets,
  readTokenSet,
  type TokenSet,
  type Collection,
} from './token-set.ts';

/** A file that no resolver or Tokens Studio index lists. */
export interface LooseFile extends LocatedJson {
  /** Its path as typed, or within the folder that was typed. */
  readonly label: string;
  /** Whether the user named it, and so chose its place in the order. */
  readonly isListed: boolean;
}

type ReadFile = LooseFile & { readonly tokenSet: TokenSet; readonly mode: string | undefined };

/**
 * The mode that a file is for. Figma writes it in the file. For other files, only light and dark
 * are recognised, from the path.
 */
function modeOf({ json, label }: LooseFile): string | undefined {
  const name = extensionOf(json, 'com.figma.modeName');
  if (typeof name === 'string') return name;
  return label
    .toLowerCase()
    .match(/(?<![a-z])(?:light|dark)(?![a-z])/g)
    ?.at(-1);
}

function isAlternative(a: ReadFile, b: ReadFile): boolean {
  if (a.mode === undefined || b.mode === undefined || a.mode === b.mode) return false;
  const common = [...a.tokenSet.tokens.keys()].filter((id) => b.tokenSet.tokens.has(id));
  return common.length * 2 > Math.min(a.tokenSet.tokens.size, b.tokenSet.tokens.size);
}

/** The collections of loose files: those that hold the same tokens in different modes make a modifier. */
export function readLooseFiles(files: readonly LooseFile[], documents: Documents): Collection[] {
  const all = files.map((file): ReadFile => ({
    ...file,
    tokenSet: readTokenSet([file], documents),
    mode: modeOf(file),
  }));
  const withMode = all.filter(({ mode }) => mode !== undefined);
  const grouped = new Set<ReadFile>();
  const modifiers: { name: string; contexts: Map<string, TokenSet> }[] = [];
  for (const file of withMode) {
    const others = withMode.filter((other) => !grouped.has(other) && isAlternative(file, other));
    if (grouped.has(file) || others.length === 0) continue;
    const members = [file, ...others];
    const name = members.some(({ mode }) => /^dark$/i.test(mode!)) ? 'theme' : 'mode';
    // Light and dark are one choice, however many files hold them.
    let modifier = modifiers.find(
      (each) => each.name === name && members.every(({ mode }) => each.contexts.has(mode!)),
    );
    if (!modifier) modifiers.push((modifier = { name, contexts: new Map() }));
    for (const member of members) {
      grouped.add(member);
      const earlier = modifier.contexts.get(member.mode!);
      modifier.contexts.set(
        member.mode!,
        mergeTokenSets(earlier ? [earlier, member.tokenSet] : [member.tokenSet]),
      );
    }
  }

  const plain = all.filter((file) => !grouped.has(file));
  warnOfClashes(plain, documents);
  const base = mergeTokenSets(plain.map(({ tokenSet }) => tokenSet));
  const theme = modifiers.find(({ name }) => name === 'theme');
  const contexts = theme?.contexts ?? new Map<string, TokenSet>();
  addInlineModes(base, contexts);
  if (!theme && contexts.size > 0) {
    const initial = [...contexts.keys()].some((name) => /^light$/i.test(name))
      ? []
      : [['default', mergeTokenSets([])] as const];
    modifiers.push({ name: 'theme', contexts: new Map([...initial, ...contexts]) });
  }
  return [fixedCollection(base), ...modifiers];
}

function warnOfClashes(files: readonly ReadFile[], { warn }: Documents): void {
  const seen: TokenSet['tokens'] = new Map();
  for (const { tokenSet, isListed } of files) {
    for (const [id, token] of tokenSet.tokens) {
      const earlier = seen.get(id);
      if (earlier && !isListed && JSON.stringify(earlier.value) !== JSON.stringify(token.value))
        warn(token, `replaces the value in ${earlier.file}. List the files to choose their order.`);
      seen.set(id, token);
    }
  }
}

/**
 * Adds the values that a token lists by mode in its `$extensions`. Primer's overrides build on a
 * file for each mode, so they count only for modes that already exist.
 */
function addInlineModes(base: TokenSet, contexts: Map<string, TokenSet>): void {
  const entriesOf = (json: unknown): [string, unknown][] =>
    isRecord(json) ? Object.entries(json) : [];
  for (const [id, token] of base.tokens) {
    const primer = entriesOf(extensionOf(token.node, 'org.primer.overrides'));
    const modes = entriesOf(extensionOf(token.node, 'mode'));
    for (const [mode, value] of [...primer.filter(([name]) => contexts.has(name)), ...modes]) {
      const isNode =
        isRecord(value) && ('$value' in value || Object.keys(value).join() === 'alpha');
      const node: Record<string, unknown> = {
        ...token.node,
        ...(isNode ? value : { $value: value }),
      };
      if (!contexts.has(mode)) contexts.set(mode, mergeTokenSets([]));
      contexts.get(mode)!.tokens.set(id, { ...token, node, value: node.$value });
    }
  }
}
