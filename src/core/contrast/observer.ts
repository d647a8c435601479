import type { Observer } from '../emit/sheet.ts';
import { casesOf } from './cases.ts';
import type { Notes, Place } from './notes.ts';
import { tokensOf } from './values.ts';

/** An observer that takes notes for the check. `locate` gives the place of the call that is running. */
export function noteTaker(locate: () => Place | undefined): Observer & { readonly notes: Notes } {
  const notes: Notes = { styles: [], scopes: [] };
  return {
    notes,
    style(data, props) {
      const note = casesOf(data, props);
      if (note) notes.styles.push({ place: locate(), ...note });
    },
    scope(className, scope, { selector, mode = false }) {
      const tokens = tokensOf(scope);
      notes.scopes.push({ place: locate(), className, selector, isMode: mode, tokens });
    },
  };
}
