/* global document */
import { ELEMENTS, NARROW, openBuild, setDark } from './browser.js';
import { resolve, stylesOf, WIDE_PX } from './workload.js';

const SAMPLE = 50;

/** The blocks of a style that apply in each state, the winner last. */
const STATES = {
  light: ['base'],
  dark: ['base', 'dark'],
  wide: ['base', 'wide'],
  hover: ['base', 'hover'],
  'dark hover': ['base', 'dark', 'hover', 'darkHover'],
};

/** Runs in the page. A probe with inline values gives each expected value in its computed form. */
function findMismatches({ selector, expected }) {
  const elements = document.querySelectorAll(selector);
  const probe = document.body.appendChild(document.createElement('div'));
  return expected.flatMap(({ index, values }) => {
    probe.style.cssText = '';
    Object.assign(probe.style, values);
    return [...probe.style].flatMap((longhand) => {
      const [actual, wanted] = [elements[index], probe].map((element) =>
        String(element.computedStyleMap().get(longhand)),
      );
      return actual === wanted ? [] : `style ${index} has ${longhand}: ${actual}, not ${wanted}`;
    });
  });
}

async function forceHover(page, indexes) {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeIds } = await session.send('DOM.querySelectorAll', {
    nodeId: root.nodeId,
    selector: ELEMENTS,
  });
  await Promise.all(
    indexes.map((index) =>
      session.send('CSS.forcePseudoState', {
        nodeId: nodeIds[index],
        forcedPseudoClasses: ['hover'],
      }),
    ),
  );
}

/** Throws unless the built page computes what the workload says, for a sample of its styles. */
export async function checkStyled(browser, app) {
  const styles = stylesOf(app.workload);
  const count = Math.min(SAMPLE, styles.length);
  const sample = Array.from({ length: count }, (_, step) =>
    Math.round((step * (styles.length - 1)) / (count - 1)),
  );
  const page = await openBuild(browser, app);
  await page.locator(ELEMENTS).first().waitFor({ state: 'attached' });
  const shown = await page.locator(ELEMENTS).count();
  if (shown !== styles.length)
    throw new Error(`${app.name} shows ${shown} of its ${styles.length} elements.`);

  for (const [state, blocks] of app.engine.unstyled ? [] : Object.entries(STATES)) {
    const theme = blocks.includes('dark') ? 'dark' : 'light';
    await page.setViewportSize(state === 'wide' ? { ...NARROW, width: WIDE_PX } : NARROW);
    await setDark(page, app.engine, theme === 'dark');
    if (state === 'hover') await forceHover(page, sample);
    const expected = sample
      // Engines differ on whether hover beats dark, unless the style says what holds for both.
      .filter((index) => state !== 'dark hover' || styles[index].darkHover)
      .map((index) => {
        const merged = Object.assign({}, ...blocks.map((name) => styles[index][name]));
        const values = Object.entries(merged).map(([property, value]) => [
          property,
          resolve(app.workload, value, theme),
        ]);
        return { index, values: Object.fromEntries(values) };
      });
    const wrong = await page.evaluate(findMismatches, { selector: ELEMENTS, expected });
    if (wrong.length > 0) {
      throw new Error(
        `${app.name} has ${wrong.length} wrong values in the ${state} state:\n${wrong.slice(0, 5).join('\n')}`,
      );
    }
  }
  await page.close();
}
