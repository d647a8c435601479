import { expect, test } from 'vitest';
import * as classic from '../../core/classic/index.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { CLASSIC, engineAt } from './vocabulary.ts';

test('the compiler knows each export of mixcss/classic, and which are stylers', () => {
  const kinds = (exports) =>
    Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, isStyler(value)]));
  expect(kinds(engineAt(CLASSIC))).toEqual(kinds(classic));
});
