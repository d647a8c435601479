import type { Locator, Page } from '@playwright/test';
import { MixError } from '../core/errors.ts';
import { checkOptions } from '../core/values/arguments.ts';
import { CONTEXT_KEYS, type ElementState, type VisualContext } from './context.ts';
import { emulate } from './emulate.ts';
import { arrange, findTheme, muteMouse, pointIn, restore, settle } from './page.ts';
import { themeClassesOf } from './themes.ts';

/** Outside the viewport, so the mouse is over nothing. */
const AWAY = [-1, -1] as const;

const pressed = new WeakSet<Page>();

/**
 * Puts `element` and its page into a context, with real input and with animations settled. It
 * first undoes the page's last context.
 *
 * @example
 * await applyContext(page.getByRole('button'), { brightness: 'dark', hover: true });
 */
export async function applyContext(element: Locator, context: VisualContext): Promise<void> {
  if (typeof element?.page !== 'function')
    throw new MixError(`applyContext: expected a locator, such as page.getByRole('button').`);
  checkOptions('applyContext', context, CONTEXT_KEYS);
  // The error is created before any `await`, so that its stack includes the caller's line.
  const { location } = new MixError('');
  const fail = (reason: string): never => {
    throw new MixError(
      `applyContext${context.name ? ` (${context.name})` : ''}: ${reason}.`,
      location,
    );
  };
  const page = element.page();
  await element.waitFor({ state: 'attached' });
  await page.evaluate(muteMouse, true);
  try {
    await page.mouse.move(...AWAY);
    if (pressed.delete(page)) await page.mouse.up();
    await page.evaluate(restore);
    await emulate(page, context);

    const theme = await page.evaluate(
      findTheme,
      themeClassesOf('applyContext', context.theme ?? ''),
    );
    if (typeof theme === 'string') return fail(theme);
    // Browsers match `:focus-visible` for a focus set by script only after a key press.
    if (statesOf(context).some(([, { focus }]) => focus)) await page.keyboard.press('Shift');
    const problem = await element.evaluate(arrange, [context, theme] as const);
    if (problem) fail(problem);

    // A screenshot would otherwise scroll the element away from under the mouse.
    await page.evaluate(settle);
    await element.evaluate((node) => node.scrollIntoView({ block: 'center', behavior: 'instant' }));
    await moveMouse(element, context, fail);
    await page.evaluate(settle);
  } finally {
    await page.evaluate(muteMouse, false);
  }
}

/** The element's state, and then its ancestors', by their selectors. */
function statesOf(context: VisualContext): [string | undefined, ElementState][] {
  return [[undefined, context], ...Object.entries(context.ancestors ?? {})];
}

async function moveMouse(
  element: Locator,
  context: VisualContext,
  fail: (reason: string) => never,
): Promise<void> {
  const page = element.page();
  const moveTo = async ([selector]: [string | undefined, ElementState]): Promise<void> => {
    const point = await element.evaluate(pointIn, selector);
    const where = selector ? `'${selector}' without being over the element` : 'the element';
    await page.mouse.move(...(point ?? fail(`the mouse cannot reach ${where}`)));
  };
  const press = statesOf(context).find(([, state]) => state.press);
  const hover = statesOf(context).find(([, state]) => state.hover ?? state.press);
  if (press) {
    await moveTo(press);
    await page.mouse.down();
    pressed.add(page);
  }
  if (hover?.[1] !== press?.[1]) await (hover ? moveTo(hover) : page.mouse.move(...AWAY));
}
