/** A module that exports one of each kind of value, with every type left to inference. */
export const LIBRARY_SOURCE = `
import * as mix from 'mixcss';
import * as classic from 'mixcss/classic';
const { Field, FieldGroup: G } = mix;
export const tokens = [
  mix.ColorToken('a'), mix.SpaceToken('a'), mix.DoubleToken('a'), mix.RadiusToken('a'), mix.TextStyleToken('a'),
  mix.BorderSideToken('a'), mix.ShadowToken('a'), mix.BoxShadowToken('a'), mix.FontWeightToken('a'),
  mix.DurationToken('a'), mix.BreakpointToken('a'),
] as const;
export const InsetsToken = mix.MixToken('insets', Field.insets());
export const values = [tokens[0]().darken(1), InsetsToken('a'), mix.Colors.red, mix.Alignment.center, mix.LinearGradient({})] as const;
export const stylers = [
  mix.$box.width(1), mix.$text.height(1), mix.$icon.size(1), mix.$image.width(1), mix.$flex.row(), mix.$stack.fit('loose'),
  mix.FlexBoxStyler.row(), mix.StackBoxStyler.width(1), mix.$with.opacity(1), mix.$on.hover(mix.$box).merge(null),
] as const;
export const outlined = mix.Variant('outlined'), both = outlined.and(mix.$on.dark);
export const button = mix.recipe(mix.$box, { variants: { outlined } });
export const Card = mix.BoxStyler.extend({ flat: (style) => style.elevation(0) });
export const Own = mix.defineStyler({
  name: 'Own',
  groups: [G.spacing, G.border, G.radius, G.shadow, G.decoration, G.transform, G.constraints, G.flex],
  fields: { a: Field.duration(), b: Field.object({ c: Field.color() }), d: Field.list(Field.length(), 'x', { merge: 'index' }) },
  slots: { label: mix.TextStyler },
});
export const Words = mix.defineStyler({ name: 'Words', groups: [G.textStyle] });
export const dotted = [classic.$box.color.red(), classic.Style(), classic.onHover, classic.EdgeInsetsMix.top(1), classic.BorderMix.width(1)] as const;
export const spec = Own().resolve();`;
