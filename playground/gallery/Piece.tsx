import { useState, type ReactNode } from 'react';
import { Code } from '../code/Code.tsx';
import look from '../site/look.css.ts?raw';
import * as styles from './piece.css.ts';

export interface PieceProps {
  /** The section has this id, and its stage has `<id>-stage`. */
  readonly id: string;
  readonly title: string;
  readonly about: ReactNode;
  /** The text of its files, by name. */
  readonly sources: Readonly<Record<string, string>>;
  readonly demo: ReactNode;
}

/** A live demonstration beside the files that it is built from. */
export function Piece({ id, title, about, sources, demo }: PieceProps) {
  const usesLook = Object.values(sources).some((text) => text.includes('/look.css.ts'));
  const files: typeof sources = usesLook ? { ...sources, 'look.css.ts': look } : sources;
  const names = Object.keys(files);
  const [shown, show] = useState(names[0]!);
  return (
    <section id={id} aria-labelledby={`${id}-title`} className={styles.piece}>
      <h2 id={`${id}-title`} className={styles.title}>
        {title}
      </h2>
      <p className={styles.about}>{about}</p>
      <div className={styles.split}>
        <div id={`${id}-stage`} className={styles.stage}>
          {demo}
        </div>
        <div className={styles.source}>
          <div className={styles.files}>
            {names.map((name) => (
              <button
                key={name}
                type="button"
                className={styles.file}
                aria-pressed={name === shown}
                onClick={() => show(name)}
              >
                {name}
              </button>
            ))}
          </div>
          <Code key={shown} language="tsx" label={`Source of ${shown}`} code={files[shown]!} />
        </div>
      </div>
    </section>
  );
}
