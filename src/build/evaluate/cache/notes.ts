import type { Notes, Place, StyleNote, Value } from '../../../core/contrast/notes.ts';

/** What many styles have in common, as the contrast check gives them the same objects. */
export type SharedNote = Value | StyleNote['cases'];

/** The notes of a module. The numbers are places in the table of what is shared. */
export interface StoredNotes extends Omit<Notes, 'styles'> {
  readonly styles: [
    values: number[],
    cases: number,
    lacksBackground: boolean,
    isCutShort: boolean,
    place?: Place,
  ][];
}

/** Gives a function that shortens notes, and adds what they share to `table`. */
export function noteEncoder(table: SharedNote[]): (notes: Notes) => StoredNotes {
  const indexes = new Map<SharedNote, number>();
  const indexOf = (shared: SharedNote): number => {
    if (!indexes.has(shared)) indexes.set(shared, table.push(shared) - 1);
    return indexes.get(shared)!;
  };
  return ({ scopes, styles }) => ({
    scopes,
    styles: styles.map(({ values, cases, lacksBackground, isCutShort, place }) => {
      const stored: StoredNotes['styles'][number] = [
        values.map(indexOf),
        indexOf(cases),
        lacksBackground,
        isCutShort,
      ];
      if (place) stored[4] = place;
      return stored;
    }),
  });
}

/** The notes that a `noteEncoder` with `table` was given. */
export function decodeNotes({ scopes, styles }: StoredNotes, table: readonly SharedNote[]): Notes {
  return {
    scopes,
    styles: styles.map((style) => ({
      place: style[4],
      values: style[0].map((index) => table[index] as Value),
      cases: table[style[1]] as StyleNote['cases'],
      lacksBackground: style[2],
      isCutShort: style[3],
    })),
  };
}
