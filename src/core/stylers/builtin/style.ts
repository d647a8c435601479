import { MixError } from '../../errors.ts';
import type { Trigger } from '../../conditions/builtin.ts';
import { hasSlots, instantiate, PROTOTYPE, type Instance } from '../core.ts';
import { dataOf, EMPTY, merge, nested } from '../data.ts';
import { defineStyler } from '../define.ts';
import { DEFINITION } from '../definition.ts';
import type { AnyStyler, EmptyShape, Styler, ValuesOf } from '../types.ts';
import type { BoxShape } from './box.ts';
import type { IconShape } from './icon.ts';
import type { ImageShape } from './image.ts';
import type { TextShape } from './text.ts';

/** The fields and methods of a `Style`, for the type checker. */
export interface StyleShape extends EmptyShape {
  readonly open: true;
  readonly others: {
    readonly box?: ValuesOf<BoxShape>;
    readonly text?: ValuesOf<TextShape>;
    readonly icon?: ValuesOf<IconShape>;
    readonly image?: ValuesOf<ImageShape>;
  } & Readonly<Record<string, unknown>>;
}

/** Stylers of several kinds on one element. Its spec has the values of each under its name. */
export type Style = Styler<StyleShape>;

const blank = defineStyler({ name: 'Style' }) as unknown as Instance;

/** The stylers merged into one `Style`, under a variant if there is one. */
export function styleOf(method: string, stylers: readonly unknown[], variant?: Trigger): Style {
  let data = EMPTY;
  // If one of the stylers has slots, the result is of its kind, so that the slots are not lost.
  let kind = blank;
  stylers.forEach((styler) => {
    data = merge(data, dataOf(method, styler));
    if (!hasSlots(styler)) return;
    const definition = (styler as Instance)[DEFINITION];
    if (kind !== blank && kind[DEFINITION] !== definition) {
      throw new MixError(
        `${method}: ${kind[DEFINITION].name} and ${definition.name} each have slots, so they cannot be one style.`,
      );
    }
    kind = styler as Instance;
  });
  return instantiate(kind[PROTOTYPE], variant ? nested(variant, data) : data) as never;
}

/**
 * Stylers of several kinds on one element. It skips `false`, `null` and `undefined`.
 *
 * @example
 * Style($box.paddingAll(8), $text.color('white'), $on.hover($box.color('navy')))
 */
export function Style(...stylers: readonly (AnyStyler | false | null | undefined)[]): Style {
  return styleOf(
    'Style',
    stylers.filter((each) => (each ?? false) !== false),
  );
}
