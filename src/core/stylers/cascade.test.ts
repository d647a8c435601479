// `resolve` shares its ordering with the compiler, so here it meets a model that shares nothing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  $box,
  $on,
  BorderSideToken,
  BoxStyler,
  ContextVariant,
  Prop,
  Style,
  Variant,
} from '../api/index.ts';

const custom = (priority) => ContextVariant.selector(`&[data-${priority}]`, { priority });

/** Each variant with its priority. */
const ATOMS = {
  a: [Variant('a'), 0],
  b: [Variant('b'), 0],
  low: [custom('low'), 1],
  dark: [$on.dark, 2],
  rtl: [$on.rtl, 2],
  high: [custom('high'), 3],
  hover: [$on.hover, 4],
  selected: [$on.selected, 4],
};

const variantOf = ([op, a, b]) =>
  op === 'is' ? ATOMS[a][0] : op === 'not' ? $on.not(variantOf(a)) : variantOf(a)[op](variantOf(b));

const CALLS = {
  pad: (style, side, px) => style.padding({ [side]: px }),
  double: (style, side) => style.padding({ [side]: Prop.current().multiply(2) }),
  shadows: (style, list) => style.shadows(list),
  apply: (style, name) => style.applyVariant(ATOMS[name][0]),
  merge: (style, inner) => style.merge(build(inner)),
  variant: (style, inner, when) => style.variant(variantOf(when), build(inner)),
};
const build = (calls) =>
  calls.reduce((style, [name, ...args]) => CALLS[name](style, ...args), $box);

const rankOf = ([op, a, b]) =>
  op === 'is' ? ATOMS[a][1] : op === 'not' ? 2 : Math.max(rankOf(a), rankOf(b));

function isTrue([op, a, b], facts) {
  if (op === 'is') return facts.includes(a);
  if (op === 'not') return !isTrue(a, facts);
  return [a, b][op === 'and' ? 'every' : 'some']((part) => isTrue(part, facts));
}

const unmerged = (calls) =>
  calls.flatMap((call) => (call[0] === 'merge' ? unmerged(call[1]) : [call]));

/** The base and the active layers, as written. */
function activeLayers(chain, outerFacts, rank = -1) {
  const calls = unmerged(chain);
  const facts = [...outerFacts, ...calls.filter(([name]) => name === 'apply').map(([, a]) => a)];
  const layers = calls
    .filter(([name, , when]) => name === 'variant' && isTrue(when, facts))
    .flatMap(([, inner, when]) => activeLayers(inner, facts, Math.max(rank, rankOf(when))));
  return [{ rank, calls }, ...layers];
}

function model(chain, facts) {
  const [start, end] = facts.includes('rtl') ? ['right', 'left'] : ['left', 'right'];
  const blank = { color: '#000000', offset: { dx: 0, dy: 0 }, blurRadius: 0, spreadRadius: 0 };
  const layers = activeLayers(chain, facts).sort((a, b) => a.rank - b.rank);
  const spec = {};
  for (const [name, arg, px] of layers.flatMap(({ calls }) => calls)) {
    if (name === 'pad' || name === 'double') {
      const side = { start, end }[arg] ?? arg;
      spec.padding = { ...spec.padding, [side]: px ?? (spec.padding?.[side] ?? 0) * 2 };
    } else if (name === 'shadows') {
      const list = arg.length > 0 ? (spec.shadows ?? []) : [];
      arg.forEach((shadow, index) => (list[index] = { ...blank, ...list[index], ...shadow }));
      spec.shadows = list;
    }
  }
  return spec;
}

const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const side = fc.constantFrom('left', 'right', 'start', 'end');
const shadow = fc.record(
  { blurRadius: fc.nat(99), spreadRadius: fc.nat(99) },
  { requiredKeys: [] },
);
const { chain } = fc.letrec((tie) => ({
  when: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: call('is', fc.constantFrom(...Object.keys(ATOMS))) },
    call('not', tie('when')),
    call('and', tie('when'), tie('when')),
    call('or', tie('when'), tie('when')),
  ),
  call: fc.oneof(
    { maxDepth: 3 },
    call('pad', side, fc.nat(99)),
    call('double', side),
    call('shadows', fc.array(shadow, { maxLength: 2 })),
    call('apply', fc.constantFrom('a', 'b')),
    call('merge', tie('chain')),
    { weight: 4, arbitrary: call('variant', tie('chain'), tie('when')) },
  ),
  chain: fc.array(tie('call'), { minLength: 1, maxLength: 5 }),
}));

