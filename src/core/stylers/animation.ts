import { invalid, MixError, unknownName } from '../errors.ts';
import { holds, or } from '../conditions/condition.ts';
import { triggerOf, type AnyVariant } from '../conditions/context.ts';
import { checkList, checkOptions } from '../values/arguments.ts';
import type { Curve } from '../values/curve.ts';
import { Curves } from '../values/curves.ts';
import { literal } from '../values/expression.ts';
import type { Write } from '../values/field.ts';
import { scalar } from '../values/type.ts';
import { write } from '../values/write.ts';
import { checkConfig, timing, type AnimationConfig } from './animation-config.ts';
import { dataOf, EMPTY, merge, nested, type StyleData } from './data.ts';
import { field, output } from './field.ts';
import { INSTANT, type KeyframeTrack } from './keyframe.ts';

/** Stands for the properties that a style sets, which only the compiler knows. */
export const OWN_PROPERTIES = 'own-properties';

const transition = field(timing);
transition.owner = { family: 'Animation', name: 'transition' };

output([transition], (read) => {
  const { duration, curve, delay } = read.text(transition)!;
  return {
    'transition-property': OWN_PROPERTIES,
    'transition-duration': duration,
    'transition-timing-function': curve,
    'transition-delay': delay,
  };
});

output(
  [transition],
  (read) => (read.text(transition)!.essential === 'true' ? {} : { 'transition-property': 'none' }),
  {
    only: 'reduced-motion',
  },
);

/** What `.animate(config)` adds. A later config replaces an earlier one whole. */
export function transitionData(config: AnimationConfig): StyleData {
  const base: Write[] = [{ field: transition, value: undefined }];
  write(transition, checkConfig('animate', config), 'animate', base);
  return { ...EMPTY, base };
}

/** The style at one time. */
export interface Frame {
  readonly time: number;
  readonly writes: readonly Write[];
}

/** A stretch between two frames, by their indexes. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly curve: Curve;
}

/** The details of a timeline, which its spec does not show. */
export const FRAMES = Symbol('frames');

/** A phase or keyframe animation. */
export interface Timeline {
  readonly duration: number;
  readonly loops: boolean;
  readonly essential: boolean;
  readonly [FRAMES]: {
    /** What the frames are laid over. */
    readonly base: readonly Write[];
    readonly frames: readonly Frame[];
    /**
     * Alternative lists of legs from the first frame to the last. Each property uses the first list
     * that reproduces its value in every frame.
     */
    readonly routes: readonly (readonly Leg[])[];
  };
}

export const timeline = field(
  scalar<never, Timeline>({ expects: 'a timeline', parse: () => undefined, css: String }),
);
timeline.owner = { family: 'Animation', name: 'timeline' };

/** Options of phase and keyframe animations. */
export interface TimelineOptions {
  /** It runs once when this becomes true, and stops if it turns false. With none, it loops. */
  readonly trigger?: AnyVariant | undefined;
  /** Keeps it moving for users who prefer reduced motion. */
  readonly essential?: boolean | undefined;
}

/** What `.phaseAnimation()` takes. */
export interface PhaseOptions<Phase, Style, Result = Style> extends TimelineOptions {
  /** It runs from the first to the last and back to the first, where it rests. */
  readonly phases: readonly Phase[];
  readonly styleBuilder: (phase: Phase, style: Style) => Result;
  /** How the leg that ends in a phase is animated. */
  readonly configBuilder: (phase: Phase) => AnimationConfig;
}

/** What `.keyframeAnimation()` takes. */
export interface KeyframeOptions<
  Track extends KeyframeTrack,
  Style,
  Result = Style,
> extends TimelineOptions {
  /** Tracks that run side by side. A shorter one holds its last value. */
  readonly timeline: readonly Track[];
  /** It runs at build time, for many points in time. */
  readonly styleBuilder: (
    values: {
      get<Id extends Track['id']>(id: Id): ReturnType<Extract<Track, { readonly id: Id }>['at']>;
    },
    style: Style,
  ) => Result;
}

/** `replay()` sets this attribute. */
const REPLAYING = holds({ kind: 'state', selectors: ['[data-mix-replay]'] });

function checkFunction<F>(method: string, value: F): F {
  if (typeof value !== 'function') throw invalid(method, value, 'a function');
  return value;
}

/** What a builder has added to the style that it was given. */
function added(method: string, given: unknown, result: unknown): readonly Write[] {
  const [before, after] = [
    dataOf(method, given),
    dataOf(`the result of ${method} styleBuilder`, result),
  ];
  const kept = before.base.every((item, index) => after.base[index] === item)
    ? before.base.length
    : 0;
  const writes = after.base.slice(kept);
  if (
    after.layers.some((layer) => !before.layers.includes(layer)) ||
    writes.some(({ part }) => part)
  ) {
    throw new MixError(
      `${method}: a frame cannot have variants, slots or pseudo-elements. ` +
        `Put the whole animation inside the variant, the slot or the pseudo-element.`,
    );
  }
  return writes;
}

/** The writes of a styler that is one frame. */
export function frameWrites(method: string, look: unknown): readonly Write[] {
  const { base, layers } = dataOf(method, look);
  if (layers.length === 0 && base.every(({ part }) => !part)) return base;
  throw new MixError(
    `${method}: a frame cannot have variants, slots, descendants or pseudo-elements. ` +
      `Put the whole animation inside them.`,
  );
}

