// Builds random styles, shows them in random scenes, and compares the browser with `resolve`.
import { fileURLToPath } from 'node:url';
import type { Context } from '../../../src/core/api/index.ts';
import type { System } from '../../support/engines/driver.ts';
import type { Files, Tab } from '../../support/engines/index.ts';
import type { SiteOptions } from '../../support/engines/site.ts';
import { EXPECTED } from './fields.ts';
import { evaluate, PRELUDE } from './prelude.ts';
import { contextSource, type Scene } from './scenes.ts';
import type { Expected, Stage } from './stage.ts';
import { referenceOf, simplerThan, sourceOf, type Sample } from './styles.ts';

declare const stage: Stage;

/** Where and how styles are built and shown. */
export interface Setup extends SiteOptions {
  readonly tab: Tab;
}

export interface Mismatch {
  readonly sample: Sample;
  readonly scene: Scene;
  readonly differences: readonly string[];
}

export interface Outcome {
  /** How many pairs of a style and a scene were compared. */
  readonly pairs: number;
  readonly mismatches: readonly Mismatch[];
  /** The built stylesheet. */
  readonly css: string;
}

export function compiled({ calls, isRecipe, over }: Sample): string {
  const source = sourceOf({ calls, isRecipe });
  if (over) return `mixWidget(${source}, { variants, styleable: true })`;
  return isRecipe ? `recipe(${source}, { variants })` : `css(${source})`;
}

export const overrideOf = ({ over, isRecipe }: Sample): string =>
  over ? `[${over.map((calls) => `override(${sourceOf({ calls, isRecipe })})`)}]` : 'undefined';

function appFiles(samples: readonly Sample[]): Files {
  const hasWidgets = samples.some(({ over }) => over);
  return {
    'index.html': '<!doctype html><script type="module" src="/main.ts"></script>',
    'main.ts': `
      import { mount } from ${JSON.stringify(fileURLToPath(new URL('stage.ts', import.meta.url)))};
      // The overrides come first, so that the order of the rules is no help.
      import { overrides } from './overrides.css.ts';
      import { marker, scopeClasses, styles } from './styles.css.ts';
      const classesOf = (widget, style) => (props) => widget.render({ ...props, style }).props.className;
      const all = styles.map((style, i) => (overrides[i] ? classesOf(style, overrides[i]) : style));
      mount({ marker, scopeClasses, styles: all });`,
    'overrides.css.ts': `${PRELUDE}
      export const overrides = [\n${samples.map(overrideOf).join(',\n')}\n];`,
    'styles.css.ts': `${hasWidgets ? `import { mixWidget } from 'mixcss/react';` : ''}${PRELUDE}
      export const marker = card;
      export const scopeClasses = scopes.map((values) => MixScope(values));
      export const styles = [\n${samples.map(compiled).join(',\n')}\n];`,
  };
}

const systemOf = ({ system, reducedMotion, print }: Scene): System => ({
  colorScheme: system,
  reducedMotion,
  print,
});

/** A change of system loads the page again, so scenes with the same one go together. */
const bySystem = (a: Scene, b: Scene): number =>
  JSON.stringify(systemOf(a)).localeCompare(JSON.stringify(systemOf(b)));

const POINTER_X = { element: 20, marked: 70, outerMarked: 120, none: 390 };

async function enter(tab: Tab, scene: Scene): Promise<void> {
  await tab.emulate(systemOf(scene));
  await tab.resize(scene.width, scene.height);
  await tab.evaluate((scene) => stage.arrange(scene), scene);
  await tab.mouse.move(POINTER_X[scene.pointer ?? 'none'], scene.pointer ? 20 : 390);
  if (scene.pressed) await tab.mouse.down();
  // After a key, a focus from a script is one that shows.
  if (scene.focus) await tab.press('a');
  await tab.evaluate((scene) => stage.focus(scene), scene);
}

function declarationsOf(spec: object = {}): Record<string, string> {
  const values = Object.entries(EXPECTED).map(([name, read]) => [name, String(read(spec) ?? '')]);
  return Object.fromEntries(values.filter(([, value]) => value));
}

/** Compares every style with `resolve` in every scene, through one build and one page. */
export async function compare(
  { tab, ...options }: Setup,
  samples: readonly Sample[],
  scenes: readonly Scene[],
): Promise<Outcome> {
  const { css } = await tab.open(appFiles(samples), options);
  return { ...(await compareShown(tab, samples, scenes)), css };
}

/** The same for a page that is open, and whose stage has the styles of `samples`. */
export async function compareShown(
  tab: Tab,
  samples: readonly Sample[],
  scenes: readonly Scene[],
): Promise<Omit<Outcome, 'css'>> {
  const references = samples.map(referenceOf);
  const mismatches: Mismatch[] = [];
  let pairs = 0;
  for (const scene of scenes.toSorted(bySystem)) {
    await enter(tab, scene);
    const contexts = [false, true].map((is) => evaluate<Context>(contextSource(scene, is)));
    const expected = references.map((reference, index): Expected => {
      const spec = reference.resolve(contexts[Number(samples[index]!.isRecipe)]);
      return [spec, spec.pseudoElements?.before, spec.descendants?.['& > b']].map(declarationsOf);
    });
    const input: Parameters<Stage['compare']> = [scene, Object.keys(EXPECTED), expected];
    const results = await tab.evaluate((input) => stage.compare(...input), input);
    for (const [index, differences] of results.entries()) {
      pairs++;
      if (differences.length > 0) mismatches.push({ sample: samples[index]!, scene, differences });
    }
    if (scene.pressed) await tab.mouse.up();
  }
  return { pairs, mismatches };
}

/** The simplest style found that still fails in the same scene. Each round is one build. */
export async function shrink(setup: Setup, mismatch: Mismatch, rounds = 20): Promise<Mismatch> {
  if (rounds === 0) return mismatch;
  const { mismatches } = await compare(setup, simplerThan(mismatch.sample), [mismatch.scene]);
  return mismatches[0] ? shrink(setup, mismatches[0], rounds - 1) : mismatch;
}

/** A mismatch as code to paste after the prelude. */
export function describe({ sample, scene, differences }: Mismatch): string {
  const how = sample.over ? 'mixWidget() and override' : sample.isRecipe ? 'recipe' : 'css';
  return [
    ...differences.map((difference) => `// ${difference}`),
    `// Compiled by ${how}(), after e2e/cascade/random/prelude.ts`,
    `const style = ${sourceOf(sample)};`,
    `style.resolve(${contextSource(scene, sample.isRecipe)});`,
    `// The page: ${JSON.stringify(scene)}`,
  ].join('\n');
}
