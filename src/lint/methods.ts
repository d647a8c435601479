import { ColorToken, DoubleToken, SpaceToken } from '../core/api/index.ts';
import { compileStyle } from '../core/compile/style.ts';
import { MixError } from '../core/errors.ts';
import { dataOf, finished } from '../core/stylers/data.ts';
import { $with } from '../core/stylers/builtin/modifiers.ts';

/** The methods to try for a property, beside the one of its own name. */
const METHODS: Readonly<Record<string, readonly string[]>> = {
  backgroundColor: ['color'],
  padding: ['paddingAll'],
  paddingInline: ['paddingX'],
  paddingBlock: ['paddingY'],
  paddingInlineStart: ['paddingStart'],
  paddingInlineEnd: ['paddingEnd'],
  margin: ['marginAll'],
  marginInline: ['marginX'],
  marginBlock: ['marginY'],
  marginInlineStart: ['marginStart'],
  marginInlineEnd: ['marginEnd'],
  borderRadius: ['borderRounded'],
  borderTopLeftRadius: ['borderRoundedTopLeft'],
  borderTopRightRadius: ['borderRoundedTopRight'],
  borderBottomLeftRadius: ['borderRoundedBottomLeft'],
  borderBottomRightRadius: ['borderRoundedBottomRight'],
  gap: ['spacing'],
  flexGrow: ['grow'],
  flexShrink: ['shrink'],
  lineHeight: ['height'],
  textDecorationLine: ['decoration'],
  textDecorationColor: ['decorationColor'],
  textDecorationStyle: ['decorationStyle'],
  textDecorationThickness: ['decorationThickness'],
};

/** Matches the properties whose methods also take part in the layout, and so set more than them. */
const SIZES = /^(?:width|height|(?:min|max)(?:Width|Height)|margin\w*)$/;

/** Matches the properties whose values may be lists, which no method takes. */
const SHORTHANDS = /^(?:(?:padding|margin)(?:Inline|Block)?|inset|gap|border\w*Radius)$/;

/** What is tried in place of a value that the code does not show. */
const STAND_INS = [ColorToken('a')(), SpaceToken('a')(), DoubleToken('a')()];

/** Stands for a value that the code does not show. */
export const UNKNOWN = Symbol('unknown');

/** A method to use in place of a property of `.css()`. */
export interface Method {
  readonly name: string;
  /** Whether it is known to compile to the same CSS. */
  readonly isSame: boolean;
}

type Callable = Record<string, ((value: unknown) => unknown) | undefined>;

/** The declarations that a call compiles to, or `undefined` if the engine refuses it. */
function compiled(sample: unknown, method: string, value: unknown): Set<string> | undefined {
  try {
    const styler = (sample as Callable)[method]?.(value);
    const { rules } = compileStyle(finished(dataOf(method, styler)));
    return new Set(
      rules.flatMap(({ when, target, declarations }) =>
        declarations.map((pair) => [when.id, target, ...pair].join(' ')),
      ),
    );
  } catch (error) {
    if (error instanceof MixError) return undefined;
    throw error;
  }
}

/**
 * The method of `sample` that sets `property` to `value`. Both ways are compiled and compared, so no
 * table has to know which values a method takes, or what else it does.
 */
export function methodFor(sample: unknown, property: string, value: unknown): Method | undefined {
  // `reset()` takes back what a modifier has set, but not what `.css()` has.
  if (sample === $with) return undefined;
  if (value === UNKNOWN) {
    if (SHORTHANDS.test(property)) return undefined;
    const [found] = STAND_INS.flatMap((each) => methodFor(sample, property, each) ?? []);
    return found && { ...found, isSame: false };
  }
  const names = [...(Object.hasOwn(METHODS, property) ? METHODS[property]! : []), property];
  const own = names.filter((name) => !(name in Function.prototype) && name in (sample as object));
  const wanted = own.length > 0 && compiled(sample, 'css', { [property]: value });
  if (!wanted) return undefined;
  for (const name of own) {
    const made = compiled(sample, name, value);
    if (!made || ![...wanted].every((declaration) => made.has(declaration))) continue;
    if (made.size === wanted.size) return { name, isSame: true };
    if (SIZES.test(property)) return { name, isSame: false };
  }
  return undefined;
}
