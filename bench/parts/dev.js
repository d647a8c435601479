/* global document, getComputedStyle, structuredClone */
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { changesFor, clearCaches, record, write } from '../apps.js';
import { ELEMENTS, newPage } from '../browser.js';
import { startNode } from '../process.js';
import { VITE } from '../setup.js';
import { resolve, stylesOf } from '../workload.js';

const COLORS = ['#123456', '#654321', '#abcdef'];
const SETTLE_MS = 250;

/** Each changes a workload in place, and gives the style and the property that will show it. */
const EDITS = {
  styleEdit(workload, color) {
    stylesOf(workload)[0].base.backgroundColor = { literal: color };
    return [0, 'backgroundColor'];
  },
  tokenEdit(workload, color) {
    const styles = stylesOf(workload);
    const index = styles.findIndex((style) => style.base.color.token);
    const [group, name] = styles[index].base.color.token;
    workload.tokens[group][name].light = color;
    return [index, 'color'];
  },
};

/** Waits until an element has the colour that the workload gives it, through reloads too. */
function seen(page, app, workload, index, property) {
  const hex = resolve(workload, stylesOf(workload)[index].base[property]);
  const channels = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  const color = app.engine.unstyled ? undefined : `rgb(${channels.join(', ')})`;
  return page.waitForFunction(
    ({ selector, property, color }) => {
      const element = document.querySelector(selector);
      return element && (!color || getComputedStyle(element)[property] === color);
    },
    { selector: `${ELEMENTS}:nth-child(${index + 1})`, property, color },
    { polling: 5 },
  );
}

/** One cold dev server: from its start to a styled page, then from each save to its effect. */
export async function measureDev(browser, app) {
  const workload = structuredClone(app.workload);
  const page = await newPage(browser);
  page.setDefaultTimeout(Math.max(60_000, app.size * 60));
  clearCaches(app);
  const start = performance.now();
  const server = startNode(app.folder, [VITE, '--host', '127.0.0.1', '--port', '5390']);
  try {
    // Vite takes the next port if that one is in use.
    await page.goto(await server.prints(/http:\/\/127\.0\.0\.1:\d+\//), { waitUntil: 'commit' });
    await seen(page, app, workload, app.size - 1, 'backgroundColor');
    record(app, { firstPaint: performance.now() - start });

    for (const color of app.engine.unstyled ? [] : COLORS) {
      for (const [metric, edit] of Object.entries(EDITS)) {
        const target = edit(workload, color);
        const changes = changesFor(app, workload);
        await sleep(SETTLE_MS);
        const saved = performance.now();
        write(changes);
        await seen(page, app, workload, ...target);
        record(app, { [metric]: performance.now() - saved });
      }
    }
  } catch (cause) {
    throw server.failure(cause);
  } finally {
    await page.close();
    await server.stop();
    write(changesFor(app, app.workload));
  }
}
