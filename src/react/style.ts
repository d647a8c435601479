import { mapSlots, type RecipeChoices } from '../runtime/recipe.ts';
import {
  flagInTier,
  inTier,
  LAYOUT_FLAGS,
  TIERS,
  type ClassLists,
  type CompiledStyle,
} from '../runtime/widget.ts';
import { join } from './element.ts';

/** What a `style` prop holds: its compiled styles in their order, and its inline CSS. */
export interface GivenStyle {
  readonly styles: CompiledStyle[];
  css?: Record<string, unknown> | undefined;
}

/** Throws unless `style` is compiled, a list, or inline CSS. */
export function checkCompiled(style: unknown): void {
  const { classes } = style as Partial<CompiledStyle>;
  // An uncompiled styler arrives as a stand-in, whose every property is a function.
  if (typeof (classes ?? style) !== 'object' && typeof classes !== 'string') {
    throw new TypeError(
      'mixcss: this style is not compiled. Use override(…) in a .css.ts file, or the mix() plugin.',
    );
  }
}

/**
 * Takes a `style` prop apart. A library that clones its child spreads that prop into one object with
 * its own CSS, so any object may hold a compiled style, the items of a list and CSS at once.
 */
export function readStyle(style: unknown, given: GivenStyle = { styles: [] }): GivenStyle {
  if (!style) return given;
  checkCompiled(style);
  const { classes, isWhole, stacking, ...rest } = style as CompiledStyle & Record<string, unknown>;
  const set = (name: string, value: unknown): void => {
    // A shorthand has to move behind the longhands that it beats.
    delete (given.css ??= {})[name];
    given.css[name] = value;
  };
  if (classes) {
    given.styles.push(style as CompiledStyle);
    // Inline CSS beats any class, so what came earlier has to give way.
    if (given.css) stacking?.sets.forEach((name) => set(name, 'revert-layer'));
  }
  for (const key in rest) {
    if (+key >= 0) readStyle(rest[key], given);
    // As on a native child, the CSS in its list beats the library's.
    else if (!(0 in rest && given.css?.[key] !== undefined)) set(key, rest[key]);
  }
  return given;
}

/** The tier of each style: the lowest that is above all that it competes with in the earlier ones. */
export function tiersOf(styles: readonly CompiledStyle[]): number[] {
  const tiers: number[] = [];
  for (const { stacking } of styles) {
    const ends = tiers.map((tier, index) => {
      const taken = styles[index]!.stacking?.claims.filter(
        (bits) => bits & (stacking?.claims[0] ?? 0),
      );
      return taken?.length ? tier + taken.length : 0;
    });
    tiers.push(Math.max(0, ...ends));
  }
  return tiers;
}

/** A widget's classes with those of its overrides. One with no slots is for the root. */
function overlaid(own: ClassLists, styles: readonly CompiledStyle[]): ClassLists {
  const tiers = tiersOf(styles);
  // In a list that is too long the earliest share a tier, since the later hide most of them.
  const excess = Math.max(TIERS - 1, ...tiers) - (TIERS - 1);
  if (excess) console.error('mixcss: this list of styles is too long.');

  return mapSlots(own, (all, slot, slotIndex) => {
    let [layout = ''] = all.match(LAYOUT_FLAGS) ?? [];
    styles.forEach(({ classes, stacking }, index) => {
      const list = typeof classes === 'object' ? classes[slot] : !slotIndex && classes;
      const tier = tiers[index]! - excess;
      all = join(all, list && inTier(list, tier), tier > 0 && flagInTier(layout, tier));
      if (!slotIndex) layout = stacking?.layouts?.[layout] ?? layout;
    });
    return all;
  });
}

/**
 * The variants' props of a widget that has a look of its own. On a server, a client component
 * throws when an unknown property is read.
 */
export const choicesOf = (as: unknown): RecipeChoices | undefined =>
  'mixChoices' in Object(as) ? (as as { mixChoices: RecipeChoices }).mixChoices : undefined;

/**
 * The classes and the `style` for what a widget renders. If that is another widget, it is handed
 * the overrides. A whole style is no override, and cannot be ordered there.
 */
export function dressed(
  as: unknown,
  own: ClassLists,
  { styles, css }: GivenStyle,
  isWhole: unknown,
): [classes: ClassLists, style: object | undefined] {
  if (choicesOf(as)) {
    if (!isWhole) return [own, { ...css, 0: styles }];
    console.error(`mixcss: 'as' does not merge these styles. Use a list in the style prop.`);
  }
  return [overlaid(own, styles), css];
}
