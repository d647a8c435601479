import type { Observer } from '../emit/sheet.ts';
import { casesOf } from './cases.ts';
import type { Notes, Place } from './notes.ts';
import { tokensOf } from './values.ts';

/**
 * An observer that takes notes for the check. `locate` gives the place of the user's call, which is
 * on the stack below the function that it gets. Without `placesStyles`, only scopes get a place.
 */
export function noteTaker(
  locate: (below: (...args: never[]) => void) => Place | undefined,
  placesStyles = true,
): Observer & { readonly notes: Notes } {
  const notes: Notes = { styles: [], scopes: [] };
  const style: Observer['style'] = (data, props) => {
    const note = casesOf(data, props);
    if (note) notes.styles.push(placesStyles ? { ...note, place: locate(style) } : note);
  };
  const scope: Observer['scope'] = (className, values, { selector, mode = false }) => {
    const tokens = tokensOf(values);
    notes.scopes.push({ place: locate(scope), className, selector, isMode: mode, tokens });
  };
  return { notes, style, scope };
}
