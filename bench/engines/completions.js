/*
 * One long style for each typed engine: 30 values, of which 6 are under a condition. An editor is asked
 * for `expected` between `before` and `after`.
 */

/** The method of a styler, the CSS property, and the value. */
const VALUES = [
  ...['Top', 'Right', 'Bottom', 'Left'].flatMap((side) =>
    ['padding', 'margin'].map((box) => [box + side, box + side, '4px']),
  ),
  ...['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'].map((size) => [
    size,
    size,
    '9px',
  ]),
  ['color', 'backgroundColor', 'red'],
  ['borderRounded', 'borderRadius', '4px'],
  ['position', 'position', 'relative'],
  ['display', 'display', 'block'],
  ['overflowX', 'overflowX', 'auto'],
  ['overflowY', 'overflowY', 'hidden'],
  ['userSelect', 'userSelect', 'none'],
  ['cursor', 'cursor', 'pointer'],
  ['zIndex', 'zIndex', 1],
  ['opacity', 'opacity', 0.5],
].map(([method, property, value]) => [method, property, JSON.stringify(value)]);

const UNDER_CONDITION = VALUES.slice(0, 2);

const calls = (values) => values.map(([method, , value]) => `.${method}(${value})`).join('');
const keys = (values) => values.map(([, property, value]) => `${property}: ${value}, `).join('');

const inObject = (head, conditions) => ({
  before: `${head}({ ${keys(VALUES)}${conditions.map((each) => `'${each}': { ${keys(UNDER_CONDITION)}}, `).join('')}`,
  after: ' });',
  expected: 'pointerEvents',
});

export const COMPLETIONS = {
  mixcss: {
    before: `import { $box, css } from 'mixcss';\ncss($box${calls(VALUES)}${['onHovered', 'onFocused', 'onPressed'].map((each) => `.${each}($box${calls(UNDER_CONDITION)})`).join('')}.`,
    after: ');',
    expected: 'pointerEvents',
  },
  vanillaExtract: inObject(`import { style } from '@vanilla-extract/css';\nstyle`, [
    ':hover',
    ':focus',
    ':active',
  ]),
  panda: inObject(`import { css } from '../../styled-system/css';\ncss`, [
    '_hover',
    '_focus',
    '_active',
  ]),
};
