import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import * as mix from '../../src/core/api/index.ts';
import { dataPath } from './support.ts';

test('every method of Mix exists, or the manual says why not', () => {
  const upstream = JSON.parse(readFileSync(dataPath('mix/stylers.json'), 'utf8'));
  const manual = readFileSync(new URL('../../docs/coming-from-mix.md', import.meta.url), 'utf8');
  const leftOut = manual
    .split('## Left out')[1]
    .split('\n## ')[0]
    .match(/^\|.*?\|/gm)
    .join();
  const methods = Object.keys(upstream)
    .filter((name) => name.endsWith('Styler'))
    .flatMap((name) =>
      Object.keys(upstream[name]).map((method) => [name, method.replace(/<.*/, '')]),
    );
  expect(methods).not.toEqual([]);
  expect(
    methods.filter(
      ([name, method]) => !(method in mix[name]()) && !leftOut.includes(`\`${method}\``),
    ),
  ).toEqual([]);
});
