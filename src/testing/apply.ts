import type { ElementHandle, Frame, Locator, Page } from '@playwright/test';
import { MixError } from '../core/errors.ts';
import { checkOptions } from '../core/values/arguments.ts';
import { CONTEXT_KEYS, type ElementState, type VisualContext } from './context.ts';
import { emulate } from './emulate.ts';
import { drawn, framesOf, settle, withHandle } from './frames.ts';
import {
  hasScripts,
  keepFocus,
  muteMouse,
  parkingPoints,
  pointsIn,
  pointsOutside,
  shield,
  type Point,
} from './page-mouse.ts';
import { arrange, findTheme, restore, sizeFrame } from './page.ts';
import { themeClassesOf } from './themes.ts';

/** Outside the viewport, so the mouse is over nothing. */
const AWAY = [-1, -1] as const;

const pressed = new WeakSet<Page>();
/** The frames that each page's last context changed. */
const touched = new WeakMap<Page, readonly Frame[]>();

type Fail = (reason: string) => never;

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
  const fail: Fail = (reason) => {
    throw new MixError(
      `applyContext${context.name ? ` (${context.name})` : ''}: ${reason}.`,
      location,
    );
  };
  const page = element.page();
  // First, since the last context may have changed what the locator finds the element by.
  await leave(page, touched.get(page) ?? []);
  const frames = await framesOf(element);
  await leave(
    page,
    frames.filter((frame) => !touched.get(page)?.includes(frame)),
  );
  touched.set(page, frames);

  const hasChanged = await emulate(page, context);
  const [frame, outer] = frames;
  const { width, height } = context;
  if (outer && (width ?? height))
    await withHandle(frame.frameElement(), (node) => node.evaluate(sizeFrame, { width, height }));
  // The app may render another element for this screen.
  if (hasChanged || outer) await drawn(frame);
  await withHandle(element.elementHandle(), (node: ElementHandle<Element>) =>
    muted(frames, () => enter(node, frames, context, fail)),
  );
}

async function muted(frames: readonly Frame[], work: () => Promise<void>): Promise<void> {
  const mute = (isMuted: boolean): Promise<unknown> =>
    Promise.all(frames.map((frame) => frame.evaluate(muteMouse, isMuted)));
  await mute(true);
  try {
    await work();
  } finally {
    await mute(false);
  }
}

/** Takes the mouse and the focus away from frames, and undoes what a context did to them. */
async function leave(page: Page, all: readonly Frame[]): Promise<void> {
  const frames = all.filter((frame) => !frame.isDetached());
  if (frames.length === 0) return;
  await muted(frames, async () => {
    // The button goes up first: with JavaScript off, Playwright hangs on a move while it is down.
    if (pressed.delete(page)) {
      await frames[0]!.evaluate(shield);
      await page.mouse.up();
    }
    await page.mouse.move(...AWAY);
    for (const frame of frames) await frame.evaluate(restore);
    // A frame of another site never hears that the mouse has left, so it is parked in there.
    if (frames.length > 1) {
      const [spot] = await inPage(frames, await frames[0]!.evaluate(parkingPoints));
      if (spot) await page.mouse.move(...spot);
    }
  });
}

async function enter(
  element: ElementHandle<Element>,
  frames: readonly [Frame, ...Frame[]],
  context: VisualContext,
  fail: Fail,
): Promise<void> {
  const [frame] = frames;
  const settleAll = async (): Promise<void> => {
    if ((await Promise.all(frames.map(settle))).includes(false))
      fail('a font or an image is still loading. Answer or abort its request with page.route');
  };
  const theme = await frame.evaluate(
    findTheme,
    themeClassesOf('applyContext', context.theme ?? ''),
  );
  if (typeof theme === 'string') return fail(theme);
  if (statesOf(context).some(([, { focus }]) => focus)) {
    // Browsers match `:focus-visible` for a focus set by script only after a key press in its frame.
    if (frames.length > 1) await frame.evaluate(() => focus());
    await frame.page().keyboard.press('Shift');
  }
  const problem = await element.evaluate(arrange, [context, theme] as const);
  if (problem) fail(problem);

  // A screenshot would otherwise scroll the element away from under the mouse.
  const centre = (): Promise<void> =>
    element.evaluate((node) =>
      node.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' }),
    );
  // An iframe is drawn only while it is in sight.
  if (frames.length > 1) await centre();
  await settleAll();
  await centre();
  // The mouse finds an iframe where it was last drawn.
  if (frames.length > 1) await Promise.all(frames.map(drawn));
  await moveMouse(element, frames, context, fail);
  await settleAll();
}

/** The element's state, and then its ancestors', by their selectors. */
function statesOf(context: VisualContext): [string | undefined, ElementState][] {
  return [[undefined, context], ...Object.entries(context.ancestors ?? {})];
}

/** Where points of the first frame lie in the page, but for those that are covered. */
async function inPage(frames: readonly Frame[], points: Point[]): Promise<Point[]> {
  for (const frame of frames.slice(0, -1))
    points = await withHandle(frame.frameElement(), (node) => node.evaluate(pointsOutside, points));
  return points;
}

async function moveMouse(
  element: ElementHandle<Element>,
  frames: readonly [Frame, ...Frame[]],
  context: VisualContext,
  fail: Fail,
): Promise<void> {
  const page = frames[0].page();
  const pointIn = async (selector: string | undefined): Promise<Point | undefined> => {
    const points = await element.evaluate(pointsIn, selector);
    return (await inPage(frames, points))[0];
  };
  const moveTo = async ([selector]: [string | undefined, ElementState]): Promise<void> => {
    const where = selector ? `'${selector}' without being over the element` : 'the element';
    await page.mouse.move(
      ...((await pointIn(selector)) ?? fail(`the mouse cannot reach ${where}`)),
    );
  };
  const press = statesOf(context).find(([, state]) => state.press);
  const hover = statesOf(context).find(([, state]) => state.hover ?? state.press);
  if (!press) return hover && moveTo(hover);

  await moveTo(press);
  const staysPut = hover?.[1] === press[1];
  const isMuted = await frames[0].evaluate(hasScripts);
  if (!isMuted && !staysPut)
    fail(
      'with JavaScript off, Playwright cannot move a pressed mouse. Press and hover the same element',
    );
  await withHandle(frames[0].evaluateHandle(keepFocus), async (takeBack) => {
    await page.mouse.down();
    pressed.add(page);
    if (!isMuted) await takeBack.evaluate((run) => run());
  });
  if (staysPut) return;
  if (hover) return moveTo(hover);
  // An iframe does not notice that a pressed mouse has left it, so the mouse stays inside.
  const [x, y] = (frames.length > 1 && (await pointIn('html'))) || AWAY;
  await page.mouse.move(x, y);
}