/** What the frames of an animation of `style` are laid over. */
export function baseOfFrames(method: string, style: unknown): Write[] {
  return dataOf(method, style).base.filter(
    ({ part, field }) => !part && field.root.owner?.family !== 'Animation',
  );
}

function timelineData(
  method: string,
  style: unknown,
  options: TimelineOptions,
  frames: Frame[],
  routes: Leg[][],
): StyleData {
  const { trigger, essential = false } = options;
  if (typeof essential !== 'boolean')
    throw invalid(`${method} essential`, essential, 'true or false');
  const base = baseOfFrames(method, style);
  const value = { duration: frames.at(-1)!.time, loops: trigger === undefined, essential };
  Object.defineProperty(value, FRAMES, { value: { base, frames, routes } });
  const running = { ...EMPTY, base: [{ field: timeline, value: literal(Object.freeze(value)) }] };
  const resting = { ...EMPTY, base: frames[0]!.writes };
  if (trigger === undefined) return merge(resting, running);
  const { when, priority } = triggerOf(`${method} trigger`, trigger);
  return merge(resting, nested({ when: or(when, REPLAYING), priority }, running));
}

/** What `.phaseAnimation(options)` adds to `style`. */
export function phaseData(style: unknown, options: PhaseOptions<unknown, unknown>): StyleData {
  const method = 'phaseAnimation';
  checkOptions(method, options, [
    'trigger',
    'essential',
    'phases',
    'styleBuilder',
    'configBuilder',
  ]);
  const phases = checkList(`${method} phases`, options.phases, 'phases');
  if (phases.length === 0) throw invalid(`${method} phases`, phases, 'at least one phase');
  const looks = phases.map((phase) =>
    added(
      method,
      style,
      checkFunction(`${method} styleBuilder`, options.styleBuilder)(phase, style),
    ),
  );

  const frames: Frame[] = [{ time: 0, writes: looks[0]! }];
  const route: Leg[] = [];
  const go = (writes: readonly Write[], duration: number, curve: Curve): void => {
    route.push({ from: frames.length - 1, to: frames.length, curve });
    frames.push({ time: frames.at(-1)!.time + Math.max(INSTANT, duration), writes });
  };
  let { essential } = options;
  for (const index of phases.map((_, from) => (from + 1) % phases.length)) {
    const config = checkConfig(
      `${method} configBuilder`,
      checkFunction(`${method} configBuilder`, options.configBuilder)(phases[index]),
    );
    const { duration, curve, delay = 0 } = config;
    if (typeof duration !== 'number' || typeof delay !== 'number' || typeof curve !== 'function') {
      throw invalid(
        `${method} configBuilder`,
        config,
        'no tokens, since the legs are laid out at build time',
      );
    }
    essential ??= config.essential;
    if (delay > 0) go(frames.at(-1)!.writes, delay, Curves.linear);
    go(looks[index]!, duration, curve);
  }
  return timelineData(method, style, { ...options, essential }, frames, [route]);
}

/** About how many times a keyframe builder is called, and the least for each stretch. */
const [SAMPLES, LEAST_SAMPLES] = [480, 24];

/** What `.keyframeAnimation(options)` adds to `style`. */
export function keyframeData(
  style: unknown,
  options: KeyframeOptions<KeyframeTrack, unknown>,
): StyleData {
  const method = 'keyframeAnimation';
  checkOptions(method, options, ['trigger', 'essential', 'timeline', 'styleBuilder']);
  const tracks = new Map<string, KeyframeTrack>();
  for (const track of checkList(`${method} timeline`, options.timeline, 'tracks')) {
    if (typeof track?.at !== 'function' || !track.segments)
      throw invalid(`${method} timeline`, track, 'a KeyframeTrack');
    if (tracks.has(track.id)) throw new MixError(`${method}: two tracks are named '${track.id}'.`);
    tracks.set(track.id, track);
  }
  if (tracks.size === 0)
    throw invalid(`${method} timeline`, options.timeline, 'at least one track');

  const ends = Array.from(tracks.values(), ({ segments }) => {
    let time = 0;
    return segments.map(({ duration }) => (time += duration));
  });
  const marks = [...new Set([0, ...ends.flat()])].sort((a, b) => a - b);
  const steps = Math.max(LEAST_SAMPLES, Math.ceil(SAMPLES / (marks.length - 1)));
  const times = marks.flatMap((mark, index) => {
    const span = (marks[index + 1] ?? mark) - mark;
    return span < 1
      ? [mark]
      : Array.from({ length: steps }, (_, step) => mark + (span * step) / steps);
  });
  const build = checkFunction(`${method} styleBuilder`, options.styleBuilder);
  const frames = times.map((time): Frame => {
    const get = (id: string): never => {
      if (!tracks.has(id)) throw unknownName(method, 'track', id, [...tracks.keys()]);
      return tracks.get(id)!.at(time) as never;
    };
    return { time, writes: added(method, style, build({ get }, style)) };
  });
  const routes = Array.from(tracks.values(), ({ segments }, track) => {
    const stops = [
      ...new Set([0, ...ends[track]!.map((time) => times.indexOf(time)), times.length - 1]),
    ];
    return stops.slice(1).map((to, index) => ({
      from: stops[index]!,
      to,
      curve: segments[index]?.curve ?? Curves.linear,
    }));
  });
  return timelineData(method, style, options, frames, routes);
}
