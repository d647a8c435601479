import { expect, test } from 'vitest';
import { $box } from '../api/index.ts';
import { dataOf } from '../stylers/data.ts';
import { compileStyle } from './style.ts';

test('each declaration outranks only those that it conflicts with', () => {
  const style = $box
    .color('red')
    .marginTop(1)
    .onFocused($box.color('blue'))
    .onDisabled($box.color('gray').marginTop(2).paddingTop(3));
  const { rules } = compileStyle(dataOf('css', style));
  expect(rules.map(({ rank }) => rank)).toEqual([0, 1, 2]);
  const split = rules.flatMap(({ declarations, lowestRanks }) =>
    declarations.map(([, value], index) => `${value} ${lowestRanks?.[index] ?? 0}`),
  );
  expect(split).toEqual(['#ff0000 0', '1px 0', '#0000ff 1', '#808080 2', '2px 1', '3px 0']);
});
