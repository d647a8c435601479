import { expect, test } from 'vitest';
import { withExactIntegers } from './integers.ts';

test.each([
  ['--a', '2147483647', 'calc(2147480000 + 3647)'],
  ['--a', '-1000001px', 'calc(-1000000px - 1px)'],
  ['--a', '9007199254740991', 'calc(9007190000000000 + 9254740000 + 991)'],
  ['z-index', 'var(--a, 1234567)', 'var(--a, calc(1234560 + 7))'],
  ['z-index', '2147483647', '2147483647'],
  [
    '--a',
    '1000000 #12345678 "1234567" a1234567 0.1234567',
    '1000000 #12345678 "1234567" a1234567 0.1234567',
  ],
])('%s: %s is printed as %s', (property, value, printed) => {
  expect(withExactIntegers([[property, value]])).toEqual([[property, printed]]);
});
