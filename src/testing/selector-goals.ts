import { OPEN } from '../core/conditions/builtin.ts';
import { splitCss } from '../core/values/css-text.ts';
import { all, any, equals, is, negated, type Goal } from './goal.ts';
import { valueAt, type Scene } from './scene.ts';

/** Whose state a selector reads: the element's, or that of the ancestor with this selector. */
interface Owner {
  readonly path: readonly string[];
  readonly label: string;
}

const ELEMENT: Owner = { path: [], label: '' };

/** The start of the names that mixcss gives classes, which says nothing in a file name. */
const OWN_PREFIX = /^\.?(?:mix-(?:is|marker)-)?/;

function ancestor(selector: string): Owner {
  const label = /^(?::root|body)$/.test(selector) ? '' : `${selector.replace(OWN_PREFIX, '')}-`;
  return { path: ['ancestors', selector], label };
}

type Input = 'hover' | 'press' | 'focus' | 'focusWithin';

/** Whether the mouse or the focus is at `path`, by itself or as a part of another input. */
function hasInput(scene: Scene, path: readonly string[], input: Input): boolean {
  const has = (name: Input): unknown => valueAt(scene, ...path, name);
  if (input === 'hover') return Boolean(has('hover') ?? has('press'));
  return Boolean(has(input) || (input === 'focusWithin' && has('focus')));
}

function inputGoal(owner: Owner, input: Input): Goal {
  const at = ({ path, label }: Owner): Goal =>
    is({
      holds: (scene) => hasInput(scene, path, input),
      ways: (_, value) => {
        const name = input === 'focusWithin' ? 'focus-within' : input;
        return [[{ path: [...path, input], value, label: `${label}${value ? '' : 'no-'}${name}` }]];
      },
    });
  // The mouse and the focus are also in every ancestor of the element that has them.
  return owner === ELEMENT || input === 'focus' ? at(owner) : any(at(owner), at(ELEMENT));
}

function flagGoal({ path, label }: Owner, keys: readonly string[]): Goal {
  const name = keys.at(-1)!.replace(OWN_PREFIX, '');
  return equals(
    { path: [...path, ...keys], value: true, label: label + name },
    { path: [...path, ...keys], value: false },
  );
}

function attributeGoal(owner: Owner, name: string, value = ''): Goal {
  const path = [...owner.path, 'attributes', name];
  const words = [
    name.replace(/^(?:data|aria)-/, ''),
    ...(/^(?:true)?$/.test(value) ? [] : [value]),
  ];
  const on = { path, value, label: owner.label + words.join('-') };
  const off = { path, value: null };
  return is({
    holds(scene) {
      const found = valueAt(scene, ...path);
      return value === '' ? typeof found === 'string' : found === value;
    },
    ways: (_, wanted) => [[wanted ? on : off]],
    atRest: off,
  });
}

const PSEUDO_CLASSES = new Map<string, (owner: Owner) => Goal>([
  [':hover', (owner) => inputGoal(owner, 'hover')],
  [':active', (owner) => inputGoal(owner, 'press')],
  [':focus', (owner) => inputGoal(owner, 'focus')],
  [':focus-visible', (owner) => inputGoal(owner, 'focus')],
  [':focus-within', (owner) => inputGoal(owner, 'focusWithin')],
  [':disabled', (owner) => flagGoal(owner, ['disabled'])],
  [':enabled', (owner) => negated(flagGoal(owner, ['disabled']))],
  [':checked', (owner) => flagGoal(owner, ['selected'])],
  [':is(:user-invalid, [aria-invalid=true])', (owner) => flagGoal(owner, ['error'])],
  [OPEN, (owner) => attributeGoal(owner, 'data-state', 'open')],
]);

const SIMPLE = /\*|\.[\p{L}\p{N}_-]+|\[[^\]]*\]|:[\w-]+(?:\([^()]*\))?/gu;
const ATTRIBUTE = /^\[([\w-]+)(?:=(["']?)(.+)\2)?\]$/;

function simpleGoal(owner: Owner, selector: string): Goal | undefined {
  if (selector === '*') return all();
  if (selector.startsWith('.')) return flagGoal(owner, ['classes', selector.slice(1)]);
  const [, name, , value] = ATTRIBUTE.exec(selector) ?? [];
  if (name) return attributeGoal(owner, name, value);
  const [, excluded] = /^:not\((.*)\)$/.exec(selector) ?? [];
  if (!excluded) return PSEUDO_CLASSES.get(selector)?.(owner);
  const goal = compoundGoal(owner, excluded);
  return goal && negated(goal);
}

function compoundGoal(owner: Owner, compound: string): Goal | undefined {
  const parts = compound.match(SIMPLE) ?? [];
  const goals = parts.flatMap((part) => simpleGoal(owner, part) ?? []);
  return parts.join('') === compound && goals.length === parts.length ? all(...goals) : undefined;
}

/** `.sidebar` is put on the body. In `.menu:hover` or `details[open]`, the start names the ancestor. */
function ancestorGoal(compound: string): Goal | undefined {
  const [, start, states] = /^(:root|[.#]?[\w-]+)([:[].*)$/.exec(compound) ?? [];
  if (start && states) return compoundGoal(ancestor(start), states);
  return compound.startsWith(':') ? undefined : compoundGoal(ancestor('body'), compound);
}

function complexGoal(owner: Owner, selector: string): Goal | undefined {
  const [subject = '', above, ...higher] = splitCss(selector, / /).reverse();
  if (higher.length > 0 || (above && owner !== ELEMENT)) return undefined;
  const own = compoundGoal(owner, subject);
  const outer = above ? ancestorGoal(above) : all();
  return own && outer && all(outer, own);
}

/**
 * The goal that the element, or its ancestor with the class `marker`, matches a selector list. A
 * list that a test cannot arrange, such as `:first-child`, is taken to be false.
 */
export function selectorGoal(selectors: readonly string[], marker?: string): Goal {
  const owner = marker ? ancestor(`.${marker}`) : ELEMENT;
  const goals = selectors.flatMap((selector) => complexGoal(owner, selector) ?? []);
  // The other selectors of a built-in state are its ARIA forms, which its setting covers.
  return any(...(/^:(?:disabled|checked)$/.test(selectors[0]!) ? goals.slice(0, 1) : goals));
}
