import { mkdir, rm } from 'node:fs/promises';
import { run } from '../../e2e/support/package.ts';
import { Example, expect, inBuildAndDev, rgb, test } from './example.ts';

const library = new Example('design-system/library');
const app = new Example('design-system/app');

test.beforeAll(() => library.run('build'));

function checkApp(): void {
  test("the app rethemes the library's widgets, and builds on its stylers", async ({ page }) => {
    await page.goto('/');
    const order = page.getByRole('button', { name: 'Order' });
    const standard = page.getByRole('button', { name: 'Add a card' });
    await expect(order).toHaveCSS('background-color', rgb('#2c6e36'));
    await expect(standard).toHaveCSS('background-color', rgb('#1f5fd1'));
    await expect(page.getByLabel('Your basket')).toHaveCSS('border-radius', '20px');
    await expect(page.getByLabel('Payment')).toHaveCSS('border-radius', '6px');
    await expect(page.getByText('Keep looking')).toHaveCSS('color', rgb('#2c6e36'));

    await expect(order).toHaveCSS('padding', '8px 40px');
    await expect(standard).toHaveCSS('padding', '8px 16px');
    await expect(page.locator('aside')).toHaveCSS('padding', '12px 24px');

    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(order).toHaveCSS('background-color', rgb('#97d89f'));
    await expect(standard).toHaveCSS('background-color', rgb('#8ab4ff'));
    // The app's theme leaves this token to the library's.
    await expect(page.getByLabel('Your basket')).toHaveCSS('color', rgb('#e9eef5'));
  });
}

// Here, since the app needs the library's declarations.
test('the examples type-check against the packed types', () => new Example('.').run('typecheck'));

test.describe('linked in a workspace', () => inBuildAndDev(app, checkApp));

test.describe('from a tarball', () => {
  // It lies nearer to the app than the workspace's link does.
  const installed = (): string => app.path('node_modules/mixcss-example-ui');

  test.beforeAll(async () => {
    await mkdir(installed(), { recursive: true });
    const tarball = await run(installed(), 'npm', 'pack', '--silent', library.path());
    await run(installed(), 'tar', '-xzf', tarball.trim(), '--strip-components=1');
  });
  test.afterAll(() => rm(app.path('node_modules'), { recursive: true }));

  inBuildAndDev(app, checkApp);
});
