import { expect, test } from 'vitest';
import { SERIALIZER } from '../../core/serializer.ts';
import { buildOnly } from '../../runtime/compiled.ts';
import { Assets } from './assets.ts';
import { compileModule } from './module-code.ts';
import { buildOnlyUse, serializeExports } from './serialize.ts';

const print = (exports, assets = new Assets()) => serializeExports(exports, 'src/a.css.ts', assets);

async function roundTrip(exports) {
  const code = await compileModule(print(exports), '/a.js');
  const module = code.start({}, new Map([['_import0', buildOnly]]), new Map());
  module.run();
  return Object.fromEntries(
    [...code.exports].map(([name, { local }]) => [name, module.read(local)]),
  );
}

test('plain data comes back equal', async () => {
  const shared = { a: 1 };
  const exports = {
    default: ['"</script>\n`${a}`', null, undefined, true, -0, NaN, -Infinity, 10n],
    'odd name': { nested: { shared, again: shared }, ['__proto__']: 1 },
    class: {},
  };
  expect(await roundTrip(exports)).toStrictEqual(exports);
});

test('a serializer becomes a pure call, whether own, inherited or a recipe', () => {
  const call = (importName, ...args) => ({ importPath: 'some%lib', importName, args });
  class Token {
    get [SERIALIZER]() {
      return call('token', 'primary');
    }
  }
  const recipe = Object.assign(() => {}, { __recipe__: call('recipe', { color: new Token() }) });
  expect(print({ a: new Token(), b: recipe })).toMatchInlineSnapshot(`
    "import { token as _import0 } from "some%lib";
    import { recipe as _import1 } from "some%lib";
    const _0 = /*#__PURE__*/ _import0("primary");
    const _1 = /*#__PURE__*/ _import1({ "color": /*#__PURE__*/ _import0("primary") });
    export { _0 as a, _1 as b };
    "
  `);
});

test.each([
  ['a function', () => 1],
  ['an instance of Map', new Map()],
  ['a symbol', Symbol()],
])('%s fails only when it is used, naming the export', async (what, value) => {
  const { kit } = await roundTrip({ kit: { size: 1, parts: [value] } });
  const message = `The app uses 'kit.parts[0]' from src/a.css.ts, but ${what} exists only`;
  expect(kit.size).toBe(1);
  expect(() => kit.parts[0]()).toThrow(message);
  expect(() => `${kit.parts[0]}`).toThrow(message);
  expect(buildOnlyUse(print({ kit: { parts: [value] } }))).toContain(message);
});

test('an object that contains itself does not hang', async () => {
  const loop = { name: 'a' };
  loop.self = loop;
  const result = await roundTrip({ loop });
  expect(() => result.loop.self.name).toThrow('an object that contains itself');
});

test('an asset in a string is imported', () => {
  const assets = new Assets();
  const url = assets.placeholder('/src/logo.png');
  expect(print({ image: `url(${url})` }, assets)).toMatchInlineSnapshot(`
    "import { default as _import0 } from "/src/logo.png?url";
    const _0 = "url(" + _import0 + ")";
    export { _0 as image };
    "
  `);
});
