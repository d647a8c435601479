import react from '@vitejs/plugin-react';
import { Rolldown } from 'tsdown';
import type { Plugin } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { expect, pageFiles, test } from '../support/index.ts';

const MIX = `import { $box, css } from 'mixcss';`;
const CARD = `${MIX}\nexport const card = css($box.paddingAll(8));`;
const PAGE = pageFiles(`export { card } from './card.notes';`, '<p class="{{card}}"></p>');

/** Makes a script of a `.notes` file, all but its heading. */
const notes: Plugin = {
  name: 'notes',
  transform: (text, id) => (id.endsWith('.notes') ? text.replace(/^#.*/, '') : undefined),
};

test('a file of another kind can have styles only if a style file runs it', async ({
  createApp,
}) => {
  const files = { ...PAGE, 'card.notes': `# A card\n${CARD}` };
  const app = await createApp(files, { plugins: [mix(), notes] });
  expect((await app.build()).css).toContain('padding:8px');
  await app.write({
    'main.ts': `import { card } from './card.notes';\ndocument.body.className = card;`,
  });
  await expect(app.build()).rejects.toThrow(
    /does not compile stylers in \.notes files.*\n.*card\.notes:2:1/,
  );
});

test(`a glob for React's files does not take their CSS for a script`, async ({ createApp }) => {
  const plugins = [mix(), react({ include: '**/*.{ts,tsx}' })];
  const app = await createApp(pageFiles(CARD, '<p class="{{card}}"></p>'), { plugins });
  expect((await app.build()).css).toContain('padding:8px');
});

test('a bundler that is not Vite is refused', async ({ createApp }) => {
  const { root } = await createApp({ 'card.css.ts': CARD });
  const bundling = Rolldown.build({ input: `${root}/card.css.ts`, plugins: mix(), write: false });
  await expect(bundling).rejects.toThrow('this bundler is not Vite');
});
