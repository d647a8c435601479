// Runs the checks against outside data. What follows the folder goes to Playwright.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import process from 'node:process';

const [name, ...rest] = process.argv.slice(2);
// npm moves to the package's root, and keeps the folder that it was called from in INIT_CWD.
const folder = name && resolve(process.env.INIT_CWD ?? '.', name);
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(folder ? `${folder} is not a folder.` : 'Name the folder that holds the data.');
  console.error('Usage: npm run test:data -- <folder>');
  process.exit(2);
}

const require = createRequire(import.meta.url);
const config = require.resolve('./playwright.config.ts');
const { status } = spawnSync(
  process.execPath,
  [require.resolve('@playwright/test/cli'), 'test', '--config', config, ...rest],
  { stdio: 'inherit', env: { ...process.env, MIXCSS_DATA: folder } },
);
process.exit(status ?? 1);
