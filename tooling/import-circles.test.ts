import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { importedFile, testFiles } from './import-flow.js';
import { repository } from './sources.ts';

/** The circles in a graph, each as `a → b → a`. A graph that has any gives at least one. */
function circlesIn(imports: ReadonlyMap<string, readonly string[]>): string[] {
  const circles = new Set<string>();
  const seen = new Set<string>();
  function visit(file: string, trail: readonly string[]): void {
    if (trail.includes(file)) circles.add([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return [...circles];
}

function importsOf(file: string): string[] {
  return ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.flatMap(({ fileName }) => {
    const imported = importedFile(fileName, file);
    return imported ? relative(repository, imported) : [];
  });
}

test('a circle is found, and two ways to one file are not a circle', () => {
  const graph = { a: ['b', 'c'], b: ['d'], c: ['d'], d: ['e'], e: ['f'], f: ['d'] };
  expect(circlesIn(new Map(Object.entries(graph)))).toEqual(['d → e → f → d']);
});

test('no file of src/ imports itself through others, even for a type', () => {
  const files = globSync('src/**/*.{ts,tsx}', {
    cwd: repository,
    ignore: testFiles,
    absolute: true,
  });
  const imports = new Map(
    files.sort().map((file) => [relative(repository, file), importsOf(file)]),
  );
  expect([...imports.values()].flat().length).toBeGreaterThan(files.length);
  expect(circlesIn(imports)).toEqual([]);
});
