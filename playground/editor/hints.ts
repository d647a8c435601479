import { syntaxTree } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip, showPanel, type EditorView, type Panel } from '@codemirror/view';
import type { SyntaxNode } from '../code/languages.ts';
import generated from './hints.json';
import { pathOf, type MembersOf } from './paths.ts';
import type { Member } from './sandbox/protocol.ts';

/** Signatures and doc comments, which `npm run reference` writes. */
const HINTS = new Map<string, readonly string[]>(Object.entries(generated));

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** The signature and the doc comment of a name, if the reference has it. */
export function hintElement(member: Member | undefined): HTMLElement | null {
  const key = member?.keys.find((it) => HINTS.has(it));
  if (!key) return null;
  const [signature = '', own] = HINTS.get(key)!;
  // A name such as `Colors.blue` has no comment, and its owner's explains it.
  const doc = own || HINTS.get(key.split('.')[0]!)?.[1] || '';
  const text = doc.split('`').map((part, index) => (index % 2 ? element('code', part) : part));
  return Object.assign(element('div', element('code', signature), ...text), { className: 'hint' });
}

/** The hint for an expression that ends in a name, such as `$box.color`. */
async function hintOf(state: EditorState, node: SyntaxNode | null, membersOf: MembersOf) {
  const path = pathOf(state, node);
  const name = path?.at(-1);
  if (!path || !name) return null;
  return hintElement((await membersOf(path.slice(0, -1))).find(({ label }) => label === name));
}

/** What is called by the innermost call that has the cursor among its arguments. */
function calleeAtCursor(state: EditorState): SyntaxNode | null {
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(state.selection.main.head);
  while (node && node.name !== 'ArgList') node = node.parent;
  return node?.parent?.firstChild ?? null;
}

/** A strip under the code, which needs no mouse and covers nothing. */
function callPanel(view: EditorView, membersOf: MembersOf): Panel {
  const dom = element('div');
  return {
    dom,
    async update({ state, selectionSet, docChanged }) {
      if (!selectionSet && !docChanged) return;
      const hint = await hintOf(state, calleeAtCursor(state), membersOf);
      const isCurrent = view.state.doc === state.doc && view.state.selection.eq(state.selection);
      if (!isCurrent) return;
      const height = dom.offsetHeight;
      dom.replaceChildren(hint ?? '');
      // It may have grown over the line with the cursor.
      if (dom.offsetHeight > height) view.dispatch({ scrollIntoView: true });
    },
  };
}

/** Shows a signature and a doc comment for the name under the pointer, and for the open call. */
export function hints(membersOf: MembersOf): Extension {
  return [
    showPanel.of((view) => callPanel(view, membersOf)),
    hoverTooltip(async ({ state }, position, side) => {
      const name = syntaxTree(state).resolveInner(position, side);
      const node = name.name === 'PropertyName' ? name.parent : name;
      const isName = /^(?:Property|Variable)Name$/.test(name.name);
      const dom = isName && (await hintOf(state, node, membersOf));
      return dom ? { pos: name.from, end: name.to, create: () => ({ dom }) } : null;
    }),
  ];
}
