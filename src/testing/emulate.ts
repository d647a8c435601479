import type { Page, ViewportSize } from '@playwright/test';
import type { VisualContext } from './context.ts';

type Media = NonNullable<Parameters<Page['emulateMedia']>[0]>;

/** Each page's own viewport, and the media features that its last context set. */
const previous = new WeakMap<Page, { viewport: ViewportSize | null; media: Media }>();

const either = <T>(flag: boolean | undefined, on: T, off: T): T | undefined =>
  flag === undefined ? undefined : flag ? on : off;

/** Sets the viewport and the media features of a context, and resets those of the last one. */
export async function emulate(page: Page, context: VisualContext): Promise<void> {
  const last = previous.get(page) ?? { viewport: page.viewportSize(), media: {} };
  const { width = last.viewport?.width, height = last.viewport?.height } = context;
  if (width && height) await page.setViewportSize({ width, height });

  const media: Media = {
    colorScheme: context.brightness,
    media: either(context.print, 'print', 'screen'),
    reducedMotion: either(context.reducedMotion, 'reduce', 'no-preference'),
    forcedColors: either(context.forcedColors, 'active', 'none'),
    contrast: either(context.moreContrast, 'more', 'no-preference'),
  };
  const features = (Object.keys(media) as (keyof Media)[]).map(
    (key) => [key, media[key] ?? (last.media[key] && null)] as const,
  );
  await page.emulateMedia(Object.fromEntries(features));
  previous.set(page, { viewport: last.viewport, media });
}
