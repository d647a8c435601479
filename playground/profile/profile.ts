import { element, icon } from '../markup.ts';
import * as styles from './profile.css.ts';

/** A profile screen that takes every colour, corner and font from the theme around it. */
export function profile(): Element {
  const screen = element(`
    <main class="${styles.screen}">
      <div class="${styles.picture}" role="img" aria-label="Profile picture">
        ${icon('person', 88)}
      </div>
      <hgroup class="${styles.names}">
        <h2 class="${styles.title}">Ada Lovelace</h2>
        <p class="${styles.subtitle}">Mathematician · London, 1815–1852</p>
      </hgroup>
      <p class="${styles.description}">
        She published a program for the Analytical Engine in 1843, and saw that such a machine
        could work on more than numbers.
      </p>
      <div class="${styles.warm}">
        <figure class="${styles.quote}">
          <blockquote class="${styles.quoteText}">
            “The Analytical Engine weaves algebraical patterns just as the Jacquard-loom weaves
            flowers and leaves.”
          </blockquote>
          <figcaption class="${styles.quoteSource}">Note A, 1843</figcaption>
        </figure>
      </div>
      <div class="${styles.spacer}"></div>
      <button class="${styles.button}" type="button">Add to favourites</button>
    </main>`);

  const button = screen.querySelector('button')!;
  let isFavourite = false;
  button.addEventListener('click', () => {
    isFavourite = !isFavourite;
    button.textContent = isFavourite ? 'Remove from favourites' : 'Add to favourites';
  });
  return screen;
}
