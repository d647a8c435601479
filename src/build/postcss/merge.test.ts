import postcss from 'postcss';
import { expect, test } from 'vitest';
import mixcss from './index.ts';

/** `.A` stands for a hashed class. */
const merged = (css) =>
  postcss([mixcss()])
    .process(css.replace(/\.([A-Z])/g, '.m_$1ashName'), { from: undefined })
    .css.replace(/\.m_([A-Z])ashName/g, '.$1')
    .replaceAll(', ', ',');

test.each([
  ['.A{top:0}.B{top:1px}.A{top:0}', '.B{top:1px}.A{top:0}'],
  ['.A{top:0}.B{left:0}.C:where(:x):not(_){top:0}', '.A,.C:where(:x):not(_){top:0}.B{left:0}'],
  [':where(.A)>*{top:0}.B::after{top:0}', ':where(.A)>*,.B::after{top:0}'],
  ['.A::x{top:0}.B{top:0}.C::x{top:0}', '.A::x,.C::x{top:0}.B{top:0}'],
  ['@media a{.A{top:0}}.C{top:0}@media a{.B{top:0}}', '@media a{.A,.B{top:0}}.C{top:0}'],
  ['@media a{.A{top:0}}p{top:1px}@media a{.A{top:0}}', 'p{top:1px}@media a{.A{top:0}}'],
  ['@keyframes mix-a{to{top:0}}@keyframes mix-a{to{top:0}}', '@keyframes mix-a{to{top:0}}'],
  ['@layer a{.A{top:0}}@layer b;@layer a{.A{top:0}}', '@layer a{}@layer b;@layer a{.A{top:0}}'],
  ['.A{top:0}/* a */.B{top:0}\n\n p { top : 0 ; }', '.A,.B{top:0}/* a */\n\n p { top : 0 ; }'],
  ['.A{transform:none}.B{transform:none}', '.A,.B{transform:none}'],
])('merges %s', (css, expected) => expect(merged(css)).toBe(expected));

test.each([
  '.A{top:0}.x{top:1px}.B{top:0}',
  '.A{top:0}.B{top:0!important}',
  '.A{top:0}@media a{.A{top:0}}@media b{.A{top:0}}',
  '@media a{.A{top:0}}@media a{p{top:1px}.B{top:0}}',
  '@layer{.A{top:0}}@layer{.A{top:0}}',
  '.A a{top:0}.B a{top:0}.A:hover{top:0}.A,p{top:0}.A-x{top:0}',
  '.m_77c9d27d{top:0}.m_80f1301b{top:1px}.m_811560b9{top:0}',
  'p { top:0 }\r\np { top:0 }@keyframes a{to{top:0}}@keyframes a{to{top:0}}@media a{}',
  '.B{top:0}.A{transform:scale(2)}.C{top:0}.A{translate:1px}',
])('leaves %s', (css) => expect(merged(css)).toBe(css));

test('starts a new list before one grows too long for a browser', () => {
  const css = Array.from({ length: 2500 }, (_, index) => `.m_name${1e4 + index}{top:0}`).join('');
  const { nodes } = postcss.parse(merged(css));
  expect(nodes.map(({ selectors }) => selectors.length)).toEqual([1000, 1000, 500]);
});
