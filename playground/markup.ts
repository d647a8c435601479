/** The element that `html` describes. It is parsed as HTML, so it must hold no text from users. */
export function element(html: string): Element {
  return document.createRange().createContextualFragment(html).firstElementChild!;
}

const ICON_SHAPES = {
  person: '<circle cx="12" cy="8" r="4"/><path d="M4 21a8 7 0 0 1 16 0"/>',
  contrast: '<circle cx="12" cy="12" r="9"/><path d="M12 3a9 9 0 0 1 0 18z" fill="currentColor"/>',
};

/** The HTML of a decorative line icon, in the colour of the text around it. */
export function icon(name: keyof typeof ICON_SHAPES, size: number): string {
  return `
    <svg width="${size}" height="${size}" viewBox="0 0 24 24" aria-hidden="true"
      fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round">
      ${ICON_SHAPES[name]}
    </svg>`;
}
