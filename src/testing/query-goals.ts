import type { QueryRule } from '../core/conditions/condition.ts';
import { splitCss } from '../core/values/css-text.ts';
import type { Brightness } from '../core/values/expression.ts';
import { all, any, equals, is, negated, type Goal } from './goal.ts';
import { valueAt, type Scene, type Setting } from './scene.ts';

const ROOT_FONT_PX = 16;

function size(path: readonly string[], px: number): Setting {
  const name = path[0] === 'containers' ? path[1] || 'container' : path[0];
  return { path, value: px, label: `${name}-${px}` };
}

/** A size is at least, or more than, `px`. It is met right at the bound, where faults show. */
export function reaches(path: readonly string[], test: '>=' | '>', px: number): Goal {
  const least = test === '>' ? Math.floor(px) + 1 : Math.ceil(px);
  return is({
    holds: (scene) => Number(valueAt(scene, ...path)) >= least,
    ways: (_, wanted) => (wanted || least > 1 ? [[size(path, wanted ? least : least - 1)]] : []),
    atRest: path[0] === 'containers' ? size(path, Math.max(1, least - 1)) : undefined,
  });
}

const viewport = (scene: Scene): [width: number, height: number] => [
  Number(valueAt(scene, 'width')),
  Number(valueAt(scene, 'height')),
];

const PORTRAIT = is({
  holds: (scene) => viewport(scene)[1] >= viewport(scene)[0],
  ways(scene, wanted) {
    const [width, height] = viewport(scene);
    const gap = wanted ? 0 : 1;
    return [[size(['height'], width - gap)], [size(['width'], height + gap)]];
  },
});

function emulated(key: string, label: string): Goal {
  return equals({ path: [key], value: true, label }, { path: [key], value: false });
}

export function brightness(value: Brightness): Setting {
  return { path: ['brightness'], value, label: value };
}

export const DARK: Goal = equals(brightness('dark'), brightness('light'));

const PRINT = emulated('print', 'print');
const REDUCED_MOTION = emulated('reducedMotion', 'reduced-motion');
const FORCED_COLORS = emulated('forcedColors', 'forced-colors');
const MORE_CONTRAST = emulated('moreContrast', 'more-contrast');

/** The media queries that a desktop browser has or can emulate, without their spaces. */
const MEDIA = new Map<string, Goal>([
  ['all', all()],
  ['print', PRINT],
  ['screen', negated(PRINT)],
  ['(hover:hover)', all()],
  ['(pointer:fine)', all()],
  ['(orientation:portrait)', PORTRAIT],
  ['(orientation:landscape)', negated(PORTRAIT)],
  ['(prefers-color-scheme:dark)', DARK],
  ['(prefers-color-scheme:light)', negated(DARK)],
  ['(prefers-reduced-motion)', REDUCED_MOTION],
  ['(prefers-reduced-motion:reduce)', REDUCED_MOTION],
  ['(prefers-reduced-motion:no-preference)', negated(REDUCED_MOTION)],
  ['(forced-colors:active)', FORCED_COLORS],
  ['(forced-colors:none)', negated(FORCED_COLORS)],
  ['(prefers-contrast:more)', MORE_CONTRAST],
]);

const SIZE_TEST = /^\((?:(min|max)-)?(width|height|inline-size)(:|[<>]=?)([\d.]+)(px|r?em)\)$/;

function sizeGoal(test: string, container: string | undefined): Goal | undefined {
  const [, bound, axis, sign, amount, unit] = SIZE_TEST.exec(test) ?? [];
  const operator = bound ? { min: '>=', max: '<=' }[bound] : sign;
  if (!axis || operator === ':' || (container !== undefined && axis === 'height')) return undefined;
  const path = container === undefined ? [axis] : ['containers', container];
  const px = Number(amount) * (unit === 'px' ? 1 : ROOT_FONT_PX);
  if (operator === '>=' || operator === '>') return reaches(path, operator, px);
  return negated(reaches(path, operator === '<' ? '>=' : '>', px));
}

/** The goal that a query holds. One that a test cannot arrange is taken to be false. */
export function queryGoal(rule: QueryRule, query: string): Goal {
  if (rule === 'supports') return query.startsWith('not ') ? any() : all();
  if (rule === 'starting-style') return any();
  const words = splitCss(query, / /).map((word) => word.replaceAll(' ', ''));
  const isNamed = rule === 'container' && /^(?!not$)[\w-]+$/.test(words[0]!);
  const container = rule === 'container' ? (isNamed ? words.shift() : '') : undefined;
  const tests = words
    .filter((word) => !['and', 'or', 'not'].includes(word))
    .map((test) => sizeGoal(test, container) ?? MEDIA.get(test) ?? any());
  const goal = words.includes('or') ? any(...tests) : all(...tests);
  return words[0] === 'not' ? negated(goal) : goal;
}
