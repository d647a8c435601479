import { expect, test } from 'vitest';
import { printTable, TABLE_FILE } from './print.ts';

test('the table of CSS properties is what `npm run css-data` writes', async () => {
  await expect(printTable()).toMatchFileSnapshot(TABLE_FILE);
});
