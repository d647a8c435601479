import { useEffect, useMemo, useState } from 'react';
import { Code } from '../code/Code.tsx';
import { useAppearance } from '../site/use-appearance.ts';
import { Icon } from '../site/Icon.tsx';
import { CodeEditor } from './CodeEditor.tsx';
import * as styles from './editor.css.ts';
import { Findings } from './Findings.tsx';
import { PRESETS } from './presets.ts';
import { Preview } from './Preview.tsx';
import type { Compiled } from './sandbox/protocol.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import { Switches } from './Switches.tsx';
import { useCompiler, type Problem } from './use-compiler.ts';
import { useSession } from './use-session.ts';

function describe({ code, range, message }: Problem): string {
  return range ? `Line ${code.slice(0, range.from).split('\n').length}: ${message}` : message;
}

function summarize(compiled: Compiled | undefined): string {
  if (!compiled) return 'Starting the compiler…';
  if (compiled.specimens.length > 0) return 'No errors. Ctrl+Space lists the names you can use.';
  return 'Nothing to show yet. Export a style, or write a chain on its own.';
}

/** The live editor: code on one side, and its elements and CSS on the other. */
export function Editor() {
  const session = useSession();
  const { code, draft, notice } = session;
  const site = useAppearance();
  const [sandbox, setSandbox] = useState<Sandbox>();
  const { compiled, problem } = useCompiler(sandbox, code);

  const view = useMemo(() => {
    const { theme = site.theme, brightness = site.brightness } = session.view;
    return { ...session.view, theme, brightness };
  }, [session.view, site.theme, site.brightness]);
  useEffect(() => sandbox?.show(view), [sandbox, view]);

  const examples =
    draft === undefined ? PRESETS : [...PRESETS, { name: 'Your draft', code: draft }];
  const css = compiled?.css ?? '';
  return (
    <>
      <div className={styles.toolbar}>
        <div role="group" aria-label="Examples" className={styles.examples}>
          {examples.map((example) => (
            <button
              key={example.name}
              type="button"
              className={styles.example}
              aria-pressed={example.code === code}
              onClick={() => session.open(example.code)}
            >
              {example.name}
            </button>
          ))}
        </div>
        <p role="status" className={styles.notice}>
          {!notice?.isError && notice?.text}
        </p>
        <button type="button" className={styles.share} onClick={() => session.share(view)}>
          <Icon name="link" /> Share
        </button>
      </div>
      {notice?.isError && (
        <p role="alert" className={styles.alert}>
          {notice.text}
        </p>
      )}

      <div className={styles.workbench}>
        <section aria-label="Code" className={styles.codePanel}>
          <h2 className={styles.panelTitle}>style.css.ts</h2>
          <CodeEditor
            opened={session.opened}
            problem={problem}
            sandbox={sandbox}
            onEdit={session.edit}
          />
          {compiled && <Findings contrast={compiled.contrast} />}
          <p role="status" className={problem ? styles.problem : styles.status}>
            {problem ? describe(problem) : summarize(compiled)}
          </p>
        </section>
        <section aria-label="Result" className={styles.panel}>
          <Preview width={view.width} onReady={setSandbox} />
          <Switches view={view} onChange={session.changeView} />
        </section>
        <section aria-label="CSS" className={styles.cssPanel}>
          <h2 className={styles.panelTitle}>
            style.css
            <span className={styles.size}>
              {problem && css
                ? 'from the last code that compiled'
                : `${new Blob([css]).size} bytes, not minified`}
            </span>
          </h2>
          <Code language="css" label="Compiled CSS" code={css} />
        </section>
      </div>
    </>
  );
}
