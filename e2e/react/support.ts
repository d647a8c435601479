import { cp, mkdtemp, realpath, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../support/app.ts';
import { pack, run, snapshotRepository } from '../support/package.ts';

const require = createRequire(import.meta.url);

const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18', '@types/react-dom@18'];

const PROJECT = {
  'package.json': '{ "name": "app", "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      declaration: true,
      jsx: 'react-jsx',
      module: 'preserve',
      allowImportingTsExtensions: true,
    },
    include: ['*.tsx'],
  }),
  'vite.config.js': `
    import { mix } from 'mixcss/vite';
    // Only React's development build warns.
    export default { plugins: [mix()], define: { 'process.env.NODE_ENV': '"development"' } };`,
};

/** Two copies of the app in app/, each with the packed mixcss and one version of React. */
export interface Projects {
  readonly roots: Readonly<Record<'18' | '19', string>>;
  remove(): Promise<void>;
}

export async function installProjects(): Promise<Projects> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'mixcss-react-')));
  const roots = { 18: join(scratch, '18'), 19: join(scratch, '19') };
  await snapshotRepository(join(scratch, 'repository'));
  const tarball = await pack(join(scratch, 'repository'));
  // The versions installed here, so that npm's cache already has them.
  const local = (name: string): string => `${name}@${require(`${name}/package.json`).version}`;
  const reacts = { 18: REACT_18, 19: ['react', 'react-dom'].map(local) };
  for (const version of [18, 19] as const) {
    await cp(join(import.meta.dirname, 'app'), roots[version], { recursive: true });
    await writeFiles(roots[version], PROJECT);
    const packages = [tarball, local('vite'), ...reacts[version]];
    await run(
      roots[version],
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...packages,
    );
  }
  return { roots, remove: () => rm(scratch, { recursive: true, force: true }) };
}

/** Renders the page in Node, and builds the client that hydrates it. */
export async function buildProject(root: string): Promise<void> {
  await run(root, 'npx', 'vite', 'build', '--ssr', 'server.tsx', '--outDir', 'server');
  const html = (await run(root, 'node', 'server/server.js')).trim();
  await writeFiles(root, {
    'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Widgets</title>
      <link rel="icon" href="data:,"><div id="root">${html}</div><script type="module" src="/main.tsx"></script>`,
  });
  await run(root, 'npx', 'vite', 'build');
}
