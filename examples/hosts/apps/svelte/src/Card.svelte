<script lang="ts">
  import { BoxStyler, TextStyler, css } from 'mixcss';
  import { $brand as brand, card, theme } from './card.css';
  import { gap } from './sizes';

  let isOpen = $state(false);

  const label: string = css(TextStyler.color(brand()).fontSize(20).merge(BoxStyler.marginAll(gap)));
  const button = $derived(css(isOpen ? BoxStyler.paddingAll(9) : BoxStyler.paddingAll(3)));
</script>

<main class={theme}>
  <p id="card" class={card}>From a style file</p>
  <p id="label" class={label}>From a component</p>
  <button class={button} onclick={() => (isOpen = true)}>Open</button>
</main>
