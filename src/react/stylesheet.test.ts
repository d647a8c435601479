import { format } from 'prettier';
import { expect, test } from 'vitest';
import { captureRules } from '../../tooling/capture.ts';
import { globalCss } from '../core/api/index.ts';
import { WIDGETS } from '../core/api/targets.ts';
import { printRules } from '../core/emit/print.ts';

const CLASSES = {
  row: 'FlexBox',
  column: 'ColumnBox',
  stack: 'StackBox',
  grid: 'GridBox',
  wrap: 'WrapBox',
  spacer: 'Spacer',
  icon: 'StyledIcon',
  image: 'StyledImage',
};

// At no weight, it beats the browser's own look and nothing else.
const BUTTON = `
:where(.mix_button) {
  appearance: none; margin: 0; border: none; padding: 0; background: none; color: inherit;
  font: inherit; letter-spacing: inherit; text-align: inherit; text-decoration: none; cursor: pointer;
}
:where(.mix_button:is(:disabled, [aria-disabled=true])) { cursor: not-allowed; }`;

const INLINE = 'span, a, label, b, strong, i, em, small, code, abbr, time, mark';

const HOLDER = `.mix_holder:not(.mix_scope, ${INLINE})`;
const ICON_HOLDER = `:where(.mix_holder:has(> .mix_glyph:only-child, > .mix_scope.mix_holder > .mix_glyph:only-child))`;

// Text that is alone in a box fills it. An icon there gives its line all of its height.
// Firefox lets no first line be lower than its block's, so there the block's own is taken away.
const LEAVES = `
:where(:is(${HOLDER}, ${HOLDER} > .mix_scope.mix_holder) > .mix_text:is(${INLINE}):only-child:not([hidden])) { display: block; }
:where(.mix_glyph) { vertical-align: middle; }
${ICON_HOLDER}::first-line { line-height: 0; }
@supports selector(::-moz-range-track) { ${ICON_HOLDER} { line-height: 0; } }`;

// A scope has no box. What a parent's layout tells its children lands on it, and is handed on.
const SCOPE = `
.mix_scope { display: contents; }
:where(.mix_scope) > :not(_) {
  --_x: inherit; --_y: inherit; --_h: inherit; --_t: inherit; --_m: inherit; --_u: inherit;
}
:where(.mix_scope > :not(dialog, [popover])) {
  grid-area: inherit; position: inherit;
  min-width: inherit; min-height: inherit; max-width: inherit; max-height: inherit;
}
:where(.mix_scope > :not(svg)) { flex-shrink: inherit; }
:where(.mix_scope > svg) { flex-shrink: 0; }
:where(.mix_scope > :is(div:empty, hr, .mix_scope):not([popover])) { width: inherit; height: inherit; }`;

test('widgets.css holds what the stylers of the plain widgets compile to', async () => {
  const rules = captureRules(() => {
    for (const [name, widget] of Object.entries(CLASSES))
      globalCss(`.mix_${name}`, WIDGETS[widget].ground);
  });
  const header = '/* The plain widgets with no style. Written by `npx vitest run src/react -u`. */';
  const css = await format(`${header}\n${printRules(rules)}${BUTTON}${LEAVES}${SCOPE}`, {
    parser: 'css',
    singleQuote: true,
    printWidth: 100,
  });
  await expect(css).toMatchFileSnapshot('widgets.css');
});
