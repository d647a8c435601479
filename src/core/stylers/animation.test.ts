import { describe, expect, test } from 'vitest';
import { cssOf, declarationsOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';

const { $box, $on, $text, AnimationConfig, Curves, Keyframe, KeyframeTrack } = mix;

const easingOf = (config) =>
  declarationsOf($box.color('red').animate(config))['transition-timing-function'];

/** What a browser makes of a `linear()`. */
function parseLinear(css) {
  const points = css
    .slice(7, -1)
    .split(', ')
    .map((point, index) => {
      const [value, percent] = point.split(' ').map(parseFloat);
      return [percent === undefined ? Math.sign(index) : percent / 100, value];
    });
  const at = (t) => {
    const next = points.findIndex(([time]) => time > t);
    const [[t0, v0], [t1, v1]] = [points[next - 1], points[next]];
    return v0 + ((v1 - v0) * (t - t0)) / (t1 - t0);
  };
  return { count: points.length, at };
}

const worstMiss = (a, b) =>
  Math.max(
    ...Array.from({ length: 9972 }, (_, i) => Math.abs(a((i + 1) / 9973) - b((i + 1) / 9973))),
  );

describe('curves', () => {
  test('all 43 are on AnimationConfig and Keyframe', () => {
    expect(
      Object.keys(Curves).filter((name) => name in AnimationConfig && name in Keyframe),
    ).toHaveLength(43);
  });

  test('cubic ones are exact', () => {
    expect(easingOf(AnimationConfig.easeOutBack(1))).toBe(
      'cubic-bezier(0.175, 0.885, 0.32, 1.275)',
    );
    expect(easingOf(AnimationConfig.curve({ duration: 1, curve: mix.Cubic(0.1, 2, 0.3, 4) }))).toBe(
      'cubic-bezier(0.1, 2, 0.3, 4)',
    );
    expect(worstMiss(Curves.decelerate, (t) => 1 - (1 - t) ** 2)).toBeLessThan(1e-6);
  });

  test.each([
    ['bounceOut', 0.5, 0.765625],
    ['bounceIn', 0.25, 0.027344],
    ['bounceInOut', 0.75, 0.882813],
    ['elasticOut', 0.2, 1.25],
    ['elasticIn', 0.8, -0.25],
    ['elasticInOut', 0.6, 1.125],
    ['easeInOutCubicEmphasized', 0.166666, 0.4],
    ['fastEaseInToSlowEaseOut', 0.198, 0.541],
  ])('%s at %d is %d, and its linear() is within 0.005', (name, t, value) => {
    const { count, at } = parseLinear(easingOf(AnimationConfig[name](1)));
    expect(Curves[name](t)).toBeCloseTo(value, 5);
    expect(worstMiss(at, Curves[name])).toBeLessThan(0.005);
    expect(count).toBeLessThan(45);
  });

  test('a function of your own is sampled', () => {
    const curve = (t) => Math.sin((t * Math.PI) / 2);
    expect(
      worstMiss(parseLinear(easingOf(AnimationConfig.curve({ duration: 1, curve }))).at, curve),
    ).toBeLessThan(0.005);
  });
});

describe('springs', () => {
  /** The same spring, by small steps of Newton's law. */
  function simulate(mass, stiffness, damping) {
    const positions = [];
    for (let [x, v] = [0, 0]; positions.length < 400_000; x += v * 1e-5) {
      positions.push(x);
      v += ((stiffness * (1 - x) - damping * v) / mass) * 1e-5;
    }
    return (ms) => positions[Math.round(ms * 100)];
  }
  const k = (4 * Math.PI) ** 2;

  test.each([
    [AnimationConfig.spring(500, { bounce: 0.5 }), [1, k, Math.sqrt(k)]],
    [AnimationConfig.spring(500), [1, k, 2 * Math.sqrt(k)]],
    [AnimationConfig.spring(500, { bounce: -0.5 }), [1, k, 4 * Math.sqrt(k)]],
    [AnimationConfig.springDescription({ mass: 2 }), [2, 180, 12]],
    [AnimationConfig.springWithDampingRatio({ stiffness: 100 }), [1, 100, 16]],
    [AnimationConfig.springCriticallyDamped({ stiffness: 100 }), [1, 100, 20]],
    [AnimationConfig.springUnderdamped({ stiffness: 100 }), [1, 100, 10]],
  ])('spring %# moves in real time until it has settled', (config, physics) => {
    const position = simulate(...physics);
    expect(
      worstMiss(parseLinear(easingOf(config)).at, (t) => position(t * config.duration)),
    ).toBeLessThan(0.005);
    expect(Math.abs(1 - position(config.duration))).toBeLessThan(0.0011);
  });

  test('a curve spring stretches its first second', () => {
    expect(AnimationConfig.curveSpring(200).curve(0.3)).toBeCloseTo(simulate(1, 180, 12)(300), 3);
  });
});

describe('animate', () => {
  test('names the properties that the style sets, in any layer', () => {
    const style = mix.Style(
      $box.paddingAll(1).size(1, 1).onHovered($box.scale(2).shadow({})),
      $text.color('red').fontFamily('a'),
    );
    expect(
      declarationsOf(style.animate(AnimationConfig.linear(mix.DurationToken('d')(), { delay: 5 }))),
    ).toMatchObject({
      'transition-property': 'padding, width, height, color, scale, box-shadow',
      'transition-duration': 'var(--mix-duration-d)',
      'transition-delay': '5ms',
    });
  });

  test('a later config replaces an earlier one whole', () => {
    const style = $box
      .color('red')
      .animate(AnimationConfig.ease(1, { delay: 5 }))
      .animate(AnimationConfig.linear(2));
    expect(style.resolve().animation.transition).toEqual({ duration: 2, curve: 'linear' });
  });
});

describe('keyframes', () => {
  const track = KeyframeTrack('s', [Keyframe.easeOut(2, 100), Keyframe.linear(1, 300)], {
    initial: 1,
  });
  const framesOf = (styleBuilder) =>
    /@keyframes \S+ \{ (.*?\}) \}/.exec(
      cssOf($box.keyframeAnimation({ timeline: [track], styleBuilder })),
    )[1];

  test('keep a track’s own curves where the builder is linear', () => {
    expect(framesOf((values, style) => style.paddingTop(values.get('s') * 10))).toBe(
      '0% { padding-top: 10px; animation-timing-function: cubic-bezier(0, 0, 0.58, 1); } 25% { padding-top: 20px; } 100% { padding-top: 10px; }',
    );
  });

  test('are sampled, sparingly, where it is not', () => {
    const count = framesOf((values, style) => style.scale(values.get('s') ** 3)).match(/%/g).length;
    expect(count).toBeGreaterThan(6);
    expect(count).toBeLessThan(30);
  });
});

