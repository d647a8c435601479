// Never run: `npm run typecheck` is the test.
import { $box, $on, recipe, Variant } from 'mixcss';

const [filled, outlined, block] = [Variant('filled'), Variant('outlined'), Variant('block')];
const variants = { kind: { filled, outlined }, level: { 1: filled, 2: outlined }, block };
const button = recipe($box, { variants, defaults: { kind: 'filled', block: false } });

export const classes: string[] = [
  button(),
  button({ kind: 'outlined', block: true, level: 2 }),
  button({ kind: undefined, level: '1' }),
];

// @ts-expect-error No such option.
button({ kind: 'ghost' });
// @ts-expect-error No such prop.
button({ size: 'large' });
// @ts-expect-error A flag is a boolean.
button({ block: 'yes' });
// @ts-expect-error A choice is not.
button({ kind: true });
// @ts-expect-error A default is one of the options.
recipe($box, { variants, defaults: { kind: 'ghost' } });
// @ts-expect-error Only named variants can be chosen.
recipe($box, { variants: { hovered: $on.hover } });
// @ts-expect-error Or applied.
void $box.applyVariant($on.hover);
