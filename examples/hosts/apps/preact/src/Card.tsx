import { $box, $text, css } from 'mixcss';
import { useState } from 'preact/hooks';
import { $brand, card, theme } from './card.css';
import { gap } from './sizes';

const label: string = css($text.color($brand()).fontSize(20).merge($box.marginAll(gap)));

export default function Card() {
  const [isOpen, setOpen] = useState(false);
  return (
    <main class={theme}>
      <p id="card" class={card}>
        From a style file
      </p>
      <p id="label" class={label}>
        From a component
      </p>
      <button
        class={css(isOpen ? $box.paddingAll(9) : $box.paddingAll(3))}
        onClick={() => setOpen(true)}
      >
        Open
      </button>
    </main>
  );
}
