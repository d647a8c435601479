// WebKitGTK, through its WebDriver server. It has no headless mode, so it gets a virtual screen.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { writeFiles } from '../app.ts';
import { findOnPath } from '../chromium.ts';
import { browserPerSystem, WINDOW } from './driver.ts';
import type { Browser, Driver, Engine, Key, System } from './driver.ts';

/** Sends a WebDriver command, and gives its result. */
type Send = (route: string, body?: object, method?: string) => Promise<unknown>;

const KEYS: Record<Key, string> = { Tab: '\uE004', ' ': '\uE00D', a: 'a' };

function findProgram(command: string): string {
  const path = findOnPath(command);
  if (path) return path;
  throw new Error(
    `The WebKit tests need Linux with ${command} on PATH. ` +
      'On Debian: `sudo apt-get install webkit2gtk-driver xvfb`.',
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a screen. Xvfb picks a free display, and prints its number when it is ready. */
async function startScreen(): Promise<[screen: ChildProcess, display: string]> {
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const args = ['-displayfd', '1', '-screen', '0', size, '-nolisten', 'tcp'];
  const screen = spawn(findProgram('Xvfb'), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const display = await new Promise<string>((resolve, reject) => {
    screen.stdout.once('data', (number) => resolve(`:${parseInt(number)}`));
    screen.once('exit', (code) => reject(new Error(`Xvfb ended with code ${code}.`)));
  });
  return [screen, display];
}

const sender =
  (base: string): Send =>
  async (route, body, method = 'POST') => {
    const response = await fetch(base + route, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${route}: ${value.error}: ${value.message}`);
    return value;
  };

function driverOf(send: Send): Driver {
  const act = (device: 'pointer' | 'key', action: object) =>
    send('/actions', { actions: [{ type: device, id: device, actions: [action] }] });
  return {
    goto: (url) => send('/url', { url }),
    evaluate: (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] }),
    mouse: {
      move: (x, y) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
      down: () => act('pointer', { type: 'pointerDown', button: 0 }),
      up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    },
    keyboard: {
      down: (key) => act('key', { type: 'keyDown', value: KEYS[key] }),
      up: (key) => act('key', { type: 'keyUp', value: KEYS[key] }),
    },
    close: () => send('/actions', undefined, 'DELETE'),
  };
}

async function launchWebKit({ colorScheme, reducedMotion }: System): Promise<Browser> {
  const program = findProgram('WebKitWebDriver');
  const [screen, display] = await startScreen();
  const settings = await mkdtemp(join(tmpdir(), 'mixcss-webkit-'));
  await writeFiles(settings, {
    'gtk-3.0/settings.ini': ['[Settings]', `gtk-enable-animations=${!reducedMotion}`].join('\n'),
  });
  const port = await freePort();
  const server = spawn(program, [`--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      GTK_THEME: colorScheme === 'dark' ? 'Adwaita:dark' : 'Adwaita',
      XDG_CONFIG_HOME: settings,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  // The browser ends with its screen.
  const stop = () => [server, screen].forEach((child) => child.kill());
  process.once('exit', stop);

  const origin = `http://127.0.0.1:${port}`;
  await expect(() => sender(origin)('/status', undefined, 'GET')).toPass({ timeout: 60_000 });
  const session = await sender(origin)('/session', { capabilities: {} });
  const send = sender(`${origin}/session/${(session as { sessionId: string }).sessionId}`);
  await send('/window/rect', WINDOW);
  return {
    open: async () => driverOf(send),
    async quit() {
      await send('', undefined, 'DELETE').finally(stop);
      await rm(settings, { recursive: true, force: true });
    },
  };
}

export const webkitEngine = (): Engine => browserPerSystem('WebKit', launchWebKit);
