import { OWN_PROPERTIES } from '../stylers/animation.ts';
import type { Declaration } from './declaration.ts';
import { SHORTHANDS } from './properties.ts';
import type { Role } from './tidy.ts';

/** Properties with nothing to interpolate, which would only lengthen the list. */
const SNAPS =
  /^(?:--|transition|animation|container|justify-|align-|place-|overflow|-webkit-)|(?:-style|-family|-line|-origin|-repeat|-image|-mode|-events|-space|-direction|-sizing|-fit)$|^(?:display|position|content|cursor|direction|text-align|text-transform|text-overflow|font-feature-settings)$/;

/**
 * Fills in `transition-property` with the properties that the style sets. A styleable widget or an
 * override uses `all`, because it cannot know what the other style on its element sets.
 */
export function withTransitions(declarations: Declaration[], role?: Role): Declaration[] {
  if (!declarations.some(({ value }) => value === OWN_PROPERTIES)) return declarations;
  // What is painted on a pseudo-element, such as the foreground, moves with the rest.
  const targets = new Set(
    declarations
      .map(({ target }) => target)
      .filter((target) => /^(?:$|::before|::after)/.test(target)),
  );
  return declarations.flatMap((declaration) => {
    if (declaration.target !== '' || !declaration.property.startsWith('transition-'))
      return [declaration];
    return Array.from(targets, (target) => ({
      ...declaration,
      target,
      value:
        declaration.value === OWN_PROPERTIES
          ? role
            ? 'all'
            : propertiesOf(declarations.filter((other) => other.target === target))
          : declaration.value,
    }));
  });
}

function propertiesOf(declarations: readonly Declaration[]): string {
  const variables = declarations.filter(
    ({ order, property }) => order >= 0 && property.startsWith('--'),
  );
  // A default never changes, unless it reads a variable that the style sets.
  const changes = ({ order, value }: Declaration): boolean =>
    order >= 0 || variables.some(({ property }) => value.includes(`var(${property}`));
  let names = [...new Set(declarations.filter(changes).map(({ property }) => property))];
  for (const [shorthand, longhands] of SHORTHANDS) {
    if (longhands.length < 4 || !longhands.every((longhand) => names.includes(longhand))) continue;
    names = [...new Set(names.map((name) => (longhands.includes(name) ? shorthand : name)))];
  }
  return (
    names.filter((name) => name === 'transform-origin' || !SNAPS.test(name)).join(', ') || 'none'
  );
}
