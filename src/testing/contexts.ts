import { compileRecipe, type RecipeOptions, type RecipeVariants } from '../api/recipe.ts';
import { isPossible } from '../conditions/logic.ts';
import { invalid } from '../errors.ts';
import { cascade } from '../stylers/cascade.ts';
import { dataOf } from '../stylers/data.ts';
import type { AnyStyler } from '../stylers/types.ts';
import { checkNumber, checkOptions, isRecord } from '../values/arguments.ts';
import { goalOf } from './condition-goals.ts';
import type { VisualContext } from './context.ts';
import { all, controlsOf, isMet, nearestScene, type Goal } from './goal.ts';
import { describeLayer, showingsOf } from './layers.ts';
import { defaultsOf, propsGoal } from './props.ts';
import {
  contextOf,
  identityOf,
  labelsOf,
  withSettings,
  type Scene,
  type Setting,
} from './scene.ts';
import { scopesOf } from './themes.ts';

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
  if (!isRecord(themes)) throw invalid('contextsOf themes', themes, 'classes by name: { ocean }');
  const recipe = compileRecipe('contextsOf', styler, { variants, defaults });
  const layers = cascade(recipe.data);
  const showings = layers.map((_, index) => showingsOf(layers, index));
  const validProps = propsGoal(recipe, variants);
  const start: Setting[] = [
    { path: ['width'], value: checkNumber('contextsOf width', width, 1) },
    { path: ['height'], value: checkNumber('contextsOf height', height, 1) },
    { path: ['brightness'], value: 'light' },
    { path: ['direction'], value: 'ltr' },
    ...defaultsOf(recipe),
  ];

  const contexts = new Map<string, VisualContext>();
  const shown = new Set<number>();
  const named = Object.entries(themes);
  for (const [themeName, theme] of named.length > 0 ? named : [[]]) {
    const scopes = theme === undefined ? [] : scopesOf('contextsOf themes', theme);
    const goals = showings.map((each) => each.map((when) => all(goalOf(when, scopes), validProps)));
    const resting = goals
      .flat()
      .flatMap(controlsOf)
      .flatMap(({ atRest }) => atRest ?? []);
    const rest = withSettings(new Map(), [...resting, ...start]);
    // A theme with dark values is two looks, whatever the style says of brightness.
    const hasDark = scopes.some((scope) =>
      [...scope.values()].some(({ light, dark }) => light !== dark),
    );
    const starts = hasDark ? [rest, withSettings(rest, [IN_DARK])] : [rest];
    const scenes = starts.flatMap((scene) => cover(goals.flat(), scene));
    goals.forEach((own, index) => {
      if (own.some((goal) => scenes.some((scene) => isMet(goal, scene)))) shown.add(index);
    });
    for (const scene of new Map(scenes.map((each) => [identityOf(each), each])).values()) {
      const name = freeName([themeName ?? [], labelsOf(scene, rest)].flat(), contexts);
      contexts.set(name, { ...(theme !== undefined && { theme }), ...contextOf(scene) });
    }
  }

  // The recipe has made variants with no prop false, so a report reads the layer as it was written.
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

const IN_DARK: Setting = { path: ['brightness'], value: 'dark', label: 'dark' };

/** `start`, and the nearest scene for each goal that no scene before it meets. */
function cover(goals: readonly Goal[], start: Scene): Scene[] {
  const scenes = [start];
  for (const goal of goals) {
    if (scenes.some((scene) => isMet(goal, scene))) continue;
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
