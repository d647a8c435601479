import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { cssOf } from '../../../tooling/capture.ts';
import { $box, $on, ColorToken, ContextVariant, MixScope, css } from '../api/index.ts';
import { useSheet } from '../emit/sheet.ts';
import { DATA } from '../stylers/data.ts';
import { findScope } from '../tokens/scope.ts';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** A table lets go after one collection, and what it held goes in a later one. */
async function collect() {
  for (let round = 0; round < 6; round++) {
    await sleep(5);
    gc();
  }
}

function inFile(sheet, define) {
  const previous = useSheet({ add() {}, ...sheet });
  try {
    return define();
  } finally {
    useSheet(previous);
  }
}

const styleFor = (i) =>
  $box
    .width(i)
    .color(ColorToken(`c${i}`, 'red')())
    .css({ [`--p${i}`]: 1 })
    .variant($on.breakpoint({ minWidth: 2000 + i }), $box.height(i))
    .variant(ContextVariant.selector(`&[data-s${i}]`), $box.height(1));

/** Compiles one version of a file, and gives weak references to what the engine made for it. */
function edit(i, atomic) {
  const rules = [];
  return inFile({ atomic, lifetime: {}, add: (added) => rules.push(...added) }, () => {
    const style = styleFor(i);
    css(style);
    const { base, layers } = style[DATA];
    const scope = findScope(MixScope({ colors: { [`c${i}`]: 'red' } }));
    const made = [...base, base.at(-1).field, ...layers.map(({ when }) => when), ...rules, scope];
    return made.map((each) => new WeakRef(each));
  });
}

test.each([false, true])('nothing of 500 replaced files is kept (atomic: %s)', async (atomic) => {
  const made = Array.from({ length: 500 }, (_, i) => edit(i + 1, atomic)).flat();
  expect(made.length).toBeGreaterThan(5000);
  // V8 does not promise when it collects, so this tries again. A real leak never reaches 0.
  const kept = () => collect().then(() => made.filter((reference) => reference.deref()).length);
  await expect.poll(kept, { timeout: 20_000 }).toBe(0);
});

test('a styler from before a collection merges with one from after it', async () => {
  const old = styleFor(7);
  const merged = () => old.merge(styleFor(7).css({ '--p7': 2 }));
  const before = cssOf(merged());
  await collect();
  expect(cssOf(merged())).toBe(before);
  expect(styleFor(7)[DATA].layers[0].when).toBe(old[DATA].layers[0].when);
  expect(merged().resolve().css).toEqual({ '--p7': 2 });
});

test('a scope stays known while any file that made it is in use', async () => {
  const lifetime = {};
  const define = (color) => () => MixScope({ colors: { kept: color } });
  const shared = inFile({ lifetime }, define('red'));
  inFile({ lifetime: {} }, define('red'));
  const unowned = inFile({}, define('blue'));
  await collect();
  for (const name of [shared, unowned])
    expect(inFile({ lifetime }, () => MixScope({}, { extends: name }))).toBe(name);
});
