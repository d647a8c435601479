import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../../e2e/support/package.ts';
import { Example } from '../tests/example.ts';
import type { Host } from './table.ts';

const MANAGERS = { pnpm: 'pnpm@10.34.10', yarn: '@yarnpkg/cli-dist@4.18.1' };
const QUICKLY = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
const INSTALLED = ['node_modules', 'package-lock.json'];

/** Lays the fixture out as an app of `host`, and installs it with the packed package. */
export async function install(host: Host, bundler: string): Promise<Example> {
  if (parseInt(process.versions.node) < (host.node ?? 0))
    throw new Error(
      `${host.name} needs Node ${host.node} or later, and this is ${process.version}.`,
    );
  const home = join(process.env.MIXCSS_HOSTS!, `${host.name} ${bundler}`.replace(/\W+/g, '-'));
  const folder = join(home, 'app');
  await mkdir(folder, { recursive: true });

  // What an earlier run has installed with npm stays, but not its mixcss or its caches.
  const old = (await readdir(folder)).filter((name) => host.manager || !INSTALLED.includes(name));
  const stale = ['mixcss', '.vite', '.cache', '.astro'].map((name) => `node_modules/${name}`);
  for (const name of [...old, ...stale])
    await rm(join(folder, name), { recursive: true, force: true });
  for (const layer of ['fixture', ...host.layers])
    await cp(join(import.meta.dirname, 'apps', layer), folder, { recursive: true });

  const packages = [...host.packages, ...host.bundlers[bundler]!];
  const dependencies = Object.fromEntries(packages.map((each) => each.split(/(?<!^)@/)));
  const mixcss = 'file:../../mixcss.tgz';
  const manifest = {
    name: 'app',
    private: true,
    type: 'module',
    scripts: host.scripts,
    dependencies: { ...dependencies, mixcss },
  };
  await writeFile(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));

  if (!host.manager) {
    await run(folder, 'npm', 'install', mixcss, ...QUICKLY);
    return new Example(folder);
  }
  // Beside the app, so that Node cannot find these packages from it.
  const tools = join(home, 'tools');
  await run(home, 'npm', 'install', '--prefix', tools, MANAGERS[host.manager], ...QUICKLY);
  const manager = join(tools, 'node_modules/.bin', host.manager);
  if (host.manager === 'yarn') await configureYarn(folder);
  await run(folder, manager, 'install');
  return new Example(folder, manager);
}

/** Yarn does not read npm's settings. */
async function configureYarn(folder: string): Promise<void> {
  const registry = new URL(await run(folder, 'npm', 'config', 'get', 'registry'));
  const settings = {
    nodeLinker: 'pnp',
    npmRegistryServer: registry.href,
    unsafeHttpWhitelist: [registry.hostname],
    enableImmutableInstalls: false,
    enableTelemetry: false,
  };
  await writeFile(join(folder, '.yarnrc.yml'), JSON.stringify(settings));
}

/** The scripts and pages in a folder of the app that hold `text`. */
export async function filesWith(app: Example, folder: string, text: string): Promise<string[]> {
  const names = await readdir(app.path(folder), { recursive: true });
  const found: string[] = [];
  for (const name of names.filter((each) => /\.(?:m?js|html)$/.test(each)))
    if ((await readFile(app.path(join(folder, name)), 'utf8')).includes(text)) found.push(name);
  return found;
}
