/* global document */
import { record } from '../apps.js';
import { openBuild, setDark } from '../browser.js';

export const RECALC_ELEMENTS = 10_000;
const TOGGLES_PER_ROUND = 3;

/** Opens a page of many elements. `toggle` gives the mean ms of going dark and coming back. */
async function openStage(browser, app) {
  const page = await openBuild(browser, app);
  await page.evaluate((length) => {
    const parent = document.getElementById('app');
    const models = [...parent.children];
    parent.replaceChildren(
      ...Array.from({ length }, (_, index) => models[index % models.length].cloneNode()),
    );
  }, RECALC_ELEMENTS);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');

  // Chromium counts style apart from layout and paint. Waiting for the frame keeps those from
  // running beside the next measurement.
  async function styleSeconds() {
    await page.evaluate(
      () =>
        new Promise((done) => {
          const { requestAnimationFrame } = document.defaultView;
          requestAnimationFrame(() => requestAnimationFrame(done));
        }),
    );
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'RecalcStyleDuration').value;
  }

  async function toggle() {
    const before = await styleSeconds();
    await setDark(page, app.engine, true);
    await setDark(page, app.engine, false);
    return (((await styleSeconds()) - before) * 1000) / 2;
  }

  // The first toggle also builds the browser's rule indexes.
  await toggle();
  return { app, page, toggle };
}

/** Style recalculation on a theme toggle, with the apps taking turns. */
export async function measureRecalc(browser, apps, rounds) {
  const stages = [];
  for (const app of apps) stages.push(await openStage(browser, app));
  for (let turn = 0; turn < rounds * TOGGLES_PER_ROUND; turn++) {
    for (const { app, toggle } of stages) record(app, { recalc: await toggle() });
  }
  for (const { page } of stages) await page.close();
}
