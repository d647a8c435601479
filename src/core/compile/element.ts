/* Facts of CSS that turn on all the declarations of an element, whichever fields gave them. */
import { ALWAYS, and } from '../conditions/condition.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import { SHADOWS_VARIABLE, UNDER_RING } from '../stylers/groups/element.ts';
import { NO_SHADOW } from '../../runtime/token.ts';
import { AS_DEFAULT, declare, HIDDEN, ON_TOP, type Declaration, type Step } from './declaration.ts';
import { footprintOf } from './properties.ts';
import type { Role } from './tidy.ts';

const RING_VARIABLE = '--_ring';

const IN_BASE = { when: ALWAYS, priority: BASE_PRIORITY, order: AS_DEFAULT };

/** Any `display` beats the browser's own rules for what is hidden, so it comes with such a rule. */
export function withHidden(declarations: Declaration[]): Declaration[] {
  const shows = declarations.some(
    ({ target, property, value }) => property === 'display' && !target && value !== 'none',
  );
  return shows ? [...declarations, declare(IN_BASE, 'display', 'none', HIDDEN)] : declarations;
}

/** Shadows that can be listed with a ring. CSS allows no `none` in a list, even as a fallback. */
export const listable = (shadows: string): string =>
  shadows.replace(/(?<=^|, )none(?=\)*$)/, NO_SHADOW);

/**
 * A ring shares `box-shadow` with the shadows. It takes the property, and reads them from a variable.
 * A widget and its override always set that, as the other one may have a ring.
 */
export function withRings(declarations: Declaration[], role: Role | undefined): Declaration[] {
  const isShadow = ({ property, target }: Declaration): boolean =>
    property === 'box-shadow' && !target;
  const isRing = (each: Declaration): boolean => isShadow(each) && each.value.endsWith(UNDER_RING);
  if (!declarations.some(role ? isShadow : isRing)) return declarations;
  const standsAlone = !role && declarations.filter(isShadow).every(isRing);
  return declarations.flatMap((each) => {
    if (!isShadow(each)) return each;
    if (!isRing(each)) {
      const value = each.value === 'none' ? 'initial' : listable(each.value);
      return [each, { ...each, property: SHADOWS_VARIABLE, value }];
    }
    if (standsAlone) return { ...each, value: each.value.slice(0, -UNDER_RING.length) };
    const onTop = { ...each, order: each.order + ON_TOP };
    const reset = declare(IN_BASE, SHADOWS_VARIABLE, 'initial', '&');
    if (!role) return [onTop, reset];
    // Priorities do not count on top, so they decide between the rings of two styles in a variable.
    const ring = declare(each, RING_VARIABLE, each.value.slice(0, -UNDER_RING.length));
    return [ring, { ...onTop, value: `var(${RING_VARIABLE})${UNDER_RING}` }, reset];
  });
}

const RESET =
  /^(?:all|(?:border|outline)(?:-(?!.*(?:radius|image|color|offset|spacing|collapse)).+)?)$/;
const NOTHING = /^(?:none|hidden|0(?:px)?|initial|unset|revert(?:-layer)?)$/;

/**
 * A default loses to all that the user sets. But `.css({ border: 'none' })` only clears the ground,
 * so the defaults of what is set after it have to beat it: those make a border solid.
 */
export function withResets(
  declarations: Declaration[],
  steps: readonly Step[],
  role: Role | undefined,
): Declaration[] {
  const isFree = ({ field }: Step): boolean => field.owner?.family === 'css';
  if (!steps.some((step) => isFree(step) && RESET.test(step.field.property ?? '')))
    return declarations;
  const resets = declarations.filter(
    ({ property, value, order }) =>
      NOTHING.test(value) &&
      RESET.test(property) &&
      steps.some((step) => step.order === order && isFree(step)),
  );
  for (const reset of resets) {
    const { overlaps } = footprintOf(reset.property);
    const rivals = declarations.filter(
      (each) =>
        each !== reset && each.target === reset.target && overlaps.has(footprintOf(each.property)),
    );
    // As a default itself, it also gives way to the border of an override.
    if (
      role !== 'override' &&
      reset.when === ALWAYS &&
      rivals.every(({ order }) => order < 0 || order > reset.order)
    ) {
      declarations = declarations.map((each) =>
        each === reset ? { ...each, order: each.order + AS_DEFAULT } : each,
      );
      continue;
    }
    const later = rivals
      .filter(({ order }) => order < 0 && order - AS_DEFAULT > reset.order)
      .sort((a, b) => a.order - b.order);
    const lifted = later.map((each) => ({
      ...each,
      when: and(each.when, reset.when),
      priority: reset.priority,
      order: reset.order + 0.5,
    }));
    declarations = [...declarations, ...lifted];
  }
  return declarations;
}
