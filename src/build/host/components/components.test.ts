import { SourceMapConsumer } from 'source-map-js';
import { compile as compileSvelte } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { compileScript, parse as parseVue } from 'vue/compiler-sfc';
import { symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Failure } from '../../evaluate/failure.ts';
import { positionAt } from '../../evaluate/source.ts';
import { testProject } from '../../inline/test-project.ts';
import { restoreComponent } from './index.ts';

const MIX = `import { BoxStyler, ColorToken, Colors, css, globalCss, recipe } from 'mixcss';`;
const vue = (script: string, template = '<p />') =>
  [
    'A.vue',
    `<script setup lang="ts">\n${MIX}\n${script}\n</script>\n<template>${template}</template>`,
  ] as const;
const svelte = (script: string, markup = '') =>
  ['A.svelte', `<script lang="ts">\n${MIX}\n${script}\n</script>\n${markup}`] as const;
const astro = (script: string, markup = '') =>
  ['A.astro', `---\n${MIX}\n${script}\n---\n${markup}`] as const;

type File = readonly [name: string, text: string];

const OTHERS = {
  'sizes.ts': `export const gap = 6;\nexport const Badge = () => null;\nexport const count = {};\nexport interface Props { wide: boolean }`,
  'store.ts': `import { ref } from 'vue';\nexport const isOpen = ref(false);`,
  'look.ts': `import { BoxStyler } from 'mixcss';\nexport const look = BoxStyler.width(7);`,
};

async function compiled([name, text]: File) {
  const project = testProject({ [name]: text, ...OTHERS });
  symlinkSync(resolve('node_modules'), `${project.root}/node_modules`, 'junction');
  const script = (await project.compile(name))!;
  const { code, map } = restoreComponent(text, script.file, script)!;
  // The framework has to take the result.
  if (name.endsWith('.svelte')) compileSvelte(code.replace(/<style lang[^]*/, ''), {});
  if (name.endsWith('.vue')) expect(parseVue(code).errors).toEqual([]);
  expect(code).not.toMatch(/BoxStyler|from 'mixcss'|mixcss:|_template/);
  const tidy = code.replaceAll(dirname(script.file), '').replace(/_[\da-f]{6}\b/g, '');
  return { code: tidy, raw: code, map, css: (await project.output(name)).css };
}

/** The error, with the text that it points at. */
function refusal(file: File): Promise<string> {
  return compiled(file).then(
    ({ code }) => expect.unreachable(`It compiled:\n${code}`),
    (error: Failure) => {
      if (!error.loc) throw error;
      const { line, column } = error.loc;
      expect(error.loc.file).toMatch(new RegExp(`/${file[0]}$`));
      return `${file[1].split('\n')[line - 1]!.slice(column - 1)} → ${error.reason}`;
    },
  );
}

