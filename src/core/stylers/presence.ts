import { literal } from '../values/expression.ts';
import type { Write } from '../values/field.ts';
import { scalar } from '../values/type.ts';
import { checkConfig, type AnimationConfig } from './animation-config.ts';
import { baseOfFrames, frameWrites, FRAMES } from './animation.ts';
import { EMPTY, type StyleData } from './data.ts';
import { field } from './field.ts';

/** How an element comes or goes. */
export interface Passage extends AnimationConfig {
  readonly [FRAMES]: {
    /** What the look is laid over. */
    readonly base: readonly Write[];
    /** The look at the far end. */
    readonly writes: readonly Write[];
  };
}

function passage(name: string) {
  const made = field(
    scalar<never, Passage>({ expects: 'a passage', parse: () => undefined, css: String }),
  );
  made.owner = { family: 'Animation', name };
  return made;
}

/** The fields that `animateIn` and `animateOut` set. */
export const PASSAGES = { animateIn: passage('entry'), animateOut: passage('exit') };

/** What `.animateIn(look, config)` or `.animateOut(look, config)` adds to `style`. */
export function passageData(
  method: keyof typeof PASSAGES,
  style: unknown,
  look: unknown,
  config: AnimationConfig,
): StyleData {
  const value = { ...checkConfig(method, config) };
  Object.defineProperty(value, FRAMES, {
    value: { base: baseOfFrames(method, style), writes: frameWrites(method, look) },
  });
  return { ...EMPTY, base: [{ field: PASSAGES[method], value: literal(Object.freeze(value)) }] };
}
