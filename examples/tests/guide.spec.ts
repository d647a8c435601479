import { mkdtemp, readFile, realpath, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { preview } from 'vite';
import { readOutput, writeFiles } from '../../e2e/support/app.ts';
import { findChromium } from '../../e2e/support/chromium.ts';
import { run } from '../../e2e/support/package.ts';
import { filesOf } from '../../tooling/manual/files.ts';
import { readPage } from '../../tooling/manual/pages.ts';
import { repository } from '../../tooling/sources.ts';

const { text, examples } = readPage('docs/guide.md');
const STEPS = Array.from(text.matchAll(/^## \d\. [^]*?(?=^## )/gm), ({ 0: body, index }) => ({
  commands: body.match(/(?<=^```sh\n)[^`]*/gm)?.flatMap((block) => block.trim().split('\n')) ?? [],
  soFar: examples.filter((example) => example.index < index + body.length),
}));

const { packages } = createRequire(import.meta.url)('../../package-lock.json');

/** A word of a command. A package has the version installed here, which npm's cache has. */
function pinned(word: string): string {
  if (word.endsWith('.tgz')) return join(process.env.MIXCSS_EXAMPLES!, 'mixcss.tgz');
  const version = packages[`node_modules/${word}`]?.version;
  return version ? `${word}@${version}` : word;
}

async function freePort(): Promise<string> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, 'localhost', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

let root: string;
test.beforeAll(async () => (root = await realpath(await mkdtemp(join(tmpdir(), 'mixcss-guide-')))));
test.afterAll(() => rm(root, { recursive: true, force: true, maxRetries: 3 }));

/** Runs a command of the guide, and gives what it printed. */
function enter(command: string): Promise<string> {
  const [program, ...words] = command.split(' ');
  if (command.startsWith('npm install')) {
    const quickly = ['--prefer-offline', '--no-audit', '--no-fund'];
    return run(root, program, 'install', ...words.slice(1).map(pinned), ...quickly);
  }
  const isTest = command.startsWith('npx playwright test');
  return run(root, program, ...words, ...(isTest ? ['--config', 'here.config.ts'] : []));
}

/** Writes the files of a step, and runs its commands. */
async function follow(step: number, adapt = (code: string) => code): Promise<string> {
  const { soFar, commands } = STEPS[step - 1];
  const files = Object.entries(await filesOf(soFar));
  await writeFiles(root, Object.fromEntries(files.map(([name, code]) => [name, adapt(code)])));
  let printed = '';
  // The browser is installed already.
  for (const command of commands.filter((it) => !it.startsWith('npx playwright install'))) {
    printed = await enter(command);
  }
  return printed;
}

/** With `--update-snapshots`, saves the picture that the guide shows. */
async function picture(page: Page, name: string): Promise<void> {
  const path = `images/guide-${name}.png`;
  expect(text).toContain(`](${path})`);
  if (!['all', 'changed'].includes(test.info().config.updateSnapshots)) return;
  const { y, height } = (await page.getByRole('main').boundingBox())!;
  const clip = { x: 0, y: 0, width: page.viewportSize()!.width, height: y + height + 24 };
  await page.screenshot({ path: join(repository, 'docs', path), clip });
}

test('the guide works as written, from the packed package', async ({ page }) => {
  test.slow();
  expect(STEPS).toHaveLength(8);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  const server = await preview({ root, configFile: false, preview: { port: 0 } });
  const card = page.getByRole('article').first();
  const button = card.getByRole('button');
  const columns = () =>
    page
      .getByRole('article')
      .evaluateAll((all) => new Set(all.map((it) => (it as HTMLElement).offsetLeft)).size);

  async function see(step: number): Promise<void> {
    await follow(step);
    await enter('npx vite build');
    await page.setViewportSize({ width: 800, height: 600 });
    await page.goto(server.resolvedUrls!.local[0]);
    await expect(page.getByRole('heading')).toHaveCount(4);
  }

  try {
    await see(1);
    await picture(page, '1');

    await see(2);
    await expect(card).toHaveCSS('background-color', 'rgb(230, 242, 238)');
    await picture(page, '2');

    await see(3);
    await expect(card.getByRole('heading')).toHaveCSS('color', 'rgb(11, 107, 79)');
    await expect(card).toHaveCSS('padding', '16px');
    await picture(page, '3');
    await page.setViewportSize({ width: 1024, height: 600 });
    await expect(card).toHaveCSS('padding', '24px');

    await see(4);
    expect(await columns()).toBe(3);
    await picture(page, '4');
    await page.setViewportSize({ width: 375, height: 600 });
    expect(await columns()).toBe(1);
    await picture(page, '4-phone');

    await see(5);
    await expect(button).toHaveCSS('background-color', 'rgb(11, 107, 79)');
    await expect(button).toHaveCSS('margin-top', '12px');
    await picture(page, '5');

    await see(6);
    const body = page.locator('body');
    const toggle = page.getByRole('button', { name: 'Light or dark' });
    await expect(toggle).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(body).toHaveCSS('background-color', 'rgb(15, 23, 20)');
    await picture(page, '6');
    await toggle.click();
    await page.reload();
    await expect(toggle).toHaveCSS('color', 'rgb(11, 107, 79)');
    await toggle.click();
    await expect(body).toHaveCSS('background-color', 'rgb(15, 23, 20)');
    expect(errors).toEqual([]);
  } finally {
    await server.close();
  }

  // The guide's own config, but with this machine's browser and a port that is free.
  const port = await freePort();
  const use = { launchOptions: { executablePath: findChromium() } };
  await writeFiles(root, {
    'here.config.ts': `import config from './playwright.config';
      export default { ...config, reporter: 'list', expect: { timeout: 5000 }, use: ${JSON.stringify(use)} };`,
  });
  const printed = await follow(7, (code) =>
    code.replace('4173', port).replace('vite preview', `$& --port ${port}`),
  );
  expect(printed).toContain('4 passed');
  for (const name of printed.match(/(?<=› )\w+(?= \()/g)!) expect(text).toContain(`\`${name}\``);

  const styles = await readFile(join(root, 'src/button.css.ts'), 'utf8');
  await writeFiles(root, { 'src/button.css.ts': styles.replace('darken(6)', 'darken(16)') });
  await expect(enter('npx playwright test')).rejects.toThrow(/1 failed\s+.*hover[^]*3 passed/);

  await follow(8);
  const { css, js } = await readOutput(join(root, 'dist'));
  expect(css).toContain('--mix-color-accent');
  expect(js).not.toMatch(/paddingAll|MixError/);
});
