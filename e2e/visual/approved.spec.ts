import { expect, pageFiles, test } from '../support/index.ts';
import { approve, changes } from './approved.ts';

const button = ({ radius = 12, hover = '#0083a9', more = '' } = {}) => ({
  ...pageFiles(
    `export { button } from './button.css.ts';`,
    `<p>${more}</p><main style="padding: 8px"><button class="{{button}}">Go</button></main>`,
  ),
  'button.css.ts': `import { $box, css } from 'mixcss';
    export const button = css(
      $box.size(96, 40).color('#0093b9').borderAll({ style: 'none' }).borderRounded(${radius})${more}
        .onHovered($box.color('${hover}')));`,
});

test('a small change of look fails, and other class names do not', async ({
  createApp,
  page,
}, info) => {
  const app = await createApp(button());
  await app.build();
  const specimen = {
    name: 'button',
    url: await app.preview(),
    stage: 'main',
    element: (stage) => stage.getByRole('button'),
    contexts: [{ name: 'rest' }, { name: 'hover', hover: true }],
  };
  const folder = info.outputPath('approved');
  await expect(changes(page, specimen, folder)).rejects.toThrow('--update-snapshots');
  await approve(page, specimen, folder);
  const classes = await page.getByRole('button').getAttribute('class');

  const changesAfter = async (edit) => {
    await app.write(button(edit));
    await app.build();
    return changes(page, specimen, folder);
  };
  expect(await changesAfter({ radius: 10 })).toEqual(['rest', 'hover']);
  expect(await changesAfter({ hover: '#0087ad' })).toEqual(['hover']);
  expect(await changesAfter({ more: '.marginAll(0)' })).toEqual([]);
  await expect(page.getByRole('button')).not.toHaveAttribute('class', classes);

  const withoutHover = { ...specimen, contexts: [{ name: 'rest' }] };
  await expect(changes(page, withoutHover, folder)).rejects.toThrow('hover');
});
