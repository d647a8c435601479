import type { Position } from '../../evaluate/source.ts';

/** Converts between the offsets in a text and its lines and columns, many times over. */
export class Lines {
  readonly #starts: readonly { readonly start: number }[];

  constructor(text: string) {
    const breaks = Array.from(text.matchAll(/\n/g), ({ index }) => index);
    this.#starts = [-1, ...breaks].map((index) => ({ start: index + 1 }));
  }

  offsetOf({ line, column }: Position): number {
    return this.#starts[line - 1]!.start + column - 1;
  }

  positionOf(offset: number): Position {
    const index = indexAt(this.#starts, offset);
    return { line: index + 1, column: offset - this.#starts[index]!.start + 1 };
  }
}

/** The index of the last of the sorted `items` that starts at or before `offset`. */
export function indexAt(items: readonly { readonly start: number }[], offset: number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (items[middle]!.start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
