const SHORT_FORMS: Readonly<Record<string, string>> = { '.': '_', _: '__' };
const SPECIAL = /[^\p{L}\p{N}-]+/gu;

/**
 * Any name as the tail of a CSS identifier. Different names give different tails, and none needs
 * a backslash, so one spelling works in stylesheets and in the DOM. Token variables are spelled
 * this way, so the scheme must never change.
 */
export function identifierPart(name: string): string {
  return name.replace(
    SPECIAL,
    (run) =>
      SHORT_FORMS[run] ??
      Array.from(run, (character) => `___${character.codePointAt(0)!.toString(16)}-`).join(''),
  );
}
