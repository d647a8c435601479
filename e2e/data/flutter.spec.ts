import { readFileSync } from 'node:fs';
import { cell, expectLayout, type Node, type Scene } from '../layout/support.ts';
import { test } from '../support/engines/index.ts';
import { dataPath } from './support.ts';

// Rectangles that Flutter's own tests assert (flutter/flutter, BSD-3-Clause).
const FILE = 'flutter/layout-cases.json';

/** In each, a box with no style would have to fill its parent. See docs/layout.md. */
const DIFFERENT = [
  'box-padding-tight',
  'box-empty-child-expands-parent',
  'box-zero-height-empty-child',
];

const STYLERS = {
  box: '$box',
  row: 'FlexBoxStyler().row()',
  column: 'FlexBoxStyler().column()',
  stack: 'StackBoxStyler()',
};
const PLACES = { center: 'center', topLeft: 'start', tight: 'stretch' };

interface Widget {
  type: keyof typeof STYLERS;
  key?: string;
  children?: Widget[];
  [field: string]: unknown;
}

interface Case extends Pick<Scene, 'id' | 'dir' | 'expect'> {
  viewport: [number, number];
  root: keyof typeof PLACES;
  tree: Widget;
}

function nodeOf({ type, key, children, flex, flexFit, ...fields }: Widget): Node {
  const calls = Object.entries(fields).map(([name, value]) => {
    const text = JSON.stringify(value);
    if (name === 'positioned') return `.wrap($with.positioned(${text}))`;
    if (name === 'borderWidth') return `.borderAll({ width: ${text} })`;
    if (name === 'stackFit') return `.fit(${text})`;
    if (name === 'alignment' && type === 'stack') return `.stackAlignment(${text})`;
    if (!Array.isArray(value)) return `.${name}(${text})`;
    const [left, top, right, bottom] = value as number[];
    return `.${name}(${JSON.stringify({ left, top, right, bottom })})`;
  });
  if (flex) calls.push(`.wrap($with.flexible(${JSON.stringify({ flex, fit: flexFit })}))`);
  return { style: STYLERS[type] + calls.join(''), key, children: children?.map(nodeOf) };
}

test("lays out the cases of Flutter's own tests", async ({ tab }) => {
  const scenes = (JSON.parse(readFileSync(dataPath(FILE), 'utf8')) as Case[]).map((item) => ({
    ...item,
    host: cell(PLACES[item.root], item.viewport),
    tree: nodeOf(item.tree),
  }));
  await expectLayout(tab, scenes, DIFFERENT);
});
