// A short way to write scenes.
import type { Node, Scene } from './support.ts';

type Child = Node | string;

/** Makes nodes from a key and more calls, as in `row('inner .spacing(8)')`. */
const kind =
  (styler: string) =>
  (description = '', ...children: Child[]): Node => {
    const [, key, calls] = /^(\w*) ?(.*)$/s.exec(description)!;
    return { style: styler + calls!, key, children };
  };
export const box = kind('$box');
export const row = kind('FlexBoxStyler().row()');
export const column = kind('FlexBoxStyler().column()');
export const stack = kind('StackBoxStyler()');
export const square = (key = '', side = 100, more = ''): Node =>
  box(`${key} .size(${side})${more}`);

export type Entry = readonly [
  host: string,
  tree: Node,
  expect: Scene['expect'],
  dir?: 'ltr' | 'rtl',
  differs?: Scene['differs'],
];

/** Makes scenes from a table of their names. */
export const scenes = (table: Record<string, Entry>): Scene[] =>
  Object.entries(table).map(([id, [host, tree, expect, dir = 'ltr', differs]]) => ({
    id,
    host,
    tree,
    expect,
    dir,
    differs,
  }));
