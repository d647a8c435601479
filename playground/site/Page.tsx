import type { ReactNode } from 'react';
import logo from '../icon.svg';
import * as styles from './page.css.ts';
import { PAGES } from './pages.ts';
import { ThemeToggle } from './ThemeToggle.tsx';

interface Props {
  readonly name: keyof typeof PAGES;
  readonly title: string;
  readonly lead: ReactNode;
  readonly children: ReactNode;
}

/** The frame of a page: the site's header, and a heading over the content. */
export function Page({ name, title, lead, children }: Props) {
  const layout = name === 'Editor' ? styles.workspace : styles.article;
  return (
    <>
      <header className="site">
        <div>
          <p>
            <img src={logo} alt="" width={28} height={28} /> mixcss
          </p>
          <nav aria-label="Pages">
            {Object.entries(PAGES).map(([label, href]) => (
              <a key={label} href={`./${href}`} aria-current={label === name ? 'page' : undefined}>
                {label}
              </a>
            ))}
          </nav>
          <ThemeToggle />
        </div>
      </header>
      <main className={layout.main}>
        <div className={layout.intro}>
          <h1 className={layout.title}>{title}</h1>
          <p className={styles.lead}>{lead}</p>
        </div>
        {children}
      </main>
    </>
  );
}
