import * as mixcss from '../../../src/core/api/index.ts';

/** The names that random styles use, as source text. */
const DECLARATIONS = `
const $ink = ColorToken('ink', '#1e6e8c');
const $accent = ColorToken('accent', $ink());
const $gap = SpaceToken('gap', 4);
const $unit = DoubleToken('unit', 6);
const $line = BorderSideToken('line', { width: 7 });
const $raised = BoxShadowToken('raised', [{ color: '#505050', blurRadius: 9 }]);
const $heading = TextStyleToken('heading', { fontSize: 31, fontWeight: 700 });
const $caption = TextStyleToken('caption', { letterSpacing: 1, color: '#a05a14' });
const $wide = BreakpointToken('wide', { minWidth: 900 });
const card = Marker('card');
const [filled, outlined, block] = ['filled', 'outlined', 'block'].map((name) => Variant(name));
const variants = { kind: { filled, outlined }, block };
const scopes = [
  {
    colors: { ink: '#b43c78' },
    spaces: { gap: 10 },
    textStyles: {
 heading: { fontSize: 27, fontFamily: 'Courier' },
 caption: { fontFamilyFallback: ['Tahoma'] } },
    dark: { colors: { ink: '#64c8b4' }, spaces: { gap: 12 } },
  },
  {
    colors: { accent: '#78961e' },
    doubles: { unit: 9 },
    borders: { line: { color: '#d26432', style: 'dotted' } },
    breakpoints: { wide: { minWidth: 700, maxWidth: 1100 } },
  },
  {
    colors: { ink: '#463c96' },
    boxShadows: { raised: [{ offset: { dy: 1 } }, { color: '#a0a0a0', spreadRadius: 4 }] },
    dark: { textStyles: { caption: { fontWeight: 200, shadows: [{ blurRadius: 6 }] } } },
  },
];`;

/** How many scopes the prelude declares. */
export const SCOPE_COUNT = 3;

/** The one that sets a breakpoint. */
export const BREAKPOINT_SCOPE = 1;

const NAMES = Object.keys(mixcss).join(', ');

/** The start of a style file in which any random style can be pasted. */
export const PRELUDE = `import { ${NAMES} } from 'mixcss';\n${DECLARATIONS}\n`;

/** The value of an expression over the names of the prelude. */
export const evaluate = new Function(
  `{ ${NAMES} }`,
  `${DECLARATIONS} return (source) => eval("(" + source + ")");`,
)(mixcss) as <T>(source: string) => T;
