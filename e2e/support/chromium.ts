import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

// Installers on macOS and Windows leave the browser off PATH.
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The full path of the first of `commands` that is on PATH. */
export function findOnPath(...commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(existsSync);
}

/** The browser to test in: CHROME_PATH, then one on this machine, then Playwright's own. */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROME_PATH;
  if (!chosen) {
    return findOnPath(...COMMANDS) ?? [...APPLICATIONS, chromium.executablePath()].find(existsSync);
  }
  if (existsSync(chosen)) return chosen;
  throw new Error(`CHROME_PATH is '${chosen}', and there is no such file.`);
}
