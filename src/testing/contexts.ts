import { compileRecipe, type RecipeOptions, type RecipeVariants } from '../core/api/recipe.ts';
import { isPossible } from '../core/conditions/logic.ts';
import { cascade } from '../core/stylers/cascade.ts';
import { dataOf } from '../core/stylers/data.ts';
import type { AnyStyler } from '../core/stylers/types.ts';
import { checkNumber, checkOptions } from '../core/values/arguments.ts';
import { goalOf } from './condition-goals.ts';
import type { VisualContext } from './context.ts';
import { all, controlsOf, isMet, nearestScene, type Goal } from './goal.ts';
import { describeLayer, showingsOf } from './layers.ts';
import { defaultsOf, propsGoal } from './props.ts';
import { brightness } from './query-goals.ts';
import {
  contextOf,
  identityOf,
  labelsOf,
  valueAt,
  withSettings,
  type Scene,
  type Setting,
} from './scene.ts';
import { themesOf } from './themes.ts';

/** Options of `contextsOf`. Give `variants` and `defaults` as the styler's recipe or widget has them. */
export interface ContextsOptions<V extends RecipeVariants> extends Partial<RecipeOptions<V>> {
  /** The classes of each theme, by a name for its screenshots: `{ ocean, coral }`. */
  readonly themes?: Readonly<Record<string, string>> | undefined;
  /** The viewport's width in px, where no layer asks for another. The default is 1280. */
  readonly width?: number | undefined;
  /** The viewport's height in px, where no layer asks for another. The default is 720. */
  readonly height?: number | undefined;
}

/** The contexts of a style, and the layers that none of them shows. */
export interface Coverage {
  readonly contexts: readonly (VisualContext & { readonly name: string })[];
  /** Layers that can never show: they never hold, or later ones cover all that they set. */
  readonly unreachable: readonly string[];
  /** Layers that need what a test cannot arrange, such as a touch screen or `:first-child`. */
  readonly skipped: readonly string[];
}

/**
 * Derives the contexts in which every value of a style shows at least once, for each theme.
 *
 * @example
 * const { contexts, unreachable } = contextsOf(buttonStyle, { themes: { ocean, coral } });
 */
export function contextsOf<const V extends RecipeVariants = RecipeVariants>(
  styler: AnyStyler,
  options: ContextsOptions<V> = {},
): Coverage {
  const {
    themes = {},
    variants = {},
    defaults,
    width = 1280,
    height = 720,
  } = checkOptions('contextsOf', options as ContextsOptions<RecipeVariants>, [
    'themes',
    'variants',
    'defaults',
    'width',
    'height',
  ]);
  const recipe = compileRecipe('contextsOf', styler, { variants, defaults });
  const layers = cascade(recipe.data);
  const showings = layers.map((_, index) => showingsOf(layers, index));
  const validProps = propsGoal(recipe, variants);
  const start: Setting[] = [
    { path: ['width'], value: checkNumber('contextsOf width', width, 1) },
    { path: ['height'], value: checkNumber('contextsOf height', height, 1) },
    { path: ['direction'], value: 'ltr' },
    ...defaultsOf(recipe),
  ];

  const contexts = new Map<string, VisualContext>();
  const shown = new Set<number>();
  for (const theme of themesOf(themes)) {
    const goals = showings.map((own) =>
      own.map((when) => all(goalOf(when, theme.scopes), validProps)),
    );
    const resting = controlsOf(all(...goals.flat())).flatMap(({ atRest }) => atRest ?? []);
    const rest = withSettings(new Map(), [
      ...resting,
      ...start,
      brightness(theme.brightnesses[0]!),
    ]);
    const scenes = theme.brightnesses.flatMap((each) =>
      cover(goals.flat(), withSettings(rest, [brightness(each)])),
    );
    goals.forEach((own, index) => {
      if (own.some((goal) => scenes.some((scene) => isMet(goal, scene)))) shown.add(index);
    });
    for (const scene of new Map(scenes.map((each) => [identityOf(each), each])).values()) {
      const name = freeName([theme.name ?? [], labelsOf(scene, rest)].flat(), contexts);
      contexts.set(name, { ...(theme.classes && { theme: theme.classes }), ...contextOf(scene) });
    }
  }

  // The recipe has replaced variants that have no prop with "false". The report uses the original
  // layers, so that it can still name those variants.
  const written = cascade(dataOf('contextsOf', styler));
  const report = (isReachable: boolean): string[] =>
    written.flatMap((layer, index) =>
      index > 0 && !shown.has(index) && showings[index]!.some(isPossible) === isReachable
        ? describeLayer(layer)
        : [],
    );
  return {
    contexts: Array.from(contexts, ([name, context]) => ({ name, ...context })),
    unreachable: report(false),
    skipped: report(true),
  };
}

/** Lists `start`, and for each goal that no scene so far meets, the closest scene that does. */
function cover(goals: readonly Goal[], start: Scene): Scene[] {
  const scenes = [start];
  for (const goal of goals) {
    // A pressed element is hovered too, but hover on its own is more common and needs its own
    // scene.
    if (scenes.some((scene) => isMet(goal, scene) && !valueAt(scene, 'press'))) continue;
    const scene = nearestScene(goal, start);
    if (scene) scenes.push(scene);
  }
  return scenes;
}

/** A name that is safe in a file system, also one that ignores case. */
function freeName(labels: readonly string[], taken: ReadonlyMap<string, unknown>): string {
  const stem = labels.join('-').replace(/[^\p{L}\p{N}]+/gu, '-') || 'default';
  const lowered = new Set([...taken.keys()].map((name) => name.toLowerCase()));
  let name = stem;
  for (let count = 2; lowered.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
  return name;
}
