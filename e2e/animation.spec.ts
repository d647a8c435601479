import { Curves } from '../src/core/api/index.ts';
import { expect, pageFiles, test } from './support/engines/index.ts';

const HEAD = `import * as mix from 'mixcss';
const { $box, $on, $text, $with, AnimationConfig, Keyframe, KeyframeTrack, css } = mix;`;

const select = (tab, on = true) =>
  tab.evaluateAll('p', ([node], value) => node.setAttribute('aria-selected', value), String(on));

/** Pauses the paragraph's animations at each time, and reads the numbers in a property. */
const sample = (tab, property, times, pseudo) =>
  tab.evaluateAll(
    'p',
    ([node], [name, moments, part]) => {
      const animations = (node.seen ??= node.getAnimations({ subtree: true }));
      return moments.map((time) => {
        for (const animation of animations) {
          animation.pause();
          animation.currentTime = time;
        }
        return (
          getComputedStyle(node, part)
            .getPropertyValue(name)
            .match(/-?[\d.]+(?:e-?\d+)?/g) ?? []
        ).map(Number);
      });
    },
    [property, times, pseudo],
  );

async function expectMotion(tab, property, times, formula, tolerance, pseudo) {
  const shown = await sample(tab, property, times, pseudo);
  const misses = times.flatMap((time, i) =>
    [formula(time)].flat().map((value, part) => Math.abs(value - shown[i][part])),
  );
  expect(Math.max(...misses), `${property}: ${JSON.stringify(shown)}`).toBeLessThan(tolerance);
}

const lerp = (a, b, t) => a + (b - a) * t;
// Transitions are long, so that none ends before the test has paused it.
const SLOW = 100_000;

test('a change follows the destination’s curve, delay and token duration', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const box = css($box.marginLeft(0).shadow({ blurRadius: 0 }).foregroundDecoration({ color: 'black' })
      .animate(AnimationConfig.linear(${SLOW}))
      .variant($on.selected, $box.marginLeft(100).shadow({ blurRadius: 100 }).foregroundDecoration({ color: 'red' })
        .animate(AnimationConfig.bounceOut(mix.DurationToken('d', ${SLOW})(), { delay: 1000 }))));`,
    '<p class="{{box}}">a</p>',
  );
  await tab.css('p', 'margin-left');
  await select(tab);
  const times = [500, 21_000, 51_000, 81_000, 96_000];
  const at = (time) => Curves.bounceOut(Math.max(0, time - 1000) / SLOW);
  await expectMotion(tab, 'margin-left', times, (time) => 100 * at(time), 0.5);
  await expectMotion(tab, 'box-shadow', times, (time) => [0, 0, 0, 0, 0, 100 * at(time)], 0.5);
  await expectMotion(tab, 'background-color', times, (time) => 255 * at(time), 2, '::after');

  await tab.evaluateAll('p', ([node]) =>
    node.seen.forEach((animation) => animation.finish(), delete node.seen),
  );
  await select(tab, false);
  await expectMotion(tab, 'margin-left', [25_000, 75_000], (time) => 100 - time / 1000, 0.1);
});

test('a change of theme transitions, along a spring', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const wide = mix.MixScope({ spaces: { gap: 100 } });
    export const box = css($box.marginLeft(mix.SpaceToken('gap', 0)()).animate(AnimationConfig.spring(5000, { bounce: 0.5 })));`,
    '<p class="{{box}}" id="{{wide}}">a</p>',
  );
  await tab.evaluateAll('p', ([node]) => node.offsetLeft + document.body.classList.add(node.id));
  const [decay, rate] = [-Math.PI / 5, (Math.PI / 5) * Math.sqrt(3)];
  const spring = (s) =>
    1 - Math.exp(decay * s) * (Math.cos(rate * s) - (decay / rate) * Math.sin(rate * s));
  await expectMotion(
    tab,
    'margin-left',
    [500, 1500, 2900, 4000, 6000],
    (time) => 100 * spring(time / 1000),
    0.5,
  );
});

const PHASES = `phases: ['rest', 'out', 'far'],
  styleBuilder: (phase, style) => (phase === 'far' ? style.scale(2) : style).marginLeft({ rest: 10, out: 50, far: 200 }[phase]),
  configBuilder: (phase) => ({ rest: AnimationConfig.linear(4000), out: AnimationConfig.easeIn(1000), far: AnimationConfig.easeOutBack(2000, { delay: 1000 }) })[phase]`;

