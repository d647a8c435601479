import { isRecord } from '../../core/values/arguments.ts';
import type { Documents, Source } from './documents.ts';
import {
  extensionOf,
  fixedStage,
  mergeLayers,
  readLayer,
  type Layer,
  type Stage,
} from './layer.ts';

/** A file that no resolver or index gives a place. */
export interface LooseFile extends Source {
  /** Its path as typed, or within the folder that was typed. */
  readonly label: string;
  /** Whether the user named it, and so chose its place in the order. */
  readonly isListed: boolean;
}

type Read = LooseFile & { readonly layer: Layer; readonly mode: string | undefined };

/** Figma writes the mode in the file. Elsewhere only light and dark can be told, from the path. */
function modeOf({ json, label }: LooseFile): string | undefined {
  const name = extensionOf(json, 'com.figma.modeName');
  if (typeof name === 'string') return name;
  return label
    .toLowerCase()
    .match(/(?<![a-z])(?:light|dark)(?![a-z])/g)
    ?.at(-1);
}

function isAlternative(a: Read, b: Read): boolean {
  if (a.mode === undefined || b.mode === undefined || a.mode === b.mode) return false;
  const common = [...a.layer.tokens.keys()].filter((id) => b.layer.tokens.has(id));
  return common.length * 2 > Math.min(a.layer.tokens.size, b.layer.tokens.size);
}

/** The stages of loose files: those that hold the same tokens in different modes make a modifier. */
export function readLooseFiles(files: readonly LooseFile[], documents: Documents): Stage[] {
  const all = files.map((file): Read => ({
    ...file,
    layer: readLayer([file], documents),
    mode: modeOf(file),
  }));
  const withMode = all.filter(({ mode }) => mode !== undefined);
  const grouped = new Set<Read>();
  const modifiers: { name: string; contexts: Map<string, Layer> }[] = [];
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
        mergeLayers(earlier ? [earlier, member.layer] : [member.layer]),
      );
    }
  }

  const plain = all.filter((file) => !grouped.has(file));
  warnOfClashes(plain, documents);
  const base = mergeLayers(plain.map(({ layer }) => layer));
  const theme = modifiers.find(({ name }) => name === 'theme');
  const contexts = theme?.contexts ?? new Map<string, Layer>();
  addInlineModes(base, contexts);
  if (!theme && contexts.size > 0) {
    const initial = [...contexts.keys()].some((name) => /^light$/i.test(name))
      ? []
      : [['default', mergeLayers([])] as const];
    modifiers.push({ name: 'theme', contexts: new Map([...initial, ...contexts]) });
  }
  return [fixedStage(base), ...modifiers];
}

function warnOfClashes(files: readonly Read[], { warn }: Documents): void {
  const seen: Layer['tokens'] = new Map();
  for (const { layer, isListed } of files) {
    for (const [id, token] of layer.tokens) {
      const earlier = seen.get(id);
      if (earlier && !isListed && JSON.stringify(earlier.value) !== JSON.stringify(token.value))
        warn(token, `replaces the value in ${earlier.file}. List the files to choose their order.`);
      seen.set(id, token);
    }
  }
}

/** Values by mode inside a token. Primer's build on files of their own, so they add no mode. */
function addInlineModes(base: Layer, contexts: Map<string, Layer>): void {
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
      if (!contexts.has(mode)) contexts.set(mode, mergeLayers([]));
      contexts.get(mode)!.tokens.set(id, { ...token, node, value: node.$value });
    }
  }
}