describe.each([
  ['Vue', vue, (code: string) => `<p :class="${code}" />`],
  ['Svelte', svelte, (code: string) => `<p class={${code}}></p>`],
  ['Astro', astro, (code: string) => `<p class={${code}} />`],
])('%s', (_, file, withClass) => {
  test('a chain becomes its classes, and the rest stays as written', async () => {
    const { code, css } = await compiled(
      file(
        `import { gap } from './sizes.ts';\nconst pad = (n: number) => BoxStyler.paddingAll(n * gap);\n` +
          `const card: string = css(pad(2));\nconst first = <T>(list: T[]) => list[0] as T; // é`,
        withClass('card'),
      ),
    );
    expect(css).toContain('padding: 12px');
    expect(code).toMatch(
      /const card: string = "A_card";\nconst first = <T>\(list: T\[\]\) => list\[0\] as T; \/\/ é/,
    );
    expect(code).toContain(withClass('card'));
    expect(code).not.toContain('pad(');
  });

  test('what the template uses stays, though chains use it too', async () => {
    const { code } = await compiled(
      file(
        `import { gap, Badge } from './sizes.ts';\nconst wide = 5;\nconst card = css(BoxStyler.width(wide + gap));`,
        `<Badge />${withClass('card + wide')}`,
      ),
    );
    expect(code).toContain('const wide = 5');
    expect(code).toMatch(/import \{.*Badge \} from/);
  });

  test('a chain in the template is compiled', async () => {
    const { css } = await compiled(
      file(
        `import { look } from './look.ts';`,
        withClass('css(window.open ? look : BoxStyler.width(9))'),
      ),
    );
    expect(css).toMatch(/width: 7px[^]*width: 9px/);
  });

  test('a bad value is refused at its call', async () => {
    expect(await refusal(file(`const card = css(BoxStyler.height(1).width(NaN));`))).toMatch(
      /^width\(NaN\)\); → .*NaN/,
    );
  });

  test('a styler that the template gets is refused there', async () => {
    expect(await refusal(file(`const look = BoxStyler.width(1);`, withClass('look')))).toMatch(
      /^look["}].* → .*only at build time.*Wrap it in css/,
    );
  });

  test('rules for a selector can stand in the script, but under no condition', async () => {
    const rules = `globalCss('body', BoxStyler.width(size));`;
    expect((await compiled(file(`const size = 3;\n${rules}`))).css).toMatch(/body[^]*width: 3px/);
    expect(await refusal(file(`const size = 3;\nif (window.open) ${rules}`))).toMatch(
      /^globalCss.* → These rules would apply always/,
    );
  });

  test('calling a styler is refused', async () => {
    expect(
      await refusal(file(`const box = BoxStyler.width(1);\nconst view = box({ child: 'a' });`)),
    ).toMatch(/^box\(\{.* → Calling a styler makes a React element, and \w+ renders this file/);
  });

  test('a file from Windows compiles, with its byte order mark', async () => {
    const [name, text] = file(`const card = css(BoxStyler.width(1));`, withClass('card'));
    const { code } = await compiled([name, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
    expect(code).toContain('\r\nconst card = "A_card";\r\n');
    expect(code).toContain(withClass('card'));
  });

  test('a syntax error has its place', async () => {
    expect(await refusal(file(`const a = (;`))).toMatch(/^; → Syntax error/);
  });

  test('text in a value cannot end the script', async () => {
    const { code } = await compiled(
      file(`const token = ColorToken('<' + '/script>');\nconsole.log(token);`),
    );
    expect(code).toContain(String.raw`<\/script>`);
  });

  test('the source map leads to the lines as written', async () => {
    const written = file(
      `const size = 1;\nconst card = css(BoxStyler\n.width(size)); console.log(card);`,
      withClass('card + 1'),
    );
    const { raw, map } = await compiled(written);
    const consumer = new SourceMapConsumer(JSON.parse(map()));
    for (const text of ['console', 'card + 1']) {
      const [from, to] = [raw, written[1]].map((each) => positionAt(each, each.indexOf(text)));
      const found = consumer.originalPositionFor({ line: from!.line, column: from!.column - 1 });
      expect(found).toMatchObject({ line: to!.line, column: to!.column - 1 });
    }
  });
});

const SIZED = `const card = css(BoxStyler.width(size));`;
const IN_LOOP = `css(BoxStyler.width(size))`;

test.each<[string, File]>([
  ['a prop in Vue', vue(`const { size } = defineProps<{ size: number }>();\n${SIZED}`)],
  ['what a Vue handler sets', vue(`let size = 1;\n${SIZED}`, `<p @click="log(); size++" />`)],
  ['what v-model sets', vue(`let size = 1;\n${SIZED}`, `<input v-model="size" />`)],
  [
    'a variable of v-for',
    vue(`const size = 1;`, `<p v-for="(size, i) in list" :class="${IN_LOOP}" />`),
  ],
  [
    'a slot prop in Vue',
    vue(`const size = 1;`, `<List #row="{ size }"><p :class="${IN_LOOP}" /></List>`),
  ],
  [
    'a let beside Pug',
    [
      'A.vue',
      `<script setup>\n${MIX}\nlet size = 1;\n${SIZED}\n</script>\n<template lang="pug">p(@click="size++")</template>`,
    ],
  ],
  [
    'a ref that the template unwraps',
    vue(`import { ref } from 'vue';\nconst size = ref(1);`, `<p :class="${IN_LOOP}" />`),
  ],
  ['a prop in Svelte', svelte(`let { size = 1 } = $props();\n${SIZED}`)],
  ['an exported let', svelte(`export let size = 1;\n${SIZED}`)],
  ['a renamed prop', svelte(`let size = 1;\nexport { size as width };\n${SIZED}`)],
  ['state in Svelte', svelte(`let size = $state(1);\n${SIZED}`)],
  [
    'what a Svelte handler sets',
    svelte(`let size = 1;\n${SIZED}`, `<p on:click={() => size++}></p>`),
  ],
  ['what bind: sets', svelte(`let size = 1;\n${SIZED}`, `<Field bind:size />`)],
  [
    'a variable of #each',
    svelte(`const size = 1;`, `{#each list as { size }}<p class={${IN_LOOP}}></p>{/each}`),
  ],
  [
    'the index of #each',
    svelte(`const size = 1;`, `{#each list as item, size}<p class={${IN_LOOP}}></p>{/each}`),
  ],
  [
    'the value of #await',
    svelte(`const size = 1;`, `{#await load() then size}<p class={${IN_LOOP}}></p>{/await}`),
  ],
  [
    'a parameter of a snippet',
    svelte(`const size = 1;`, `{#snippet row(size: number)}<p class={${IN_LOOP}}></p>{/snippet}`),
  ],
  [
    'a slot prop in Svelte',
    svelte(`const size = 1;`, `<List let:size><p class={${IN_LOOP}}></p></List>`),
  ],
  [
    'an @const',
    svelte(`const size = 1;`, `{#if a}{@const size = a}<p class={${IN_LOOP}}></p>{/if}`),
  ],
  ['a prop in Astro', astro(`const { size } = Astro.props;\n${SIZED}`)],
  [
    'a parameter in Astro',
    astro(`const size = 1;`, `{list.map((size) => <p class={${IN_LOOP}}>it's</p>)}`),
  ],
])('a chain cannot use %s', async (_, file) => {
  expect(await refusal(file)).toMatch(/^size\)\).* → This style depends on 'size'/);
});

test('Vue keeps its types, both scripts, and what only its syntax uses', async () => {
  const { raw, code } = await compiled([
    'A.vue',
    `<template><my-badge v-count :gap @click="a &amp;&amp; b" :class="[card, shared]" /></template>
<script setup lang="ts">
import { gap, Badge as MyBadge, count as vCount } from './sizes.ts'
export interface Own { wide?: boolean }
defineProps<Own>()
const inset = 2
const card = css(BoxStyler.width(gap + inset))
</script>
<script lang="ts">
${MIX}
export const shared = css(BoxStyler.height(1))
export default { inheritAttrs: false }
</script>
<style>p { top: v-bind(inset) }</style>`,
  ]);
  expect(code).toContain('{ gap, Badge as MyBadge, count as vCount }');
  expect(code).toContain('const inset = 2');
  expect(compileScript(parseVue(raw).descriptor, { id: 'a' }).content).toContain(
    'wide: { type: Boolean',
  );
});

test('Svelte keeps its module script, props, stores and actions', async () => {
  const { code, css } = await compiled([
    'A.svelte',
    `<script module>
${MIX}
export const shared = css(BoxStyler.height(1));
</script>
<script>
import { gap, count, Badge as tip } from './sizes.ts';
export let isOpen = false;
export const card = css(BoxStyler.width(gap));
$: state = css(isOpen ? BoxStyler.width(2) : BoxStyler.width(3));
</script>
<p use:tip class="{card} {state}" style:gap>{$count}</p>`,
  ]);
  expect(code).toContain('{ gap, count, Badge as tip }');
  expect(code).toContain('export let isOpen = false;\nexport const card = "A_card";');
  expect(css.match(/(?:width|height): \d/g)).toHaveLength(4);
});

test('a style block in Svelte need not be CSS', async () => {
  const style = '<style lang="scss">\n$a: 1; // {\n</style>';
  expect((await compiled(svelte(`const card = css(BoxStyler.width(1));`, style))).code).toContain(
    style,
  );
});

test('Astro keeps its exports, its early return and its lenient markup', async () => {
  const markup = (chain: (size: number) => string) => `<!doctype html><!-- {no} -->
<p title="{no}" {...rest} data-a=\`a\${${chain(1)}}\` class:list={[${chain(2)}, { a: 1 }]}>{/* } */}</p>
{a < b && /[}<]/.test('}') ? <br><img src={\`\${a}}\`}><p class={${chain(3)}}>it's {a > b}</p> : <><!-- ' --></>}
{list.map((each) => { return <Row is:raw>{no no}</Row>; })}
<style>p { color: red }</style><script>if (a) { b; c }</script><p class={${chain(4)}} />`;
  const script = `export async function getStaticPaths() {}\nif (!Astro.props.a) return Astro.redirect('/');`;
  const { code } = await compiled(
    astro(
      script,
      markup((size) => `css(BoxStyler.width(${size}))`),
    ),
  );
  expect(code.replace(/"A_[\w-]*"/g, 'CLASS')).toContain(
    `${script}\n---\n${markup(() => 'CLASS')}`,
  );
});

test('Astro gives a styler to a widget', async () => {
  const { code } = await compiled(
    astro(`import { Box } from 'mixcss/react';`, `<Box style={BoxStyler.width(1)} />`),
  );
  expect(code).toMatch(/<Box style=\{_mix\w+\} \/>/);
});

test('a chain that cannot be written back is refused', async () => {
  expect(await refusal(vue('', `<p :class="a &amp;&amp; css(BoxStyler.width(1))" />`))).toMatch(
    /^a &amp;.* → .*Compile it in the script/,
  );
});

test('a Vue template cannot make a value of an imported ref', async () => {
  const template = `<p :class="css(BoxStyler.width(!isOpen ? 1 : 2))" />`;
  expect(await refusal(vue(`import { isOpen } from './store.ts';`, template))).toContain('a ref');
});
