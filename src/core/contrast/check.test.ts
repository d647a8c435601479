import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  $box,
  $icon,
  $on,
  $text,
  $with,
  BoxStyler,
  BreakpointToken,
  ColorToken,
  ContextVariant,
  Field,
  Marker,
  MixScope,
  Prop,
  SpaceToken,
  Style,
  TextStyleToken,
  TextStyler,
  Variant,
  css,
  defineStyler,
  globalCss,
  override,
  recipe,
} from '../api/index.ts';
import { widgetOf } from '../api/widget.ts';
import { useSheet } from '../emit/sheet.ts';
import { checkContrast } from './check.ts';
import { colorOf, luminanceOf, nearestPassing, ratioBetween } from './color.ts';
import { noteTaker } from './observer.ts';
import { summaryOf, wordingOf } from './words.ts';

const ratioOf = (a, b) => ratioBetween(luminanceOf(a), luminanceOf(b));

/** Checks what `make` compiles. It may return scopes by name. The notes go through JSON, as in a cache. */
function check(make) {
  const observer = noteTaker(() => undefined);
  let count = 0;
  const previous = useSheet({ observer, debugName: () => `c${count++}`, add() {} });
  let named;
  try {
    named = Object.entries(make() ?? {});
  } finally {
    useSheet(previous);
  }
  const notes = JSON.parse(JSON.stringify(observer.notes));
  for (const scope of notes.scopes)
    scope.path = named.find(([, name]) => name === scope.className)?.[0].split('.');
  const results = checkContrast([notes]);
  const words = results.findings.map((each) => wordingOf(each, ({ path }) => path.join('.')));
  return {
    results,
    words,
    found: words.map(({ text, background, where }) => `${text} ${background} ${where}`),
    summary: summaryOf(results),
  };
}