test('phases run to the last and back, each leg with its destination’s config', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const box = css($box.phaseAnimation({ trigger: $on.selected, ${PHASES} }));`,
    '<p class="{{box}}">a</p>',
  );
  await tab.expectCss('p', 'margin-left', '10px');
  await select(tab);
  const margin = (t) =>
    t < 2000
      ? lerp(10, 50, Curves.easeIn(Math.min(1, t / 1000)))
      : t < 4000
        ? lerp(50, 200, Curves.easeOutBack((t - 2000) / 2000))
        : lerp(200, 10, (t - 4000) / 4000);
  await expectMotion(tab, 'margin-left', [300, 900, 1500, 2500, 3400, 5000, 7900], margin, 0.1);
  // Only the last phase scales, so the others have the element's own value.
  await expectMotion(
    tab,
    'scale',
    [1500, 4000, 6000],
    (t) => ({ 1500: [], 4000: 2, 6000: 1.5 })[t],
    0.01,
  );
  await select(tab, false);
  await tab.expectCss('p', 'margin-left', '10px');
});

test('tracks run side by side in a loop, through any builder', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const box = css($box.keyframeAnimation({
      timeline: [
        KeyframeTrack('x', [Keyframe.easeOut(10, 400), Keyframe.elasticOut(4, 600)], { initial: 0 }),
        KeyframeTrack('ink', [Keyframe.linear(mix.Color('red'), 500), Keyframe.linear(mix.ColorToken('c', 'blue')(), 200)], { initial: 'black' }),
        KeyframeTrack('at', [Keyframe.easeInOut(mix.Offset(30, -60), 300)], { initial: mix.Offset(1, 1) }),
      ],
      styleBuilder: (values, style) =>
        style.marginLeft(values.get('x') ** 2).marginTop(values.get('x')).color(values.get('ink')).translate(values.get('at').dx, values.get('at').dy),
    }));`,
    '<p class="{{box}}">a</p>',
  );
  const x = (t) =>
    t < 400 ? 10 * Curves.easeOut(t / 400) : lerp(10, 4, Curves.elasticOut((t - 400) / 600));
  const times = [50, 170, 333, 450, 540, 777, 1170];
  await expectMotion(tab, 'margin-top', times, (t) => x(t % 1000), 0.05);
  await expectMotion(tab, 'margin-left', times, (t) => x(t % 1000) ** 2, 0.5);
  await expectMotion(
    tab,
    'translate',
    times,
    (t) => [30, -60].map((to) => lerp(1, to, Curves.easeInOut(Math.min(1, (t % 1000) / 300)))),
    0.1,
  );
  await expectMotion(tab, 'background-color', [100, 400], (t) => [(255 * t) / 500, 0, 0], 2);
  await expectMotion(tab, 'background-color', [900], () => [0, 0, 255], 2);
});

test('replay runs a triggered animation to its end, again and again', async ({ tab }) => {
  const files = pageFiles(
    `${HEAD} export const box = css($box.phaseAnimation({ trigger: $on.press, ${PHASES} }));`,
    '<p class="{{box}}">a</p>',
  );
  files['main.ts'] +=
    `import { replay } from 'mixcss/runtime'; document.onclick = ({ target }) => (window.ended = replay(target));`;
  await tab.open(files);
  for (let tap = 0; tap < 2; tap++) {
    await tab.click('p');
    const running = await tab.evaluateAll('p', async ([node]) => {
      const before = node.getAnimations();
      before.forEach((animation) => animation.finish());
      await window.ended;
      return [before.length, node.getAnimations().length];
    });
    expect(running).toEqual([2, 0]);
  }
});

test('an element transitions in from its entry values', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const box = css($box.wrap($with.opacity(1)).variant($on.enter, $with.opacity(0)).animate(AnimationConfig.linear(${SLOW})));`,
    '<p class="{{box}}">a</p>',
  );
  await expectMotion(tab, 'opacity', [0, 25_000], (time) => time / SLOW, 0.001);
});

test('with reduced motion values change at once and loops stand still, unless they are essential', async ({
  tab,
}) => {
  await tab.emulate({ reducedMotion: true });
  const kinds = (essential) => [
    `$box.marginLeft(0).variant($on.selected, $box.marginLeft(9)).animate(AnimationConfig.linear(${SLOW}, { essential: ${essential} }))`,
    `$box.phaseAnimation({ essential: ${essential}, ${PHASES} })`,
    `$box.keyframeAnimation({ essential: ${essential}, trigger: $on.selected, styleBuilder: (values, style) => style.marginLeft(values.get('x')),
      timeline: [KeyframeTrack('x', [Keyframe.linear(7, ${SLOW})], { initial: 0 })] })`,
  ];
  await tab.render(
    `${HEAD} export const html = [${[...kinds(false), ...kinds(true)]}].map((style) => '<p class="' + css(style) + '">a</p>').join('');`,
    '{{html}}',
  );
  const states = await tab.evaluateAll('p', (nodes) =>
    nodes.map((node) => {
      node.setAttribute('aria-selected', node.offsetLeft >= 0);
      return node.getAnimations().some(({ playState }) => playState === 'running')
        ? 'moves'
        : getComputedStyle(node).marginLeft;
    }),
  );
  expect(states).toEqual(['9px', '10px', '7px', 'moves', 'moves', 'moves']);
});
