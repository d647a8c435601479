import { createThemeController } from 'mixcss/runtime';
import { button, card, figure, warning } from './styles.css';
// The reset may come last: its selectors weigh less than mixcss's.
import 'modern-normalize';
import './tailwind.css';

const stat = (label: string, value: number, change: string, extra = '') => `
  <section class="${card} ${extra}">
    <h2 class="text-sm text-stone-600 dark:text-stone-400">${label}</h2>
    <p class="${figure}">${value}</p>
    <span class="rounded-full bg-brand/10 px-2 text-sm text-brand">${change}</span>
  </section>`;

// Utilities add to a mixcss class. To replace what it sets, a utility needs `!`.
document.querySelector('#app')!.innerHTML = `
  <header class="flex items-center justify-between">
    <h1 class="text-2xl font-bold">Orders this week</h1>
    <button class="${button} shadow-sm">Switch brightness</button>
  </header>
  <main class="grid gap-4 sm:grid-cols-3">
    ${stat('Placed', 128, '12 more')}
    ${stat('Shipped', 97, '5 more')}
    ${stat('Late', 4, '3 more', `${warning} border-brand!`)}
  </main>`;

const appearance = createThemeController();
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

document.querySelector('button')!.addEventListener('click', () => {
  const { brightness } = appearance.get();
  const isDark = brightness === 'system' ? systemIsDark.matches : brightness === 'dark';
  appearance.set({ brightness: isDark ? 'light' : 'dark' });
});
