import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { localCompletionSource, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Transaction, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import { syntax } from '../code/code.css.ts';
import { highlighterOf } from '../code/languages.ts';
import { host } from './code-editor.css.ts';
import { complete } from './completion.ts';
import { hints } from './hints.ts';
import type { Path } from './sandbox/protocol.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import type { Problem } from './use-compiler.ts';

/** Tab takes a completion and otherwise moves the focus on, so the keyboard is never trapped. */
const EDITING: Extension = [
  typescriptLanguage,
  syntaxHighlighting(highlighterOf(syntax)),
  lineNumbers(),
  highlightActiveLine(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([
    // For an instant after the list opens it accepts nothing, and Tab would leave the editor.
    {
      key: 'Tab',
      run: (view) => acceptCompletion(view) || selectedCompletion(view.state) !== null,
    },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
  EditorView.contentAttributes.of({ 'aria-label': 'Style code', tabindex: '0' }),
];

interface Props {
  /** Each new object replaces the text. The text itself is no prop, as React can lag behind typing. */
  readonly opened: { readonly code: string };
  readonly problem: Problem | undefined;
  readonly sandbox: Sandbox | undefined;
  /** Called for the user's own edits, and not for `opened`. */
  readonly onEdit: (code: string) => void;
}

/** CodeMirror, with the engine's completions, signatures and errors. */
export function CodeEditor({ opened, problem, sandbox, onEdit }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const edited = useEffectEvent(onEdit);
  const membersOf = useEffectEvent(async (path: Path) => (await sandbox?.members(path)) ?? []);
  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current!,
        doc: opened.code,
        extensions: [
          EDITING,
          hints((path) => membersOf(path)),
          autocompletion({
            icons: false,
            override: [
              (context) => complete(context, (path) => membersOf(path)),
              (context) =>
                context.matchBefore(/\.[\w$]*/) ? null : localCompletionSource(context),
            ],
          }),
          EditorView.updateListener.of(({ state, transactions }) => {
            const byUser = transactions.some(
              (it) => it.docChanged && !it.annotation(Transaction.remote),
            );
            if (byUser) edited(state.doc.toString());
          }),
        ],
      }),
  );

  useEffect(() => {
    const view = (editor.current = create());
    return () => view.destroy();
  }, []);

  useEffect(() => {
    const view = editor.current!;
    if (view.state.doc.toString() === opened.code) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: opened.code },
      selection: { anchor: 0 },
      scrollIntoView: true,
      // One step of its own, so that undo brings back what it replaced.
      annotations: [Transaction.remote.of(true), isolateHistory.of('full')],
    });
  }, [opened]);

  useEffect(() => {
    const view = editor.current!;
    const { range, message = '', code: failed } = problem ?? {};
    const isCurrent = range && failed === view.state.doc.toString();
    view.dispatch(
      setDiagnostics(view.state, isCurrent ? [{ ...range, message, severity: 'error' }] : []),
    );
  }, [problem]);

  return <div ref={parent} className={host} />;
}
