import * as styles from './plans.css';
import { $brand, featured, theme } from './theme.css';

const plans = [
  { name: 'Sketch', price: 0, features: ['One project', 'Daily backups'] },
  { name: 'Studio', price: 12, features: ['Ten projects', 'Hourly backups'], isFeatured: true },
  { name: 'Works', price: 40, features: ['Any number of projects', 'Live backups'] },
];

const cards = plans.map(
  ({ name, price, features, isFeatured = false }) => `
    <section class="${styles.plan} ${styles.planMarker} ${isFeatured ? featured : ''}">
      <h2 class="${styles.name}">${name}</h2>
      <div class="${styles.price}">€${price}</div>
      ${features.map((feature) => `<div class="${styles.feature}">${feature}</div>`).join('')}
      <button class="${styles.button({ filled: isFeatured })}">Choose ${name}</button>
    </section>`,
);

const root = document.documentElement;
root.classList.add(theme);

document.querySelector('#app')!.innerHTML = `
  <h1>Plans</h1>
  <div class="${styles.plans}">${cards.join('')}</div>
  <p class="${styles.note}"><span class="${styles.live}"></span>All systems are running.</p>`;

// A token can be read in the browser too.
document.querySelector('meta[name=theme-color]')!.setAttribute('content', $brand.resolve(root)!);
