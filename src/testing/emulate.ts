// Playwright cannot say what it emulates, and its reset goes back to the system's settings and not
// the project's. So the page is asked what it has before a context changes it.
import type { Page, ViewportSize } from '@playwright/test';
import type { VisualContext } from './context.ts';

type Media = NonNullable<Parameters<Page['emulateMedia']>[0]>;
type Feature = keyof Media;

/** Each feature's query, and its values for when that is true and false. */
const FEATURES = {
  colorScheme: ['(prefers-color-scheme: dark)', 'dark', 'light'],
  media: ['print', 'print', 'screen'],
  reducedMotion: ['(prefers-reduced-motion: reduce)', 'reduce', 'no-preference'],
  forcedColors: ['(forced-colors: active)', 'active', 'none'],
  contrast: ['(prefers-contrast: more)', 'more', 'no-preference'],
} as const satisfies { [F in Feature]-?: readonly [string, Media[F], Media[F]] };

const NAMES = Object.keys(FEATURES) as Feature[];

/** What the last context of each page changed: the features that it turned, and to which side. */
const turned = new WeakMap<Page, [Feature, boolean][]>();
const resized = new WeakMap<Page, { own: ViewportSize; given: ViewportSize }>();

const isSame = (a: ViewportSize, b: ViewportSize): boolean =>
  a.width === b.width && a.height === b.height;

async function resize(page: Page, context: VisualContext): Promise<boolean> {
  const now =
    page.viewportSize() ??
    (await page.evaluate(() => ({ width: innerWidth, height: innerHeight })));
  const last = resized.get(page);
  // A size that the test has set since then is the page's own.
  const own = last && isSame(last.given, now) ? last.own : now;
  const given = { width: context.width ?? own.width, height: context.height ?? own.height };
  resized.set(page, { own, given });
  // Setting a size also drops the project's `screen`, so it is done only when needed.
  if (isSame(given, now)) return false;
  await page.setViewportSize(given);
  return true;
}

async function turnFeatures(page: Page, context: VisualContext): Promise<boolean> {
  const wanted: Record<Feature, boolean | undefined> = {
    colorScheme: context.brightness && context.brightness === 'dark',
    media: context.print,
    reducedMotion: context.reducedMotion,
    forcedColors: context.forcedColors,
    contrast: context.moreContrast,
  };
  const matching = (): Promise<string[]> =>
    page.evaluate(
      (queries) => queries.filter((query) => matchMedia(query).matches),
      NAMES.map((name) => FEATURES[name][0]),
    );
  const matches = await matching();
  const isOn = (name: Feature): boolean => matches.includes(FEATURES[name][0]);
  const last = new Map(turned.get(page));
  const own = (name: Feature): boolean => (last.get(name) === isOn(name)) !== isOn(name);

  const sides = NAMES.map((name): [Feature, boolean] => [name, wanted[name] ?? own(name)]);
  turned.set(
    page,
    sides.filter(([name, side]) => side !== own(name)),
  );
  const changes = sides
    .filter(([name, side]) => side !== isOn(name) || wanted[name] !== undefined)
    // An emulated `screen` would make `page.pdf()` ignore print styles.
    .map(([name, side]) => [name, name === 'media' && !side ? null : FEATURES[name][side ? 1 : 2]]);
  if (changes.length > 0) await page.emulateMedia(Object.fromEntries(changes));
  return sides.some(([name, side]) => side !== isOn(name));
}

/**
 * Sets the viewport and the media features of a context, and puts back those of the last one. It
 * tells whether the page now has others.
 */
export async function emulate(page: Page, context: VisualContext): Promise<boolean> {
  const isResized = await resize(page, context);
  return (await turnFeatures(page, context)) || isResized;
}
