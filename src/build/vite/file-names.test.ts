import { expect, test } from 'vitest';
import { withPlainNames } from './file-names.ts';

const { chunkFileNames, assetFileNames } = withPlainNames({
  chunkFileNames: '[name]-[hash].js',
  assetFileNames: () => '[name]-[hash].css',
});

test.each([
  ['Card.tsx.mix-query.styles.shared-2.mix', 'shared'],
  ['card.css.ts.shared-0', 'shared'],
  ['Card.tsx.mix-query.styles.mix', 'Card'],
  ['Card.tsx.mix-query.styles', 'Card'],
  ['card.css.ts.mix', 'card'],
  ['card.css', '[name]'],
  ['shared-1', '[name]'],
  ['audio.mix', '[name]'],
])('the files of the chunk %s are called %s', (name, expected) => {
  expect(chunkFileNames({ name })).toBe(`${expected}-[hash].js`);
  expect(assetFileNames({ names: [`${name}.css`] })).toBe(`${expected}-[hash].css`);
});
