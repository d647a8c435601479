import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './chromium.ts';

const FROM_DEBIAN = 'apt-get update && apt-get install -y --no-install-recommends chromium';
const FROM_PLAYWRIGHT = 'npx playwright install chromium --no-shell';

function isRootOnDebian(): boolean {
  if (process.getuid?.() !== 0 || !existsSync('/etc/os-release')) return false;
  return /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** Installs a browser if there is none. The workers start later, and so find it. */
export default function installChromium(): void {
  if (findChromium()) return;
  const command = isRootOnDebian() ? FROM_DEBIAN : FROM_PLAYWRIGHT;
  console.log(`The browser tests need Chromium or Chrome, and found neither. Running: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
  if (findChromium()) return;
  throw new Error(
    'Chromium could not be installed. Install Chromium or Chrome (on Debian: ' +
      '`sudo apt-get install chromium`), and put it on PATH or set CHROME_PATH to its executable.',
  );
}
