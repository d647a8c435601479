import type { Keyframes } from '../compile/keyframes.ts';
import type { Rule } from '../compile/rules.ts';
import type { ElementCss } from '../compile/style.ts';
import { isImplied } from '../compile/tiers.ts';
import { splitCss } from '../values/css-text.ts';
import { atomsOf } from './atoms.ts';
import { withExactIntegers } from './integers.ts';
import { claimed, contentName, styleName, textOf } from './names.ts';
import { pinned, pinnedRules } from './pinned.ts';
import { placed } from './places.ts';
import { cssRulesOf, tieredRules } from './selector.ts';
import { FONT_FACE, retain, type CssRule, type Sheet } from './sheet.ts';
import { withStretchFallbacks } from './stretch.ts';

function add(sheet: Sheet, rules: readonly CssRule[]): void {
  const source = sheet.locate?.();
  sheet.add(source ? rules.map((rule) => ({ ...rule, source })) : rules);
}

/** Adds `rules` for the elements that `subjects` match. */
export function emitRules(sheet: Sheet, subjects: readonly string[], rules: readonly Rule[]): void {
  add(
    sheet,
    rules.flatMap((rule) => cssRulesOf(subjects, rule)),
  );
}

function emitKeyframes(sheet: Sheet, keyframes: readonly Keyframes[], isOwned: boolean): void {
  for (const { name, stops } of keyframes) {
    const atRules = [`@keyframes ${name}`];
    const rules = stops.map(([selector, declarations]) => ({
      atRules,
      selector,
      declarations: withExactIntegers(withStretchFallbacks(declarations)),
      ...(isOwned && { owner: name }),
    }));
    add(sheet, rules);
    if (isOwned) sheet.noteNamed?.({ name, rules });
  }
}

/** Adds keyframes that no class owns, and returns their name. */
export function emitPlainKeyframes(sheet: Sheet, frames: Keyframes): string {
  const { keyframes } = pinned(sheet, { rules: [], keyframes: [frames] });
  emitKeyframes(sheet, keyframes, false);
  return keyframes[0]!.name;
}

/** Adds an `@font-face` rule. */
export function emitFontFace(sheet: Sheet, declarations: Rule['declarations']): void {
  add(sheet, [{ atRules: [], selector: FONT_FACE, declarations }]);
}

/** A class name for `rules`: readable where the host asks for that, or else their hash. */
export function nameFor(sheet: Sheet, kind: 'style' | 'scope', rules: readonly Rule[]): string {
  if (sheet.debugName) return sheet.debugName(kind);
  const own = pinnedRules(sheet, rules);
  const hashed =
    kind === 'style'
      ? claimed(styleName(own), textOf(own.map(placed)))
      : contentName(own.map(placed));
  retain(sheet, hashed);
  return hashed.name;
}

/** Adds the rules of a style, and returns its classes. */
export function emitStyle(sheet: Sheet, style: ElementCss): string {
  const { rules, keyframes } = pinned(sheet, style);
  emitKeyframes(sheet, keyframes, Boolean(sheet.atomic || sheet.noteNamed));
  // An empty style still has a class, since `classList.add('')` throws.
  if (sheet.atomic && rules.length > 0) {
    const atoms = atomsOf(rules);
    atoms.forEach((atom) => {
      sheet.add(atom.rules);
      sheet.noteNamed?.(atom);
      retain(sheet, atom);
    });
    return atoms.map(({ name }) => name).join(' ');
  }
  if (sheet.addStyle && rules.length > 0) return sheet.addStyle(rules);
  const name = nameFor(sheet, 'style', rules);
  emitRules(sheet, [`.${name}`], rules);
  return name;
}

/**
 * Adds the rules of an override, and returns its classes. The browser derives the classes of its
 * tiers from those names, so no build may split or rename them.
 */
export function emitOverride(sheet: Sheet, style: ElementCss): string {
  const { rules, keyframes } = pinned(sheet, style);
  emitKeyframes(sheet, keyframes, Boolean(sheet.atomic || sheet.noteNamed));
  // What a size or a layout implies is most of the text, and many overrides have it in common.
  const implied = sheet.debugName ? [] : rules.filter(isImplied);
  const written = rules.filter((rule) => !implied.includes(rule));
  const names = (implied.length > 0 ? [implied, written] : [written]).map((part) => {
    const name = nameFor(sheet, 'style', part);
    const named = { name, rules: tieredRules(name, part) };
    add(sheet, named.rules);
    if (part.length > 0) sheet.noteNamed?.(named);
    return name;
  });
  return names.join(' ');
}

/** Adds rules for a user's selector list. A pseudo-element has to stay at the end of each. */
export function emitGlobal(sheet: Sheet, selectors: string, style: ElementCss): void {
  const { rules, keyframes } = pinned(sheet, style);
  emitKeyframes(sheet, keyframes, false);
  const byPseudoElement = new Map<string, string[]>();
  for (const selector of splitCss(selectors, /,/)) {
    const [pseudoElement = ''] =
      /(?:::[\w-]+(?:\([^()]*\))?(?::[\w-]+)*|:(?:before|after))$/.exec(selector) ?? [];
    const subject = selector
      .slice(0, selector.length - pseudoElement.length)
      .replace(/(?<=^|[\s>+~])$/, '*');
    byPseudoElement.set(pseudoElement, [...(byPseudoElement.get(pseudoElement) ?? []), subject]);
  }
  for (const [pseudoElement, subjects] of byPseudoElement) {
    const fitting = pseudoElement ? rules.filter(({ target }) => /^(?:$|::)/.test(target)) : rules;
    emitRules(
      sheet,
      subjects,
      fitting.map((rule) => ({ ...rule, target: pseudoElement + rule.target })),
    );
  }
}
