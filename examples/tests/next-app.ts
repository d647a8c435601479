import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFiles, type Files } from '../../e2e/support/app.ts';
import { Example, test as base } from './example.ts';

export const BUNDLERS = ['turbopack', 'webpack'] as const;

/** No check for newer releases, no generated AGENTS.md, and no time spent on types. */
export const SETTINGS = `experimental: { agentUpgrade: false }, agentRules: false,
  typescript: { ignoreBuildErrors: true }`;

/** The text of a config with `withMix`. */
export const configWith = (settings = '', options = ''): string =>
  `import { withMix } from 'mixcss/next';
   export default withMix({ ${SETTINGS}, ${settings} }, { ${options} });`;

const LAYOUT = `
  export const metadata = { icons: 'data:,' };
  export default ({ children }) => <html><body>{children}</body></html>;`;

/** A test that can lay out a Next.js app of its own, among the installed examples. */
export const test = base.extend<{ nextApp(bundler: string, files: Files): Promise<Example> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  nextApp: async ({}, use) => {
    const folder = await mkdtemp(join(process.env.MIXCSS_EXAMPLES!, 'next-app-'));
    const app = new Example(folder);
    await use(async (bundler, files) => {
      const scripts = {
        dev: `next dev --${bundler} --hostname $HOST`,
        // Warnings count as output.
        build: `next build --${bundler} 2>&1`,
        start: 'next start --hostname $HOST',
      };
      await writeFiles(folder, {
        'package.json': JSON.stringify({ type: 'module', scripts, dependencies: { kit: '1' } }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } }),
        'next.config.ts': configWith(),
        'app/layout.tsx': LAYOUT,
        ...files,
      });
      return app;
    });
    await app.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  },
});
