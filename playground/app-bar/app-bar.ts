import { darkPurple, lightBlue } from 'mixcss/themes';
import { element, icon } from '../markup.ts';
import * as styles from './app-bar.css.ts';

/** The top of a page: its title, and the button that switches the theme. */
export function appBar(title: string): Element {
  const bar = element(`
    <header class="${styles.bar}">
      <h1 class="${styles.heading}">${title}</h1>
      <button class="${styles.toggle}" type="button">${icon('contrast', 18)} Dark theme</button>
    </header>`);
  const toggle = bar.querySelector('button')!;

  const setDark = (dark: boolean): void => {
    document.documentElement.className = dark ? `${darkPurple} dark` : `${lightBlue} light`;
    toggle.ariaPressed = String(dark);
  };
  setDark(matchMedia('(prefers-color-scheme: dark)').matches);
  toggle.addEventListener('click', () => setDark(toggle.ariaPressed === 'false'));
  return bar;
}
