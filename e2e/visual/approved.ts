// Screenshot tests that commit no pictures. What is approved is a specimen's HTML and CSS, and one
// browser draws both that and the current build. So no browser version or platform is baked in.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { expect, test, type Locator, type Page, type Response, type Route } from '@playwright/test';
import { applyContext, type VisualContext } from 'mixcss/testing';

/** A part of a page, and the contexts to see it in. */
export interface Specimen {
  /** Names its files. */
  readonly name: string;
  readonly url: string;
  /** The CSS selector of what is in the picture. It must not use a generated class. */
  readonly stage: string;
  /** Finds the element that gets each context. The default is the stage. */
  readonly element?: (stage: Locator, context: VisualContext) => Locator;
  readonly contexts: readonly VisualContext[];
}

/** What `<name>.json` holds, beside `<name>.html`. */
interface Approval {
  /** Their themes have the class names of the approved build. */
  readonly contexts: VisualContext[];
  /** The file in `assets/` for each path that the page asks for. Specimens share equal files. */
  readonly assets: Record<string, string>;
}

// A browser does not always smooth an edge the same way. So a colour channel may be off by this
// much out of 255, and what differs by more is drawn again before it counts.
const TOLERANCE = 3;
const ATTEMPTS = 3;

/** Selects what neither holds the stage nor is in it. */
const outside = (stage: string): string => `body :not(${stage}, ${stage} *, :has(${stage}))`;

async function open(page: Page, { url, stage }: Specimen): Promise<void> {
  await page.goto(url);
  // Text above the stage would move it by part of a pixel, which changes every edge.
  // `addStyleTag` would hang with JavaScript off.
  await page.evaluate(
    (textContent) => {
      document.head.append(Object.assign(document.createElement('style'), { textContent }));
    },
    `${outside(stage)} { display: none !important }`,
  );
  await page.locator(stage).waitFor();
}

async function enter(page: Page, specimen: Specimen, context: VisualContext): Promise<Locator> {
  const stage = page.locator(specimen.stage);
  await applyContext(specimen.element?.(stage, context) ?? stage, context);
  return stage;
}

async function readApproval(file: string): Promise<Approval> {
  if (!existsSync(file)) throw new Error(`${file} is missing. Approve with --update-snapshots.`);
  return JSON.parse(await readFile(file, 'utf8')) as Approval;
}

async function write(file: string, content: string | Buffer): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, content);
}

/** Saves the specimen in `folder`: its HTML without scripts, and its styles, fonts and images. */
export async function approve(page: Page, specimen: Specimen, folder: string): Promise<void> {
  const bodies = new Map<string, Promise<Buffer>>();
  const record = (response: Response): void => {
    if (
      response.ok() &&
      ['stylesheet', 'font', 'image'].includes(response.request().resourceType())
    )
      bodies.set(new URL(response.url()).pathname, response.body());
  };
  page.on('response', record);
  await open(page, specimen);
  // A context takes the focus away, and an app may answer that with other HTML.
  await applyContext(page.locator(specimen.stage), {});
  const html = await page.evaluate((unseen) => {
    const root = document.documentElement.cloneNode(true) as HTMLElement;
    // Each context brings its own theme.
    root.className = ['light', 'dark'].filter((name) => root.classList.contains(name)).join(' ');
    const dropped = `script, link:not([rel=stylesheet]), ${unseen}`;
    for (const node of root.querySelectorAll(dropped)) {
      if (!node.matches('style, [rel=stylesheet]')) node.remove();
    }
    return `<!doctype html>\n${root.outerHTML}\n`;
  }, outside(specimen.stage));

  // Each context is entered, since a font or an image loads only once it shows.
  const contexts: VisualContext[] = [];
  for (const context of specimen.contexts) {
    await enter(page, specimen, context);
    const classes = await page.evaluate(() => [...document.documentElement.classList]);
    const theme = classes.filter((name) => name !== 'light' && name !== 'dark').join(' ');
    contexts.push({ ...context, theme });
  }
  page.off('response', record);

  const assets: Approval['assets'] = {};
  for (const url of [...bodies.keys()].sort()) {
    const hash = createHash('sha256').update(await bodies.get(url)!);
    assets[url] = hash.digest('hex').slice(0, 10) + extname(url);
  }
  const file = join(folder, specimen.name);
  await write(`${file}.html`, html);
  await write(`${file}.json`, `${JSON.stringify({ contexts, assets }, null, 2)}\n`);
  for (const [url, body] of bodies) await write(join(folder, 'assets', assets[url]!), await body);
  await removeUnusedAssets(folder);
}

