import { applyContext, contextsOf } from 'mixcss/testing';
import { Style } from 'mixcss';
import { darkPurple, lightBlue } from 'mixcss/themes';
import { filledButton, outlinedButton } from '../../playground/gallery/pieces/button.ts';
import { card } from '../../playground/gallery/pieces/card.ts';
import { chip } from '../../playground/gallery/pieces/chip.ts';
import { field } from '../../playground/gallery/pieces/field.ts';
import { switchTrack } from '../../playground/gallery/pieces/switch.ts';
import { expect } from '../support/index.ts';
import { test } from './baselines.ts';

const themes = { lightBlue, darkPurple: `${darkPurple} dark` };

/** Each piece's styler, its stage, and the role and name of an element that has the style. */
const PIECES = {
  filled: [filledButton, 'buttons', 'button', 'Filled'],
  outlined: [outlinedButton, 'buttons', 'button', 'Outlined'],
  chip: [chip, 'chips', 'button', 'Variants'],
  switch: [switchTrack, 'switches', 'switch', 'Sounds'],
  card: [card, 'cards', 'article'],
  field: [field, 'form', 'textbox', 'Project'],
};

/** The other stages, which are taken as they rest. */
const STILLS = ['profile', 'viewport', 'container', 'themes', 'animations'];

function pieceOf(page, piece) {
  const [styler, id, role, name] = PIECES[piece];
  const stage = page.locator(`#${id}-stage`);
  return {
    stage,
    element: stage.getByRole(role, { name }).first(),
    ...contextsOf(styler, { themes }),
  };
}

for (const piece in PIECES) {
  test(`${piece} looks as it did, in every context`, async ({ page, baselines }) => {
    await page.goto('./gallery.html');
    const { stage, element, contexts, unreachable, skipped } = pieceOf(page, piece);
    expect([...unreachable, ...skipped]).toEqual([]);
    for (const context of contexts) {
      await applyContext(element, context);
      await baselines.expectSame(stage, `${piece}-${context.name}`);
    }
  });
}

test('the other pieces look as they did', async ({ page, baselines }) => {
  await page.goto('./gallery.html');
  for (const id of STILLS) {
    const stage = page.locator(`#${id}-stage`);
    for (const context of contextsOf(Style(), { themes }).contexts) {
      await applyContext(stage, context);
      await baselines.expectSame(stage, `${id}-${context.name}`);
    }
  }
});

for (const [change, pattern, replacement, failing] of [
  ['radius', /(--mix-radius-medium:)12px/g, '$1 9px', ['lightBlue', 'lightBlue-hover']],
  [
    'hover colour',
    /(hover\b[^{]*\{background-color:[^}]*?\/ ?)\.08/g,
    '$1.12',
    ['lightBlue-hover'],
  ],
]) {
  test(`a changed ${change} fails`, async ({ page, baselines }, { config }) => {
    test.skip(
      config.updateSnapshots === 'changed',
      'It would write its change into the baselines.',
    );
    await page.route('**/*.css', async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace(pattern, replacement),
      });
    });
    await page.goto('./gallery.html');
    const { stage, element, contexts } = pieceOf(page, 'chip');
    for (const name of ['lightBlue', 'lightBlue-hover']) {
      await applyContext(
        element,
        contexts.find((context) => context.name === name),
      );
      await baselines[failing.includes(name) ? 'expectDifferent' : 'expectSame'](
        stage,
        `chip-${name}`,
      );
    }
  });
}
