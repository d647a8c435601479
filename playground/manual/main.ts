import './manual.css.ts';
import './prose.css.ts';
import { appearance, DARK, LIGHT } from '../site/appearance.ts';
import { startSearch } from './search-box.ts';

const toggle = document.querySelector<HTMLElement>('.site button')!;
const isDark = (): boolean => appearance.get().theme === DARK.theme;
const show = (): void => toggle.setAttribute('aria-pressed', String(isDark()));

toggle.hidden = false;
toggle.addEventListener('click', () => appearance.set(isDark() ? LIGHT : DARK));
appearance.subscribe(show);
show();

startSearch(document.querySelector('[role=search]')!);