async function removeUnusedAssets(folder: string): Promise<void> {
  const assets = join(folder, 'assets');
  const unused = new Set(existsSync(assets) ? await readdir(assets) : []);
  for (const name of (await readdir(folder)).filter((each) => each.endsWith('.json'))) {
    const approval = await readApproval(join(folder, name));
    for (const used of Object.values(approval.assets)) unused.delete(used);
  }
  for (const name of unused) await rm(join(assets, name), { force: true });
}

/** The names of the contexts in which the specimen does not look as `folder` has it. */
export async function changes(page: Page, specimen: Specimen, folder: string): Promise<string[]> {
  const file = join(folder, specimen.name);
  const { contexts, assets } = await readApproval(`${file}.json`);
  // A deleted layer takes its context along, and so no picture would show the loss.
  expect(specimen.contexts.map(({ name }) => name)).toEqual(contexts.map(({ name }) => name));

  const nameAt = (index: number): string => contexts[index]!.name ?? String(index);
  const replay = (route: Route): Promise<void> => {
    if (route.request().isNavigationRequest()) return route.fulfill({ path: `${file}.html` });
    const asset = assets[new URL(route.request().url()).pathname];
    return asset ? route.fulfill({ path: join(folder, 'assets', asset) }) : route.abort();
  };

  let pending = contexts.map((_, index) => index);
  for (let attempt = 1; attempt <= ATTEMPTS && pending.length > 0; attempt++) {
    const isPending = (_: unknown, index: number): boolean => pending.includes(index);
    await page.route('**', replay);
    const expected = await picturesOf(page, specimen, contexts.filter(isPending));
    await page.unroute('**', replay);
    const actual = await picturesOf(page, specimen, specimen.contexts.filter(isPending));

    const differing: number[] = [];
    for (const [at, index] of pending.entries()) {
      if (await isSame(page, expected[at]!, actual[at]!)) continue;
      differing.push(index);
      if (attempt < ATTEMPTS) continue;
      await attach(`${specimen.name}-${nameAt(index)}-expected.png`, expected[at]!);
      await attach(`${specimen.name}-${nameAt(index)}-actual.png`, actual[at]!);
    }
    pending = differing;
  }
  return pending.map(nameAt);
}

async function picturesOf(
  page: Page,
  specimen: Specimen,
  contexts: VisualContext[],
): Promise<Buffer[]> {
  await open(page, specimen);
  const pictures: Buffer[] = [];
  for (const context of contexts) {
    const stage = await enter(page, specimen, context);
    pictures.push(await stage.screenshot());
  }
  return pictures;
}

/** Playwright's own comparison passes over smoothed edges, and so misses a radius 2px off. */
async function isSame(page: Page, expected: Buffer, actual: Buffer): Promise<boolean> {
  if (actual.equals(expected)) return true;
  return page.evaluate(
    async ([first, second, tolerance]) => {
      const decode = async (base64: string): Promise<ImageData> => {
        const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
        const bitmap = await createImageBitmap(new Blob([bytes]));
        const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
        canvas.drawImage(bitmap, 0, 0);
        return canvas.getImageData(0, 0, bitmap.width, bitmap.height);
      };
      const [a, b] = await Promise.all([decode(first), decode(second)]);
      if (a.width !== b.width || a.height !== b.height) return false;
      return a.data.every((level, index) => Math.abs(level - b.data[index]!) <= tolerance);
    },
    [expected.toString('base64'), actual.toString('base64'), TOLERANCE] as const,
  );
}

async function attach(name: string, picture: Buffer): Promise<void> {
  const path = test.info().outputPath(name);
  await write(path, picture);
  await test.info().attach(name, { path });
}
