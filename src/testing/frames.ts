import type { ElementHandle, Frame, JSHandle, Locator } from '@playwright/test';
import { loaded, nextFrame, stopAnimations } from './page.ts';

/** How long to wait for a frame, in ms. A browser draws none for an iframe that is out of sight. */
const FRAME_LIMIT = 1000;
const LOAD_LIMIT = 20_000;

/** Gives a handle to `use`, and then lets the page forget it. */
export async function withHandle<H extends JSHandle, T>(
  pending: Promise<H | null>,
  use: (handle: H) => Promise<T>,
): Promise<T> {
  const handle = (await pending)!;
  try {
    return await use(handle);
  } finally {
    await handle.dispose();
  }
}

/** The frame of an element, and then those around it. The last is the page's own. */
export async function framesOf(element: Locator): Promise<[Frame, ...Frame[]]> {
  const own = await withHandle(element.elementHandle(), (node: ElementHandle) => node.ownerFrame());
  const frames: [Frame, ...Frame[]] = [own!];
  for (let frame = own!.parentFrame(); frame; frame = frame.parentFrame()) frames.push(frame);
  return frames;
}

/** Whether the work ends in time. The timer is Node's, since the page's may not run. */
function endsWithin(limit: number, work: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, limit, false)));
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Waits for the app to have seen what changed. */
export function drawn(frame: Frame): Promise<boolean> {
  return endsWithin(FRAME_LIMIT, frame.evaluate(nextFrame));
}

/** Waits for fonts and images, and brings animations to rest. It tells whether everything loaded. */
export async function settle(frame: Frame): Promise<boolean> {
  await drawn(frame);
  if (!(await endsWithin(LOAD_LIMIT, frame.evaluate(loaded)))) return false;
  // The end of one transition can start another, in a child that inherits its value.
  for (let round = 0; round < 20 && (await frame.evaluate(stopAnimations)); round++)
    await drawn(frame);
  return true;
}
