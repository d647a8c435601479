import { join } from 'node:path';
import { contextsOf } from 'mixcss/testing';
import { Style } from 'mixcss';
import { darkPurple, lightBlue } from 'mixcss/themes';
import { filledButton, outlinedButton } from '../../playground/gallery/pieces/button.ts';
import { card } from '../../playground/gallery/pieces/card.ts';
import { chip } from '../../playground/gallery/pieces/chip.ts';
import { field } from '../../playground/gallery/pieces/field.ts';
import { switchTrack } from '../../playground/gallery/pieces/switch.ts';
import { expect, test } from '../playground/support.ts';
import { approve, changes } from './approved.ts';

const APPROVED = join(import.meta.dirname, 'approved');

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

function specimenOf(name) {
  const [styler, id, role, label] = PIECES[name] ?? [Style(), name];
  return {
    name,
    url: './gallery.html',
    stage: `#${id}-stage`,
    element: role && ((stage) => stage.getByRole(role, { name: label }).first()),
    ...contextsOf(styler, { themes }),
  };
}

for (const name of [...Object.keys(PIECES), ...STILLS]) {
  test(`${name} looks as approved, in every context`, async ({ page }, { config }) => {
    const specimen = specimenOf(name);
    expect([...specimen.unreachable, ...specimen.skipped]).toEqual([]);
    if (['all', 'changed'].includes(config.updateSnapshots))
      await approve(page, specimen, APPROVED);
    expect(
      await changes(page, specimen, APPROVED),
      'If the change is meant, run `npm run test:approve`.',
    ).toEqual([]);
  });
}
