// Checked by the type checker, never run.
import { expectTypeOf } from 'vitest';
import * as mix from '../api/index.ts';
import { createThemeController, tokenStyle } from '../../runtime/index.ts';

const { $box, $on, MixScope, defineTheme } = mix;
const tokens = { colors: { primary: mix.ColorToken('primary') }, gap: mix.SpaceToken('gap') };
const { primary: $primary } = tokens.colors;
const $inset = mix.MixToken('edgeInsets', mix.Field.insets())('card', { top: 1 });

const base = defineTheme(tokens, { colors: { primary: 'red' }, gap: 8 }, { dark: { gap: 4 } });
defineTheme(tokens, { gap: tokens.gap().multiply(2) }, { extends: base });
MixScope({ colors: [[$primary, mix.Colors.red]], tokens: [[$inset, { top: 2 }]] });
$box.color(mix.Prop.value(mix.Colors.blue).darken(10)).color(mix.Prop.value($primary()));
$box.padding($inset()).margin($inset()).paddingToken($inset).colorToken($primary);
$box
  .linearGradient({ colors: [$primary(), 'red'] })
  .shadow({ color: $primary(), blurRadius: tokens.gap() });
$on.breakpoint(mix.BreakpointToken('wide'));

// @ts-expect-error A token is missing.
defineTheme(tokens, { colors: { primary: 'red' } });
// @ts-expect-error A token is misspelt.
defineTheme(tokens, { colors: { primry: 'red' } }, { extends: base });
// @ts-expect-error A number is not a colour.
MixScope({ colors: { primary: 1 } });
// @ts-expect-error A colour token is not in the map of spaces.
MixScope({ spaces: [[$primary, 1]] });
// @ts-expect-error Insets are not one length.
$box.width($inset());
// @ts-expect-error Not a colour token.
$box.colorToken(tokens.gap);
// @ts-expect-error Not a breakpoint token.
$on.breakpoint(tokens.gap);

expectTypeOf($primary.resolve(document.body)).toEqualTypeOf<string | undefined>();
expectTypeOf(mix.DurationToken('d').resolve(document.body)).toEqualTypeOf<number | undefined>();

tokenStyle([$primary, 'red'], [tokens.gap, 4]);
// @ts-expect-error A number is not a colour.
tokenStyle([$primary, 4], [tokens.gap, 4]);
// @ts-expect-error Not one of the themes.
createThemeController({ themes: { base } }).set({ theme: 'other' });