test('resolve follows the rules of the cascade', () => {
  fc.assert(
    fc.property(chain, fc.subarray(Object.keys(ATOMS)), (calls, facts) => {
      const spec = build(calls).resolve({ active: facts.map((name) => ATOMS[name][0]) });
      expect({ ...spec }).toEqual(model(calls, facts));
    }),
    { seed: 1, numRuns: 1500, unbiased: true },
  );
}, 60_000);

const holds = (variant, context) =>
  $box.variant(variant, $box.width(1)).resolve(context).width === 1;
const holding = (names, context) => names.split(' ').filter((name) => holds($on[name], context));

test.each([
  [0, 'mobile xsmall'],
  [600, 'mobile xsmall small'],
  [767.5, 'mobile xsmall small'],
  [768, 'tablet xsmall small'],
  [1023.5, 'tablet xsmall small'],
  [1024, 'desktop xsmall small medium'],
  [1440, 'desktop xsmall small medium large'],
])('a width of %d is %s', (width, names) => {
  expect(holding('mobile tablet desktop xsmall small medium large', { width }).join(' ')).toBe(
    names,
  );
});

test('the default context is 1280 × 720, light and left to right', () => {
  const exact = { minWidth: 1280, maxWidth: 1280, minHeight: 720, maxHeight: 720 };
  expect(holds($on.breakpoint(exact))).toBe(true);
  expect(holding('light dark ltr rtl landscape portrait enabled hover web ios')).toEqual([
    'light',
    'ltr',
    'landscape',
    'enabled',
    'web',
  ]);
});

test('a disabled element is neither hovered nor pressed', () => {
  const active = [$on.hover, $on.press, $on.longPress, $on.focus, $on.disabled];
  expect(holding('hover anyHover press longPress focusWithin enabled', { active })).toEqual([
    'focusWithin',
  ]);
});

test('each on… method is its variant', () => {
  const irregular = {
    onHovered: 'hover',
    onPressed: 'press',
    onFocused: 'focus',
    onFocusVisible: 'focus',
  };
  const methods = [];
  for (const name in BoxStyler)
    if (/^on(?!Not$|Breakpoint$|Constraints$)[A-Z]/.test(name)) methods.push(name);
  expect(methods.length).toBeGreaterThanOrEqual(20);
  const contexts = [
    { height: 2000 },
    ...Object.values($on).flatMap((v) => (v.and ? { active: [v] } : [])),
  ];
  for (const method of methods) {
    const variant = $on[irregular[method] ?? method[2].toLowerCase() + method.slice(3)];
    const style = $box[method]($box.width(1));
    expect(
      contexts.map((context) => style.resolve(context).width === 1),
      method,
    ).toEqual(contexts.map((context) => holds(variant, context)));
  }
});

test('Prop.current() finds the default where a token leaves a member out', () => {
  const line = BorderSideToken('line', { width: 7 });
  const style = $box.borderTop(line()).borderTop({ color: Prop.current().withAlpha(51) });
  expect(style.resolve().border.top).toEqual({ color: '#00000033', width: 7, style: 'solid' });
});

test('a variant call, a pair and variant() add the same layer', () => {
  const wide = $box.width(9);
  for (const style of [$box.variants([$on.dark(wide)]), $box.variants([[$on.dark, wide]])]) {
    expect(style.width(1).resolve({ brightness: 'dark' }).width).toBe(9);
    expect(style.width(1).resolve().width).toBe(1);
  }
  expect(Style($on.dark(wide), $box.width(1)).resolve({ brightness: 'dark' }).box.width).toBe(9);
});

test('a breakpoint follows its bounds as they are now, whatever was asked for before', () => {
  const widthAt = (bounds) =>
    $box.width(1).variant($on.breakpoint(bounds), $box.width(2)).resolve().width;
  const bounds = { minWidth: 100, maxWidth: 200 };
  expect(widthAt(bounds)).toBe(1);
  bounds.maxWidth = Infinity;
  expect(widthAt(bounds)).toBe(2);
  for (const maxWidth of [NaN, null, '200'])
    expect(() => widthAt({ minWidth: 100, maxWidth })).toThrow('$on.breakpoint');
});
