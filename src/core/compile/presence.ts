/*
 * An entry is a keyframe animation, which starts whenever the element comes to be shown. An exit
 * takes two forms. Radix and Base UI keep an element until its animation ends. The browser keeps a
 * dialog, a popover or a `hidden` element only while its `display` is in transition.
 */
import { BUILT_IN, PRIORITIES } from '../conditions/builtin.ts';
import { ALWAYS, and, holds, not, or, type Condition } from '../conditions/condition.ts';
import { timing } from '../stylers/animation-config.ts';
import { FRAMES } from '../stylers/animation.ts';
import { PASSAGES, type Passage } from '../stylers/presence.ts';
import { Field } from '../values/field.ts';
import { readText, stateOf } from '../values/read.ts';
import { declare, HIDDEN, ON_TOP, type Declaration, type Step } from './declaration.ts';
import { keyframesOf, lookOf, type Animated, type Keyframes } from './keyframes.ts';
import type { Pair } from './rules.ts';

const IS_HIDDEN = holds({ kind: 'place', selectors: [HIDDEN] });
const IS_LEAVING = holds({
  kind: 'place',
  selectors: ['[data-state=closed]', '[data-state=hidden]', '[data-closed]', '[data-ending-style]'],
});

/** The declarations and keyframes of an element's entries and exits. `own` has its other declarations. */
export function compilePresence(steps: readonly Step[], own: readonly Declaration[]): Animated {
  const declarations: Declaration[] = [];
  const keyframes: Keyframes[] = [];
  const { animateIn, animateOut } = PASSAGES;
  for (const step of steps.filter(({ field }) => field === animateIn || field === animateOut)) {
    const isEntry = step.field === animateIn;
    const passage = (step.value!.source as { readonly value: unknown }).value as Passage;
    const { duration, curve, delay = '0s' } = timingOf(passage);
    const moves = and(step.when, passage.essential ? ALWAYS : not(BUILT_IN.reducedMotion.when));
    const at = (when: Condition) => ({
      when: and(moves, when),
      priority: PRIORITIES.length - 1,
      order: step.order + ON_TOP,
    });

    for (const [target, look] of farLookOf(passage)) {
      const { name, stops } = keyframesOf([[isEntry ? 'from' : 'to', look]]);
      keyframes.push({ name, stops });
      const animation = `${name} ${duration} ${curve} ${delay} ${isEntry ? 'backwards' : 'forwards'}`;
      const plays = isEntry ? not(or(IS_HIDDEN, IS_LEAVING)) : and(IS_LEAVING, not(IS_HIDDEN));
      declarations.push(declare(at(plays), 'animation', animation, target));
      // Another animation of the element goes on beside this one.
      for (const other of own.filter(
        (each) => each.property === 'animation' && each.target === target,
      )) {
        const value = /^(?:none|initial|unset|revert.*|inherit)$/.test(other.value)
          ? animation
          : `${other.value}, ${animation}`;
        declarations.push(declare(at(and(plays, other.when)), 'animation', value, target));
      }
      if (isEntry) continue;
      // As longhands, a minifier may join some of them into a shorthand that resets the others.
      const transition = [...look.map(([property]) => property), 'display', 'overlay']
        .map((property) => `${property} ${duration} ${curve} ${delay} allow-discrete`)
        .join(', ');
      for (const [property, value] of [...look, ['transition', transition] as const])
        declarations.push(declare(at(IS_HIDDEN), property, value, target));
    }
  }
  return { declarations, keyframes };
}

/** The declarations at the far end, by target. */
function farLookOf({ [FRAMES]: { base, writes } }: Passage): Map<string, Pair[]> {
  const whole = lookOf([...base, ...writes]);
  const looks = new Map<string, Pair[]>([['', []]]);
  for (const key of lookOf(writes, false).keys()) {
    const [target, property] = key.split('\n') as [string, string];
    looks.set(target, [...(looks.get(target) ?? []), [property, whole.get(key)!]]);
  }
  return looks;
}

function timingOf(config: Passage) {
  const scratch = new Field(timing);
  return readText(scratch, stateOf(scratch, config, 'animate'))!;
}
