import { $box, $text, css } from 'mixcss';
import { useState } from 'react';
import { $brand, card, theme } from './card.css';
import { gap } from './sizes';

const label: string = css($text.color($brand()).fontSize(20).merge($box.marginAll(gap)));

export default function Card() {
  const [isOpen, setOpen] = useState(false);
  return (
    <main className={theme}>
      <p id="card" className={card}>
        From a style file
      </p>
      <p id="label" className={label}>
        From a component
      </p>
      <button
        className={css(isOpen ? $box.paddingAll(9) : $box.paddingAll(3))}
        onClick={() => setOpen(true)}
      >
        Open
      </button>
    </main>
  );
}
