// Checked by the type checker, never run.
import { expectTypeOf } from 'vitest';
import * as mix from '../api/index.ts';

const { $box, $flex, $on, $text, $with, BoxStyler, Field, FlexBoxStyler, Prop, TextStyler } = mix;
const $color = mix.ColorToken('c');
const $space = mix.SpaceToken('s');

$box
  .color($color().darken(5))
  .borderRounded(mix.RadiusToken('r')())
  .padding($space())
  .width(Prop.current().add(1));
$box
  .border(mix.BorderSideToken('b')())
  .shadow(mix.BoxShadowToken('s')())
  .onHovered($with.scale(1.1))
  .merge($on.dark($box));
$text
  .style(mix.TextStyleToken('t').mix())
  .fontWeight(mix.FontWeightToken('w')())
  .fontSize(mix.DoubleToken('d')());
FlexBoxStyler.merge($box).merge($flex).row();
BoxStyler.create({
  color: Prop.token($color),
  padding: Prop.token($space),
  width: 100,
  paddingX: 2,
});

// @ts-expect-error A colour is not a length.
$box.width($color());
// @ts-expect-error A length is not a colour.
$box.color($space());
// @ts-expect-error A token has to be called.
$box.color($color);
// @ts-expect-error A space has a unit, and an opacity has none.
$with.opacity($space());
// @ts-expect-error Nor has a box's.
$box.opacity($space());
// @ts-expect-error A text shadow is not a box shadow.
$box.shadows(mix.ShadowToken('s')());
// @ts-expect-error A border side is not a text style.
$text.style(mix.BorderSideToken('b')());
// @ts-expect-error A duration is not a length.
$box.paddingAll(mix.DurationToken('d')());
// @ts-expect-error Only colours darken.
$space().darken(1);
// @ts-expect-error Only numbers multiply.
$color().multiply(2);
// @ts-expect-error Not one of the names.
$text.textAlign('middle');
// @ts-expect-error Not a side.
$box.paddingOnly({ lft: 1 });
$box.onHovered($text.fontSize(1));
// @ts-expect-error Not a modifier.
$box.wrap($box);
// @ts-expect-error Not a CSS property.
$box.css({ colour: 'red' });
// @ts-expect-error A colour is not a gap.
$box.css({ gap: $color() });
// @ts-expect-error Not a setter.
BoxStyler.create({ fontSize: 1 });
// @ts-expect-error Not a named variant.
$box.applyVariant($on.hover);

expectTypeOf($box.paddingAll(1).onDark($box)).toEqualTypeOf<mix.BoxStyler>();
expectTypeOf($box.resolve().padding?.left).toEqualTypeOf<number | string | undefined>();
expectTypeOf(mix.css($box)).toEqualTypeOf<string>();

const Button = mix
  .defineStyler({
    name: 'Button',
    fields: { gap: Field.length('gap'), tone: Field.oneOf(['calm', 'loud']) },
    aliases: { dense: (by: number) => ({ gap: 8 - by }) },
    slots: { container: BoxStyler, label: TextStyler },
  })
  .extend({ shout: (style, size: number) => style.tone('loud').label($text.fontSize(size)) });

const button = Button.dense(2)
  .shout(20)
  .container($box.paddingAll(1))
  .onHovered(Button.gap(1))
  .shout(1);

expectTypeOf(mix.css(button)).toEqualTypeOf<{
  readonly container: string;
  readonly label: string;
}>();
expectTypeOf(button.resolve().tone).toEqualTypeOf<'calm' | 'loud' | undefined>();
expectTypeOf(button.resolve().label.fontWeight).toEqualTypeOf<number | undefined>();

// @ts-expect-error Not one of the names.
button.tone('quiet');
// @ts-expect-error The method keeps its parameter's type.
button.shout('big');
button.label($box.paddingAll(1));
// @ts-expect-error A kind of your own has fields that a box lacks.
$box.merge(button);
// @ts-expect-error It did not opt in to spacing.
button.paddingAll(1);

$box.inset(0).inset({ top: 0, end: 'auto' });
