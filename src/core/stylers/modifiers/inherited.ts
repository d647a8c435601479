import { MixError } from '../../errors.ts';
import { checkOptions } from '../../values/arguments.ts';
import type { Field, Write } from '../../values/field.ts';
import type { InputOf } from '../../values/type.ts';
import type { IconStyler } from '../builtin/icon.ts';
import { TextStyler } from '../builtin/text.ts';
import { instantiate, PROTOTYPE, type Instance } from '../core.ts';
import { dataOf } from '../data.ts';
import { group } from '../definition.ts';
import { icon, ICON_DEFAULTS } from '../groups/icon.ts';
import type { paragraph } from '../groups/paragraph.ts';
import type { textStyle } from '../groups/text-style.ts';

type Inputs<Fields, Keys extends keyof Fields> = {
  readonly [K in Keys]?: (Fields[K] extends Field ? InputOf<Fields[K]> : never) | undefined;
};

const TEXT_OPTIONS = ['style', 'textAlign', 'softWrap', 'overflow', 'maxLines'] as const;
type TextOptions = Inputs<
  typeof textStyle.fields & typeof paragraph.fields,
  (typeof TEXT_OPTIONS)[number]
>;
type IconOptions = Inputs<typeof icon.fields, keyof typeof ICON_DEFAULTS>;

/** The icon fields of `style`, turned into defaults for the icons inside. */
function asIconDefaults(method: string, style: IconStyler): object {
  const data = dataOf(method, style);
  const redirect = (writes: readonly Write[]): Write[] =>
    writes.flatMap((write) => {
      const { root, path } = write.field;
      if (icon.start.some(([marker]) => marker === root)) return [];
      const [name = root.owner?.name] =
        Object.entries(icon.fields).find(([, own]) => own === root) ?? [];
      if (root.owner?.family === 'Icon' && name! in ICON_DEFAULTS && !write.part) {
        return [{ ...write, field: ICON_DEFAULTS[name as 'size'].at(path) }];
      }
      throw new MixError(
        `${method}: icons cannot inherit '${name}'. They can inherit ${Object.keys(ICON_DEFAULTS).join(', ')}.`,
      );
    });
  return instantiate((style as unknown as Instance)[PROTOTYPE], {
    ...data,
    base: redirect(data.base),
    layers: data.layers.map((layer) => ({ ...layer, writes: redirect(layer.writes) })),
  });
}

/** An alias that puts a text styler on the element itself, from where CSS inheritance carries it. */
export const inheritedText =
  (method: string) =>
  (style: TextStyler): object => {
    dataOf(method, style);
    return style;
  };

/** Modifiers that style what is inside an element. */
export const inheritedModifiers = group({
  hidden: Object.fromEntries(
    Object.entries(ICON_DEFAULTS).map(([name, field]) => [
      `icon${name[0]!.toUpperCase()}${name.slice(1)}`,
      field,
    ]),
  ) as Record<never, Field>,
  aliases: {
    /** The style that text inside inherits. */
    defaultText: inheritedText('defaultText'),
    /** The same as `defaultText`. */
    defaultTextStyler: inheritedText('defaultTextStyler'),
    /** The style that text inside inherits, from a `TextStyle` and paragraph options. */
    defaultTextStyle: (options: TextOptions): object =>
      TextStyler.create(checkOptions('defaultTextStyle', options, TEXT_OPTIONS)),
    /** The defaults of the icons inside. */
    defaultIcon: (style: IconStyler) => asIconDefaults('defaultIcon', style),
    /** The defaults of the icons inside, from values. */
    iconTheme: (options: IconOptions): object => {
      const values = Object.entries(checkOptions('iconTheme', options, Object.keys(ICON_DEFAULTS)));
      return values
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => [ICON_DEFAULTS[name as 'size'], value]);
    },
  },
});
