import type { CssRule } from '../../core/emit/sheet.ts';
import { WholeStyle } from '../evaluate/styles.ts';
import type { AppGraph } from './app-graph.ts';
import { STYLE_NAME } from './classes.ts';
import type { Member } from './plan.ts';
import type { Sources } from './sources.ts';

const SHORT_WORD = /(?<![\w-])[a-z][a-z\d]{1,3}(?![\w-])/g;

/** Captures a string that could be a list of classes. */
const CLASS_LIST = /["'`]([\w -]+)["'`]/g;

/** The short words, in lower case, that may be classes of something else, in the project or in a package. */
export function takenNames(
  graph: AppGraph,
  sources: Sources,
  members: readonly Member[],
  selectors: Iterable<string>,
): Set<string> {
  const texts = [
    ...selectors,
    ...sources.inPages().map((file) => sources.textOf(file)),
    ...[...graph.values()].map(({ code }) => code().match(CLASS_LIST)?.join(' ') ?? ''),
    ...members.map(({ module }) =>
      JSON.stringify([
        [...new Set(module.rules.flatMap(selectorsOf))],
        module.vanillaStyles?.blocks,
      ]),
    ),
  ];
  return new Set(texts.flatMap((text) => text.toLowerCase().match(SHORT_WORD) ?? []));
}

function selectorsOf(entry: CssRule | WholeStyle): string[] {
  if (!(entry instanceof WholeStyle)) return [entry.selector.replace(STYLE_NAME, '')];
  const places = new Set(entry.parts.map(({ place }) => place));
  return Array.from(places, ({ ways }) => ways.map(({ selector }) => selector).join());
}
