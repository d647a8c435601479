import { tokenStyle } from 'mixcss/runtime';
import * as styles from './findings.css.ts';
import type { Contrast } from './sandbox/protocol.ts';

/** What the contrast check says of the code, in every theme and state and not only the one shown. */
export function Findings({ contrast: { summary, findings } }: { readonly contrast: Contrast }) {
  return (
    // A list of findings scrolls, so the keyboard has to reach it.
    <div
      role="group"
      aria-label="Contrast"
      tabIndex={findings.length > 0 ? 0 : undefined}
      className={styles.panel}
    >
      <p aria-live="polite">
        <b>Contrast:</b> {summary}
      </p>
      {findings.length > 0 && (
        <ul className={styles.list}>
          {findings.map(({ line, message, colors }, index) => (
            <li key={index} className={styles.finding}>
              {colors && (
                <span
                  className={styles.swatch}
                  style={tokenStyle([styles.$ink, colors[0]], [styles.$paper, colors[1]])}
                />
              )}
              <span>
                {line !== undefined && <b>Line {line}: </b>}
                {message}
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
