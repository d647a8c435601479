import { noteTaker } from '../../../../src/core/contrast/observer.ts';
import { useSheet, type CssRule } from '../../../../src/core/emit/sheet.ts';
import { placesOf } from './place.ts';

const rules: CssRule[] = [];
const taken = new Set(['light', 'dark']);
const scopes = new Set<string>();
let hint = 'mix-theme';

// The script's own call lies below those of the engine, and of any helper.
Error.stackTraceLimit = 60;
const observer = noteTaker(() => placesOf(new Error()).at(-1));

/** What the contrast check needs of all the styles and scopes so far. */
export const { notes } = observer;

useSheet({
  observer,
  debugName(kind) {
    let name = hint;
    for (let count = 2; taken.has(name); count++) name = `${hint}-${count}`;
    taken.add(name);
    if (kind === 'scope') scopes.add(name);
    return name;
  },
  add: (added) => rules.push(...added),
});

/** Names the classes that are made from now on after a variable. */
export function nameClassesAfter(variable: string): void {
  hint = variable.replace(/[^\w-]/g, '').replace(/^\d+/, '') || 'style';
}

/** Whether `value` is the class of a scope or a theme. */
export function isScope(value: unknown): value is string {
  return scopes.has(value as string);
}

/** The rules that were added since the last call. */
export function takeRules(): CssRule[] {
  return rules.splice(0);
}
