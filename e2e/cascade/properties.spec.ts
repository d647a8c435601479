// The generated table of CSS properties, against every property that the browser has.
import { covers, footprintOf } from '../../src/core/compile/properties.ts';
import { cssWrites } from '../../src/core/stylers/css-fields.ts';
import type { ScalarType } from '../../src/core/values/type.ts';
import { expect, test, type Tab } from '../support/engines/index.ts';

/** Each property of the browser's, with the longhands that it sets. */
async function propertiesIn(tab: Tab): Promise<[name: string, longhands: string[]][]> {
  await tab.render('export {};', '<p></p>');
  const found = await tab.evaluateAll('p', ([{ style }]) => {
    const names = new Set<string>();
    for (const key in style) {
      const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      names.add(name.replace(/^(?=(?:webkit|epub|apple)-)/, '-'));
    }
    return [...names]
      .filter((name) => CSS.supports(name, 'inherit'))
      .map((name): [string, string[]] => {
        style.cssText = `${name}: inherit`;
        return [name, [...style]];
      });
  });
  expect(found.length).toBeGreaterThan(500);
  return found;
}

const overlap = (a: string, b: string): boolean => footprintOf(a).overlaps.has(footprintOf(b));

/** The pairs of longhands whose order changes what the browser computes, in some direction. */
function rivalsAmong(longhands: string[]): [string, string][] {
  const SAMPLES = `7px 9px, red blue, dotted dashed, hidden scroll, contain none, bevel notch,
    vertical-rl vertical-lr, upright sideways, repeat-x repeat-y`;
  const element = document.querySelector('p')!;
  const computed = getComputedStyle(element);
  const read = (declarations: string, names: string[]): string[] => {
    element.style.cssText = `display: none; border-style: solid; ${declarations}`;
    return names.map((name) => computed.getPropertyValue(name));
  };
  const rivals: [string, string][] = [];
  for (const sample of SAMPLES.split(',')) {
    const [x, y] = sample.trim().split(' ') as [string, string];
    const names = longhands.filter((name) => CSS.supports(name, x) && CSS.supports(name, y));
    for (element.dir of ['ltr', 'rtl']) {
      const before = read('', names);
      for (const a of names) {
        const after = read(`${a}: ${x}`, names);
        for (const b of names.filter((name, at) => name !== a && before[at] !== after[at])) {
          const orders = [`${a}: ${x}; ${b}: ${y}`, `${b}: ${y}; ${a}: ${x}`];
          if (new Set(orders.map((order) => read(order, [a, b]).join())).size > 1)
            rivals.push([a, b]);
        }
      }
    }
  }
  return rivals;
}

test('properties that set the same thing are known to overlap', async ({ tab }) => {
  const properties = await propertiesIn(tab);
  const setters = new Map<string, string[]>();
  for (const [name, longhands] of properties)
    for (const longhand of longhands)
      setters.set(longhand, [...(setters.get(longhand) ?? []), name]);
  const rivals = await tab.evaluate(rivalsAmong, [...setters.keys()]);
  expect(rivals).toContainEqual(['margin-inline-start', 'margin-right']);

  const missed = new Set<string>();
  for (const [first, second] of [...rivals, ...[...setters.keys()].map((name) => [name, name])])
    for (const a of setters.get(first!)!)
      for (const b of setters.get(second!)!)
        if (!overlap(a, b)) missed.add([a, b].sort().join(' '));
  expect([...missed]).toEqual([]);

  // A property that covers another makes the engine drop that one.
  const isSetBy = (longhand: string, all: string[]): boolean =>
    all.includes(longhand) || rivals.some(([a, b]) => a === longhand && all.includes(b));
  const dropped = properties.flatMap(([a, all]) =>
    properties
      .filter(([b]) => covers(footprintOf(a), footprintOf(b)))
      .filter(([, parts]) => !parts.every((part) => isSetBy(part, all)))
      .map(([b]) => `${a} ${b}`),
  );
  expect(dropped).toEqual([]);
});

test('a number gets a unit that its property takes', async ({ tab }) => {
  const printed = (await propertiesIn(tab)).flatMap(([name]) => {
    // A colour takes no number, and is refused.
    if (/color$/.test(name)) return [];
    const { unit = '' } = cssWrites({ [name]: 'inherit' })[0]!.field.type as ScalarType;
    return [[name, unit] as const];
  });
  const wrong = await tab.evaluate((printed) => {
    const takes = (name: string, unit: string): boolean => CSS.supports(name, `1${unit}`);
    return printed
      .filter(([name, unit]) => !takes(name, unit))
      .filter(([name]) => ['', 'px', 'ms', 'rad'].some((unit) => takes(name, unit)))
      .map(([name, unit]) => `${name}: 1${unit}`);
  }, printed);
  expect(wrong).toEqual([]);
});
