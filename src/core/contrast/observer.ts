import type { Observer } from '../emit/sheet.ts';
import { casesOf } from './cases.ts';
import type { Notes, Place } from './notes.ts';
import { tokensOf } from './values.ts';

/**
 * An observer that takes notes for the check. `locate` gives the place of the user's call, which is
 * on the stack below the function that it gets.
 */
export function noteTaker(
  locate: (below: (...args: never[]) => void, kind: 'style' | 'scope') => Place | undefined,
): Observer & { readonly notes: Notes } {
  const notes: Notes = { styles: [], scopes: [] };
  const style: Observer['style'] = (data, props) => {
    const note = casesOf(data, props);
    if (note) notes.styles.push({ place: locate(style, 'style'), ...note });
  };
  const scope: Observer['scope'] = (className, values, { selector, mode = false }) => {
    const tokens = tokensOf(values);
    notes.scopes.push({ place: locate(scope, 'scope'), className, selector, isMode: mode, tokens });
  };
  return { notes, style, scope };
}
