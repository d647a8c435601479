import { Scope, useToken } from 'mixcss/react';
import { useId, useLayoutEffect, useRef, useState } from 'react';
import { contrastOf, hexOf, type Contrast } from './colors.ts';
import * as styles from './sheet.css.ts';
import type { SHEETS } from './sheets.css.ts';

type Props = (typeof SHEETS)[number];
type Entry = Props['groups'][keyof Props['groups']][number];

function describe(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return hexOf(value);
  // A radius of Infinity compiles to a huge length.
  if (typeof value === 'number') return value > 1000 ? 'Fully round' : `${value} px`;
  const { fontFamily, fontSize, fontWeight } = value as Record<string, string>;
  return `${fontFamily?.split(',')[0]?.replaceAll('"', '')} ${fontSize} px, ${fontWeight}`;
}

function TokenRow({ name, token, sample, text }: Entry & { text: string }) {
  const row = useRef<HTMLLIElement>(null);
  const value = useToken<unknown>(token, row);
  return (
    <li ref={row} className={styles.row}>
      <div className={sample}>{text}</div>
      <div className={styles.words}>
        <span className={styles.name}>{name}</span>{' '}
        <span className={styles.value}>{describe(value)}</span>
      </div>
    </li>
  );
}

function PairRow({ text, background, sample }: Props['pairs'][number]) {
  const element = useRef<HTMLDivElement>(null);
  const [contrast, setContrast] = useState<Contrast>();
  useLayoutEffect(() => setContrast(contrastOf(element.current!)), []);
  const suitsAllText = contrast?.level.startsWith('AA');
  return (
    <li className={styles.row}>
      <div ref={element} className={sample}>
        Aa
      </div>
      <div className={styles.words}>
        <span className={styles.name}>{text}</span>{' '}
        <span className={styles.value}>on {background}</span>
      </div>
      <div className={styles.verdict}>
        <span className={styles.name}>{contrast?.ratio}</span>{' '}
        <span className={suitsAllText ? styles.passes : styles.limited}>{contrast?.level}</span>
      </div>
    </li>
  );
}

/** One theme's tokens, shown inside that theme. */
export function Sheet({ title, theme, brightness, groups, pairs }: Props) {
  const id = useId();
  return (
    <Scope
      as="section"
      theme={theme}
      brightness={brightness}
      className={styles.sheet}
      aria-labelledby={id}
    >
      <h2 id={id} className={styles.title}>
        {title}
      </h2>
      {Object.entries(groups)
        .filter(([, entries]) => entries.length > 0)
        .map(([group, entries]) => (
          <div key={group}>
            <h3 className={styles.heading}>{group}</h3>
            <ul className={styles.grid}>
              {entries.map((entry) => (
                <TokenRow key={entry.name} {...entry} text={group === 'Text styles' ? 'Ag' : ''} />
              ))}
            </ul>
          </div>
        ))}
      <div>
        <h3 className={styles.heading}>Contrast</h3>
        <ul className={styles.list}>
          {pairs.map((pair) => (
            <PairRow key={pair.text + pair.background} {...pair} />
          ))}
        </ul>
      </div>
    </Scope>
  );
}
