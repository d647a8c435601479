import { MixError } from '../../core/errors.ts';
import { noteUntracked } from './inputs.ts';

const WORD = /[\w-]+/g;
/** Every class of a style has an underscore inside it. */
const MAY_NAME_STYLE = /[\w-]_/;
const REMEDY =
  `Give the element a class that is only a name: const card = Marker('card'). ` +
  `Put it beside the style's classes, and use it in the selector.`;

/**
 * Keeps the classes of styles out of selectors, where a build would not mean by them what dev does.
 * A build splits a style into classes that other styles have too, and gives equal styles one class.
 */
export class StyleClasses {
  readonly #areSplit: boolean;
  readonly #shared = new Set<string>();
  readonly #made = new Set<string>();
  readonly #selected = new Set<string>();

  /** `areSplit` says whether a build of this project makes atomic classes. */
  constructor(areSplit: boolean) {
    this.#areSplit = areSplit;
  }

  /** Notes the classes of a style. `isDistinct` is false where one call may be seen twice. */
  note(classes: string, isEmpty: boolean, isDistinct: boolean): void {
    // A selector that holds the whole string holds its first name.
    const name = firstOf(classes);
    const hasTwin = isDistinct && this.#made.has(name);
    if (hasTwin || (this.#areSplit && !isEmpty)) this.#shared.add(name);
    else if (isDistinct) this.#made.add(name);
    if (hasTwin && this.#selected.has(name)) {
      throw new MixError(
        `This style equals one whose class stands in a selector. A build gives both the same ` +
          `class, so the selector would match both. ${REMEDY}`,
      );
    }
  }

  /** Whether a selector may name the class of a style, as long as no other style equals it. */
  maySelect(isEmpty: boolean): boolean {
    return isEmpty || !this.#areSplit;
  }

  /** Whether a selector has named the first of `classes`. */
  isSelected(classes: string): boolean {
    return this.#selected.has(firstOf(classes));
  }

  /** Throws if `selector` names a class that does not stand for one style. */
  check(selector: string): void {
    if (!MAY_NAME_STYLE.test(selector)) return;
    for (const word of selector.match(WORD) ?? []) {
      if (this.#made.has(word)) {
        this.#selected.add(word);
        // A file that it does not import may come to have an equal style.
        noteUntracked();
      }
      if (!this.#shared.has(word)) continue;
      throw new MixError(
        `A selector holds the result of css(). In a build, styles share their classes, so it ` +
          `would match the wrong elements. ${REMEDY}`,
      );
    }
  }
}

function firstOf(classes: string): string {
  const end = classes.indexOf(' ');
  return end < 0 ? classes : classes.slice(0, end);
}