const phases = {
  phases: [1, 2],
  styleBuilder: (by, style) => style.scale(by),
  configBuilder: () => AnimationConfig.ease(1),
};
const timeline = [KeyframeTrack('scale', [Keyframe.ease(2, 1)], { initial: 1 })];

test.each([
  [() => AnimationConfig.easeIn(-1), /^AnimationConfig.easeIn: .* 0 or more, but got -1/],
  [() => AnimationConfig.easeIn(), /^AnimationConfig.easeIn: /],
  [() => AnimationConfig.easeIn(1, { dealy: 1 }), /Did you mean 'delay'/],
  [() => AnimationConfig.spring(500, { bounce: 1 }), /does not settle/],
  [() => AnimationConfig.springDescription({ damping: 0 }), /does not settle/],
  [() => AnimationConfig.springDescription({ mass: 0 }), /mass: expected a number above 0/],
  [() => AnimationConfig.curve({ duration: 1, curve: () => NaN }), /a finite number, but got NaN/],
  [() => $box.animate(300), /a duration and a curve/],
  [() => $box.phaseAnimation({ ...phases, phases: [] }), /at least one phase/],
  [
    () => $box.phaseAnimation({ ...phases, styleBuilder: () => undefined }),
    /styleBuilder: expected a styler/,
  ],
  [
    () =>
      $box.phaseAnimation({ ...phases, styleBuilder: (_, style) => style.onDark($box.scale(1)) }),
    /cannot have variants/,
  ],
  [
    () =>
      $box.phaseAnimation({
        ...phases,
        configBuilder: () => AnimationConfig.ease(mix.DurationToken('d')()),
      }),
    /no tokens/,
  ],
  [
    () => $box.keyframeAnimation({ timeline, styleBuilder: (v, s) => s.scale(v.get('scael')) }),
    /unknown track 'scael'. Did you mean 'scale'/,
  ],
  [
    () =>
      $box.keyframeAnimation({ timeline: [...timeline, ...timeline], styleBuilder: (_, s) => s }),
    /two tracks/,
  ],
  [() => Keyframe.ease(1, -5), /^Keyframe.ease: /],
  [
    () => KeyframeTrack('a', [Keyframe.ease('red', 1)], { initial: 0 }),
    /a finite number, but got 'red'/,
  ],
  [() => cssOf($box.onNot($on.enter, $box.scale(2))), /cannot be negated/],
])('%s is refused', (use, message) => {
  expect(use).toThrow(mix.MixError);
  expect(use).toThrow(message);
});
