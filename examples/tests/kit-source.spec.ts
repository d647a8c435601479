import 'mixcss/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { wcagContrast } from 'culori';
import { $box, $grid, $icon, $text, $with, FlexBoxStyler, Style, WrapBoxStyler } from 'mixcss';
import ts from 'typescript';
import { color, iris, moss } from '../kit/src/kit/theme.css.ts';

const SOURCES = join(import.meta.dirname, '../kit/src');
const KINDS = [FlexBoxStyler(), WrapBoxStyler(), $grid, $text, $icon, $with];

/** What every styler has, such as `merge` or `onHovered`, declares nothing by itself. */
const isSetter = (name: string): boolean =>
  !(name in Style()) && KINDS.some((kind) => name in kind);

/** Counts declarations as they are written: one for each setter call, and each key of `.css()`. */
function count(text: string): { typed: number; raw: number } {
  const counts = { typed: 0, raw: 0 };
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
    const [name, [first]] = [node.expression.name.text, node.arguments];
    if (first && isSetter(name)) counts.typed++;
    if (name !== 'css') return;
    if (!ts.isObjectLiteralExpression(first!) || first.properties.some(ts.isSpreadAssignment))
      throw new Error(`Write out the properties, so that they can be counted: ${first!.getText()}`);
    counts.raw += first.properties.length;
  };
  visit(ts.createSourceFile('file.tsx', text, ts.ScriptTarget.Latest, true));
  return counts;
}

test("at most 5% of the kit's declarations go through .css()", () => {
  expect(count(`$box.paddingX(1).onHovered($box.color(a.b())).css({ top: 0, left: 0 })`)).toEqual({
    typed: 2,
    raw: 2,
  });
  const files = readdirSync(SOURCES, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  expect(files.filter((file) => !/\.tsx?$/.test(file))).toEqual([]);

  // Once for the components alone, and once with the pages.
  for (const folder of [join(SOURCES, 'kit'), SOURCES]) {
    const own = files.filter((file) => file.startsWith(folder));
    const counts = own.map((file) => count(readFileSync(file, 'utf8')));
    const [typed, raw] = (['typed', 'raw'] as const).map((key) =>
      counts.reduce((sum, each) => sum + each[key], 0),
    );
    expect(raw / (raw + typed), `${raw} of ${raw + typed}`).toBeLessThanOrEqual(0.05);
  }
});

// The build checks each style that has its own background. These colours lie on an ancestor's.
test('text has a contrast of 4.5 and controls of 3, on every ground of every theme', () => {
  const LEAST = {
    ink: 4.5,
    muted: 4.5,
    dangerInk: 4.5,
    successInk: 4.5,
    accent: 3,
    danger: 3,
    edge: 3,
  };
  const GROUNDS = ['page', 'surface', 'raised', 'accentWash'];
  const weak = [];
  for (const [theme, scope] of Object.entries({ iris, moss })) {
    for (const brightness of ['light', 'dark'] as const) {
      const valueOf = (name: string) =>
        $box.color(color[name]()).resolve({ scopes: [scope], brightness }).color;
      for (const [name, least] of Object.entries(LEAST)) {
        for (const ground of name === 'muted' ? [...GROUNDS, 'wash'] : GROUNDS) {
          const ratio = wcagContrast(valueOf(name), valueOf(ground));
          if (!(ratio >= least))
            weak.push(`${theme} ${brightness}: ${name} on ${ground}, ${ratio}`);
        }
      }
    }
  }
  expect(weak).toEqual([]);
});
