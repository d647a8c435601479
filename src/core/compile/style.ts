import { MixError } from '../errors.ts';
import { onAncestor } from '../conditions/builtin.ts';
import { isPossible } from '../conditions/logic.ts';
import { timeline } from '../stylers/animation.ts';
import { cascade } from '../stylers/cascade.ts';
import type { StyleData } from '../stylers/data.ts';
import { SHADOWS_VARIABLE } from '../stylers/groups/element.ts';
import { UNDER_SELECT } from '../stylers/groups/icon.ts';
import { checkScrollView } from '../stylers/modifiers/layout.ts';
import type { Declaration, Step } from './declaration.ts';
import { addSteps, declarationsOf } from './declarations.ts';
import { withHidden, withResets, withRings } from './element.ts';
import { compileTimeline, type Keyframes } from './keyframes.ts';
import { overrideDeclarations } from './override.ts';
import { compilePresence } from './presence.ts';
import { rulesOf, type Rule, type RuleOptions } from './rules.ts';
import { isSharedPart, sharedParts } from './shared-parts.ts';
import { withTransitions } from './transitions.ts';

/** Which element of a style to compile, and into what kind of rules. */
export interface CompileOptions extends RuleOptions {
  /** The default is the root. */
  readonly slot?: string | undefined;
  /** The class of the root, whose states the other slots read. */
  readonly marker?: string | undefined;
}

/** The CSS of one element, which is not named yet. */
export interface ElementCss {
  readonly rules: readonly Rule[];
  readonly keyframes: readonly Keyframes[];
}

/*
 * The compiler's hot loops use `forEach`. A `for` loop has V8 optimise the whole function around it,
 * and on two cores that work slows a short build down.
 */

/** The rules that make the browser compute what `resolve` says, for one element of a style. */
export function compileStyle(style: StyleData, options: CompileOptions = {}): ElementCss {
  const { slot = '', marker, role } = options;
  const stepsByTarget = new Map<string, Step[]>();
  let order = 0;
  let lastPart: string | undefined;
  let steps: Step[] = [];
  cascade(style).forEach(({ when: own, priority, writes }) => {
    const when = slot && marker ? onAncestor(own, marker) : own;
    if (!isPossible(when)) return;
    writes.forEach((write) => {
      const { part = '' } = write;
      if (part !== lastPart) {
        if (part !== slot && !part.startsWith(`${slot}::`) && !part.startsWith(`${slot}&`)) return;
        const target = (lastPart = part).slice(slot.length);
        if (!stepsByTarget.has(target)) stepsByTarget.set(target, []);
        steps = stepsByTarget.get(target)!;
      }
      addSteps(steps, write, when, priority, order++);
    });
  });

  const keyframes: Keyframes[] = [];
  const declarations: Declaration[] = [];
  // Most come in order, so this is quicker than a sort.
  const insert = (declaration: Declaration): void => {
    let at = declarations.length;
    for (; at > 0 && declarations[at - 1]!.order > declaration.order; at--)
      declarations[at] = declarations[at - 1]!;
    declarations[at] = declaration;
  };
  stepsByTarget.forEach((steps, target) => {
    checkScrollView(steps);
    const [shared, others] = role ? sharedParts(steps) : [[], steps];
    const given =
      role === 'override' && !target ? overrideDeclarations(others) : declarationsOf(others, role);
    given.push(...shared);
    const own = withTransitions(withRings(withResets(given, steps, role), role), role);
    steps.forEach((step) => {
      if (step.field !== timeline) return;
      const animated = compileTimeline(step);
      own.push(...animated.declarations);
      keyframes.push(...animated.keyframes);
    });
    const presence = compilePresence(steps, own);
    keyframes.push(...presence.keyframes);
    presence.declarations.forEach((each) => own.push(each));
    const all = withHidden(own);
    (target ? all.flatMap((item) => retarget(item, target)) : all).forEach(insert);
  });
  return { rules: rulesOf(declarations, options), keyframes };
}

function retarget(declaration: Declaration, part: string): Declaration[] {
  if (part.endsWith('\n')) return [{ ...declaration, target: part + declaration.target }];
  if (declaration.target.startsWith('::')) {
    throw new MixError(
      `pseudoElement: this style paints on ${declaration.target}, which ${part.split('\n').at(-1)} cannot have.`,
    );
  }
  if (declaration.target === UNDER_SELECT) return [{ ...declaration, target: part }];
  // A pseudo-element has no children to lay out. It would inherit its element's variables, though.
  const { property } = declaration;
  if (declaration.target === '&' && (property === SHADOWS_VARIABLE || isSharedPart(property)))
    return [{ ...declaration, target: part }];
  return declaration.target ? [] : [{ ...declaration, target: part }];
}