const ink = (color) => $text.color(color);
const fill = (color) => $box.color(color);
const pair = (text, background) => Style(ink(text), fill(background));
const fine = pair('black', 'white');
const found = (style) => check(() => void css(style)).found;
const ANY = 'In any theme, light and dark,';
const [$ink, $fill] = [ColorToken('ink'), ColorToken('fill')];
const themed = pair($ink(), $fill());
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('the ratio', () => {
  test('a finding has both colours, the ratio, and the nearest that pass', () => {
    expect(check(() => void css(pair('white', '#777777'))).words).toEqual([
      {
        text: '#ffffff',
        background: '#777777',
        problem: 'Text #ffffff on #777777 has a contrast of 4.47, and needs 4.5.',
        where: `${ANY} at rest.`,
        remedy: 'Nearest that passes: background #767676, or text #060606.',
      },
    ]);
    expect(found(pair('white', '#767676'))).toEqual([]);
  });

  test.each([
    [{}, 1],
    [{ fontSize: 23.9 }, 1],
    [{ fontSize: 24 }, 0],
    [{ fontSize: '1.5rem' }, 0],
    [{ fontSize: '18pt' }, 0],
    [{ fontSize: 18.5, fontWeight: 700 }, 1],
    [{ fontSize: '14pt', fontWeight: 'bold' }, 0],
    [{ fontSize: 19, fontWeight: 600 }, 1],
    [{ fontSize: SpaceToken('size', '1rem')().multiply(1.5) }, 0],
    [TextStyleToken('small', { fontSize: 12 }).mix(), 1],
    [TextStyleToken('big', { fontSize: 30 }).mix(), 0],
  ])('large text needs 3: %#', (style, count) => {
    expect(found(Style(pair('white', '#888888'), $text.style(style)))).toHaveLength(count);
  });

  test('the nearest colour passes, for any pair', () => {
    const color = fc
      .integer({ min: 0, max: 0xffffff })
      .map((n) => colorOf(`#${n.toString(16).padStart(6, '0')}`));
    fc.assert(
      fc.property(color, color, fc.constantFrom(3, 4.5), (a, b, required) => {
        fc.pre(ratioOf(a, b) < required);
        const ratio = ratioOf(colorOf(nearestPassing(a, b, required).color), b);
        expect(ratio).toBeGreaterThanOrEqual(required);
        expect(ratio).toBeLessThan(required + 0.15);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test.each([
    ['translucent text', pair('#00000066', 'white'), '#999999 #ffffff'],
    ['css()', $box.css({ color: '#999', background: 'white' }), '#999999 #ffffff'],
    ['the later of two fields', Style(fine, $text.backgroundColor('#111')), '#000000 #111111'],
    ['Prop.current()', fine.onHovered(fill(Prop.current().darken(80))), '#000000 #333333'],
    [
      'a text style token',
      Style(fine, $text.style(TextStyleToken('t', { color: '#eee' }).mix())),
      '#eeeeee #ffffff',
    ],
    ['a placeholder', fine.pseudoElement('placeholder', ink('#aaa')), '#aaaaaa #ffffff'],
    ['a descendant', fine.select('& a', ink('#aaa')), '#aaaaaa #ffffff'],
    [
      'a field of a custom styler',
      Style(
        fine,
        defineStyler({ name: 'Tag', fields: { tone: Field.color((color) => ({ color })) } }).tone(
          '#ccc',
        ),
      ),
      '#cccccc #ffffff',
    ],
  ])('reads %s', (_, style, colors) => {
    expect(found(style)).toEqual([expect.stringContaining(colors)]);
  });

  test('covers globalCss and override', () => {
    const made = check(() => {
      globalCss('body', pair('#aaa', 'white'));
      override(pair('#bbb', 'white'));
    });
    expect(made.found).toHaveLength(2);
  });
});

describe('contexts', () => {
  const card = Marker('card');

  test.each([
    [$on.hover, 'light and dark, hover'],
    [$on.press, 'light and dark, press'],
    [$on.dark, 'dark, at rest'],
    [$on.dark.and($on.selected), 'dark, selected'],
    [$on.tablet, 'light and dark, tablet'],
    [$on.desktop, 'light and dark, desktop'],
    [$on.hover.of(card), 'light and dark, hover of .mix-marker-card'],
    [$on.hover.and($on.focus).or($on.rtl), 'light and dark, rtl'],
    [$on.data('tone', 'loud'), 'light and dark, [data-tone=loud]'],
  ])('names the simplest one that fails: %#', (variant, where) => {
    const style = Style(
      fine,
      variant(fill('#111')),
      $on.focus($text.fontSize(12)),
      $on.print($box.paddingAll(1)),
    );
    expect(found(style)).toEqual([`#000000 #111111 In any theme, ${where}.`]);
  });

  const [dim, grey] = [ink('#666'), fill('#999')];
  const { media, container } = ContextVariant;
  const [$narrow, $wide] = [
    BreakpointToken('narrow', { maxWidth: 500 }),
    BreakpointToken('wide', { minWidth: 900 }),
  ];

  test.each([
    [$on.hover, $on.focus, 1],
    [$on.dark, $on.light, 0],
    [$on.mobile, $on.desktop, 0],
    [$on.mobile, $on.small, 1],
    [$on.mobile, $on.breakpoint({ minWidth: '64rem' }), 0],
    [$on.mobile, media('(min-width: 800px)'), 0],
    [$on.data('state', 'on'), $on.data('state', 'off'), 0],
    [$on.data('state', 'on'), $on.data('side', 'off'), 1],
    [$on.data('state', 'on'), $on.not($on.data('state')), 0],
    [$on.aria('selected'), $on.not($on.selected), 0],
    [$on.data('state', 'open'), $on.not($on.open), 0],
    [$on.focus, $on.not($on.focusWithin), 0],
    [$on.ios, $on.android, 0],
    [$on.hover, media('(hover: none)'), 0],
    [media('(prefers-contrast: more)'), media('(prefers-contrast: less)'), 0],
    [container('(width >= 100px) and (width <= 300px)'), container('(width > 300px)'), 0],
    [container('a (width < 300px)'), container('b (width > 400px)'), 1],
    [$on.breakpoint($narrow), $on.breakpoint($wide), 0],
    [$on.breakpoint($narrow), $on.desktop, 0],
    [$on.breakpoint($wide), $on.desktop, 1],
  ])('joins only variants that can hold at once: %#', (a, b, count) => {
    expect(found(Style(fine, a(dim), b(grey)))).toHaveLength(count);
  });

  test.each([
    $on.disabled,
    $on.data('disabled'),
    $on.aria('disabled'),
    $on.disabled.of(card),
    $on.not($on.enabled),
  ])('a disabled state is exempt: %#', (variant) =>
    expect(found(Style(fine, variant(fill('#111'))))).toEqual([]),
  );

  const [filled, ghost, loud] = ['filled', 'ghost', 'loud'].map(Variant);
  const variants = { kind: { filled, ghost }, loud };

  test.each([
    ['recipe', recipe],
    ['a styleable widget', (style, options) => widgetOf(style, { ...options, styleable: true })],
  ])('%s chooses one option of each prop', (_, make) => {
    const run = (style, defaults) => check(() => void make(style, { variants, defaults })).found;
    expect(run(Style(fine, filled(dim), ghost(grey)))).toEqual([]);
    expect(run(Style(fine, filled(dim), loud(grey)))).toEqual([
      `#666666 #999999 ${ANY} kind: 'filled', loud.`,
    ]);
    const covered = Style(pair('white', 'white'), filled(fill('black')), ghost(dim));
    expect(run(covered)).toEqual([`#ffffff #ffffff ${ANY} at rest.`]);
    expect(run(covered, { kind: 'filled' })).toEqual([]);
    expect(run(Style(pair('white', 'white'), filled(dim)), { kind: 'filled' })).toEqual([
      `#ffffff #ffffff ${ANY} kind: 'ghost'.`,
    ]);
  });

  test('many colours that replace each other are all checked', () => {
    const layers = times(60, (i) => $on.data(`s${i}`)(fill(i === 7 ? '#111' : '#eee')));
    const made = check(() => void css(Style(fine, ...layers)));
    expect(made.found).toEqual([`#000000 #111111 ${ANY} [data-s7].`]);
    expect(made.results.cutShort.size).toBe(0);
  });

  test('a style with too many is reported', () => {
    const layers = times(8, (i) => $on.data(`s${i}`));
    const changes = [
      fill('#eee'),
      ink('#111'),
      $text.fontSize(9),
      $text.fontWeight(500),
      $box.opacity(1),
    ];
    const style = Style(
      fine,
      ...changes.flatMap((change, k) => layers.map((_, i) => $on.data(`s${k}-${i}`)(change))),
    );
    expect(check(() => void css(style)).summary).toBe(
      '1 style checked, 0 findings. 1 checked only in part.',
    );
  });
});

describe('slots', () => {
  const Chip = defineStyler({
    name: 'Chip',
    slots: { root: BoxStyler, label: TextStyler, dot: BoxStyler },
  });
  const chip = Chip.root(fill('white')).label(ink('#555')).dot(fill('#eee'));

  test('text lies on its root, whose states it reads', () => {
    const { words } = check(() => void css(chip.onHovered(Chip.root(fill('#777')))));
    expect(words.map(({ problem, where }) => [problem, where])).toEqual([
      [
        'Text of label in #555555 on #777777 has a contrast of 1.66, and needs 4.5.',
        `${ANY} hover.`,
      ],
    ]);
  });

  test('a slot with a background or an opacity is blended into its root', () => {
    expect(found(chip.label($text.backgroundColor('#00000080')))).toEqual([
      `#555555 #7f7f7f ${ANY} at rest.`,
    ]);
    expect(found(chip.label($with.opacity(0.4)))).toEqual([`#bbbbbb #ffffff ${ANY} at rest.`]);
  });

  test('only a slot with text inherits a colour', () => {
    const base = Chip.root(fine).dot(fill('black'));
    expect(found(base)).toEqual([]);
    expect(found(base.label($text.backgroundColor('#111')))).toHaveLength(1);
  });
});

describe('themes', () => {
  const colors = (text, background) => ({
    colors: { ...(text && { ink: text }), ...(background && { fill: background }) },
  });

  test('each is checked by itself, light and dark', () => {
    const made = check(() => {
      css(themed);
      return {
        day: MixScope({ ...colors('black', 'white'), dark: colors(undefined, '#222') }),
        night: MixScope(colors('white', 'black')),
      };
    });
    expect(made.found).toEqual(['#000000 #222222 In theme day, dark, at rest.']);
    expect(made.words[0].problem).toMatch(
      /^Text #000000 \(ColorToken\('ink'\)\) on #222222 \(ColorToken\('fill'\)\)/,
    );
  });

  test('one cause gives one finding, across styles, aliases and themes', () => {
    const made = check(() => {
      css(themed.onHovered($text.fontSize(12)));
      css(pair(ColorToken('label', $ink())(), $fill()));
      return { a: MixScope(colors('#999', 'white')), b: MixScope(colors('#999', '#fff')) };
    });
    expect(made.found).toEqual([
      '#999999 #ffffff In theme a, light and dark, at rest. Also in theme b.',
    ]);
    expect(made.results.findings[0].styles.size).toBe(2);
  });

  test('a partial scope stands in each theme that has the rest', () => {
    const made = check(() => {
      css(themed);
      return {
        day: MixScope(colors('black', 'white')),
        night: MixScope(colors('white', 'black')),
        danger: MixScope(colors(undefined, '#800')),
      };
    });
    expect(made.found).toEqual([
      '#000000 #880000 In theme danger inside day, light and dark, at rest.',
    ]);
  });

  test('a scope can opt out', () => {
    const run = (ignoreContrast) =>
      check(() => (css(themed), { local: MixScope(colors('#eee', 'white'), { ignoreContrast }) }))
        .found;
    expect([run(false).length, run(true).length]).toEqual([1, 0]);
  });

  test('defaults count unless a scope covers the page', () => {
    const style = pair(ColorToken('ink', '#eee')(), 'white');
    const run = (options) =>
      check(() => (css(style), { page: MixScope(colors('black'), options) })).found;
    expect(run({})).toEqual([`#eeeeee #ffffff In the tokens' defaults, light and dark, at rest.`]);
    expect(run({ selector: ':root' })).toEqual([]);
  });

  test('modes of different groups combine, and aliases follow them', () => {
    const mode = (values) => MixScope(values, { mode: true });
    const $paper = ColorToken('paper');
    const made = check(() => {
      css(themed);
      const grey = mode({ colors: { paper: '#999' } });
      MixScope(colors(undefined, $paper()), { selector: `.${grey}` });
      return {
        base: MixScope({ colors: { ink: 'black', paper: 'white', fill: $paper() } }),
        'paper.grey': grey,
        'paper.dim': mode(colors('#555')),
        'ink.soft': mode(colors('#666')),
      };
    });
    expect(made.found).toEqual([
      '#666666 #999999 In theme paper.grey with ink.soft, light and dark, at rest.',
    ]);
  });
});

describe('what cannot be known', () => {
  const pale = ink('#eee');

  test.each([
    [pale, 'no background'],
    [pair('#eee', 'transparent'), 'no background'],
    [pair('#eee', '#ffffffcc'), 'a translucent background'],
    [Style(pair('#eee', 'white'), $box.opacity(0.5)), 'a translucent background'],
    [Style(pale, fill('white').backgroundImage('/a.png')), 'an image or a gradient'],
    [
      Style(pale, fill('white').linearGradient({ colors: ['red', 'blue'] })),
      'an image or a gradient',
    ],
    [
      Style(pale.shadow({ color: 'black', blurRadius: 2 }), fill('white')),
      'a shadow, a filter or an overlay',
    ],
    [
      Style(
        pair('#eee', 'white'),
        $text.style(TextStyleToken('glow', { shadows: [{ blurRadius: 1 }] }).mix()),
      ),
      'a shadow, a filter or an overlay',
    ],
    [pair('#eee', $fill()), 'a token that only the app supplies'],
    [pair('#eee', 'var(--paper)'), 'a colour that only the browser works out'],
    [Style(pair('#888', 'white'), $text.fontSize('5vw')), 'an unknown font size'],
  ])('is counted, and is no failure: %#', (style, reason) => {
    expect(check(() => void css(style)).summary).toBe(
      `0 styles checked, 0 findings. Unknown in some or all contexts: 1 with ${reason}.`,
    );
  });

  test('hides nothing that can be', () => {
    expect(found(Style(pair('#eee', 'white'), $text.fontSize('5vw')))).toHaveLength(1);
    expect(found(Style(pale.shadow({ blurRadius: 2 }).shadows([]), fill('white')))).toHaveLength(1);
    expect(found(Style(pale, $on.hover(fill('white'))))).toEqual([`#eeeeee #ffffff ${ANY} hover.`]);
  });

  test('an icon is no text', () => {
    expect(check(() => void css(Style($icon.color('#eee'), fill('white')))).summary).toBe(
      '0 styles checked, 0 findings.',
    );
  });
});

test('a style can opt out, whole or in one variant, and its CSS and spec stay the same', () => {
  const bad = pair('#eee', 'white');
  expect(check(() => void css(bad.ignoreContrast())).summary).toBe(
    '0 styles checked, 0 findings. 1 opted out.',
  );
  expect(found(fine.onPressed(bad.ignoreContrast()))).toEqual([]);
  expect(found(bad.onPressed($box.ignoreContrast()))).toHaveLength(1);
  expect(bad.ignoreContrast().resolve()).toEqual(bad.resolve());
  const previous = useSheet({ add() {} });
  const [plain, ignored] = [css(bad), css(bad.ignoreContrast())];
  useSheet(previous);
  expect(ignored).toBe(plain);
});

test('it finds the pairs that resolve gives over every context, for random styles', () => {
  const states = [$on.hover, $on.focus, $on.selected];
  const atoms = [...states, $on.dark, $on.mobile, $on.desktop];
  const atom = fc.constantFrom(...atoms, ...atoms.map((each) => $on.not(each)));
  const variant = fc.oneof(
    atom,
    fc.tuple(atom, atom, fc.constantFrom('and', 'or')).map(([a, b, op]) => a[op](b)),
  );
  const source = fc.constantFrom(
    '#000000',
    '#ffffff',
    '#777777',
    $ink(),
    $fill(),
    ColorToken('alias', $ink().tint(20))(),
  );
  const color = fc.oneof(
    source,
    fc.constantFrom(
      Prop.current().darken(15),
      Prop.current().lighten(25),
      $fill().withValues({ red: 1 }),
    ),
  );
  const patch = fc.oneof(
    color.map(ink),
    color.map(fill),
    fc.constantFrom(12, 30).map((size) => $text.fontSize(size)),
  );
  const values = {
    colors: { ink: '#223344', fill: $ink().lighten(50) },
    dark: { colors: { ink: '#884400' } },
  };
  const contexts = times(8, (bits) => states.filter((_, i) => bits & (1 << i))).flatMap((active) =>
    [400, 800, 1200].flatMap((width) =>
      ['light', 'dark'].map((brightness) => ({ active, width, brightness, scopes: [values] })),
    ),
  );
  fc.assert(
    fc.property(
      source,
      source,
      fc.array(fc.tuple(variant, patch), { maxLength: 6 }),
      (text, background, layers) => {
        const style = Style(pair(text, background), ...layers.map(([on, change]) => on(change)));
        const expected = new Set();
        for (const context of contexts) {
          const { text, box } = style.resolve(context);
          if (ratioOf(colorOf(text.color), colorOf(box.color)) < (text.fontSize === 30 ? 3 : 4.5))
            expected.add(`${text.color} ${box.color}`);
        }
        const { words } = check(
          () => (css(style), { page: MixScope(values, { selector: ':root' }) }),
        );
        expect(new Set(words.map((each) => `${each.text} ${each.background}`))).toEqual(expected);
      },
    ),
    { seed: 7, numRuns: Number(process.env.CONTRAST_RUNS ?? 60) },
  );
});
