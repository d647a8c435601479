import { stripVTControlCharacters } from 'node:util';
import { expect, pageFiles, test } from './support/index.ts';

// The type and the blank lines vanish in compilation, so a line number that is not mapped is wrong.
const withCallOnLine9 = (call) => `import { BoxStyler, ColorToken, SpaceToken, css } from 'mixcss';

type Unused = {
  readonly size: number;
};
const [$primary, $gap] = [ColorToken('primary'), SpaceToken('gap')];

export const card = css(BoxStyler()
  .${call}
  .height(10));
`;

const failureOf = (app) =>
  app.build().then(
    () => 'The build passed.',
    (error) => stripVTControlCharacters(error.message),
  );

for (const [call, explanation] of [
  ['width(NaN)', /width: expected .+ NaN/],
  ['color(undefined)', /color: expected .+ undefined/],
  ['paddingAll(-4)', /paddingAll: expected .+ -4/],
  [`color('#12345')`, /color: expected .+ '#12345'/],
  ['paddingAll($gap() * 2)', /gap.+multiply/s],
  ['paddingAll($gap() + 2)', /gap.+add/s],
  ['width($primary())', /width: expected .+primary/],
]) {
  test(`${call} fails the build at its line`, async ({ createApp }) => {
    const failure = await failureOf(await createApp(pageFiles(withCallOnLine9(call), '{{card}}')));
    expect(failure).toMatch(explanation);
    expect(failure).toContain('styles.css.ts:9:');
  });
}

test('css() says how to add the plugin when it did not run', async ({ createApp, page }) => {
  const files = pageFiles(withCallOnLine9('width(10)'), '{{card}}');
  const app = await createApp(files, { plugins: [] });
  await app.build();
  const [error] = await Promise.all([
    page.waitForEvent('pageerror'),
    page.goto(await app.preview()),
  ]);
  expect(error.message).toContain(`import { mix } from 'mixcss/vite'`);
  expect(error.message).toContain('plugins: [mix()]');
});
