import axe from 'axe-core';
import { parse } from 'culori';
import fc from 'fast-check';
import { mix } from '../src/build/vite/index.ts';
import { expect, test } from './support/index.ts';
import { recorded } from './support/log.ts';

/** So few that the build shows every finding. For more: `npx playwright test e2e/contrast --repeat-each 20`. */
const COUNT = 10;

const hex = fc
  .tuple(...[0, 1, 2].map(() => fc.noBias(fc.integer({ min: 0, max: 255 }))))
  .map((bytes) => `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`);
const directive = fc.constantFrom(
  '.darken(12)',
  '.lighten(20)',
  '.tint(35)',
  '.shade(25)',
  '.saturate(15)',
);
const token = fc.constantFrom('$a()', '$b()', '$c()', '$alias()');
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const opaque = fc.oneof(
  hex.map((color) => `'${color}'`),
  token,
  joined(token, directive),
);
const inked = fc.oneof(
  { weight: 3, arbitrary: opaque },
  joined(token, fc.constant('.withOpacity(0.7)')),
);
const changed = joined(fc.constant('Prop.current()'), directive);
const font = fc.constantFrom(
  '.fontSize(14)',
  '.fontSize(24)',
  `.fontSize('1.2rem').fontWeight(700)`,
  '.fontSize(20)',
);
const variant = fc.constantFrom(
  '$on.dark',
  '$on.selected',
  `$on.data('x')`,
  `$on.dark.and($on.data('x'))`,
  '$on.not($on.selected)',
);
const change = fc.oneof(
  fc.oneof(opaque, changed).map((color) => `root($box.color(${color}))`),
  fc.oneof(inked, changed).map((color) => `label($text.color(${color}))`),
  font.map((calls) => `label($text${calls})`),
);
const style = fc
  .tuple(opaque, inked, fc.array(fc.tuple(variant, change), { maxLength: 4 }), fc.boolean())
  .map(([fill, ink, layers, hasSlots]) => {
    const changes = [`root($box.color(${fill}))`, `label($text.color(${ink}))`];
    const part = (call) => (hasSlots ? `Chip.${call}` : call.replace(/^\w+/, 'Style'));
    const rest = layers.map(([on, call]) => `.variant(${on}, ${part(call)})`);
    return `css(${part(changes[0])}.merge(${part(changes[1])})${rest.join('')})`;
  });
const palette = fc.record({ a: hex, b: hex, c: hex });

const FINDING =
  /Text (?:of label in )?(#\w{6}).* on (#\w{6}).* has a contrast of ([\d.]+), and needs/g;

/** `resolve` rounds each colour to 8 bits, and the browser keeps a directive's fractions. */
const isNear = (a, b) =>
  ['r', 'g', 'b'].every((channel) => Math.abs(parse(a)[channel] - parse(b)[channel]) < 2.5 / 255);
const agree = (ours, theirs) =>
  isNear(ours.fgColor, theirs.fgColor) &&
  isNear(ours.bgColor, theirs.bgColor) &&
  Math.abs(ours.contrastRatio - theirs.contrastRatio) <= 0.01 + theirs.contrastRatio * 0.015;

test('the check finds what axe finds on the page, for random styles', async ({ createApp, page }, {
  repeatEachIndex,
}) => {
  const seed = repeatEachIndex + 1;
  const styles = fc.sample(style, { seed, numRuns: COUNT });
  const [one, oneDark, two] = fc
    .sample(palette, { seed, numRuns: 3 })
    .map((each) => JSON.stringify(each));
  const { logger, text } = recorded();
  const app = await createApp(
    {
      'index.html': '<!doctype html><script type="module" src="/main.ts"></script>',
      'styles.css.ts': `
        import { $box, $on, $text, BoxStyler, ColorToken, MixScope, Prop, Style, TextStyler, css, defineStyler } from 'mixcss';
        const [$a, $b, $c] = ['a', 'b', 'c'].map((name) => ColorToken(name));
        const $alias = ColorToken('alias', $a().darken(5));
        const Chip = defineStyler({ name: 'Chip', slots: { root: BoxStyler, label: TextStyler } });
        export const themes = [
          MixScope({ colors: ${one}, dark: { colors: ${oneDark} } }),
          MixScope({ colors: { ...${two}, alias: $b().tint(10) } }),
        ];
        export const styles = [\n${styles.join(',\n')}];`,
      'main.ts': `
        import { styles, themes } from './styles.css.ts';
        const states = ['', 'data-x', 'aria-selected="true"', 'data-x aria-selected="true"'];
        const all = styles.flatMap((style) => states.map((state) =>
          \`<div class="\${style.root ?? style}" \${state}><span class="\${style.label ?? ''}">Text</span></div>\`));
        document.body.innerHTML = themes.flatMap((theme) => ['light', 'dark'].map((brightness) =>
          \`<div class="\${theme} \${brightness}">\${all.join('')}</div>\`)).join('');`,
    },
    { plugins: [mix({ contrast: 'warn' })], customLogger: logger },
  );
  await app.build();
  const findings = Array.from(text().matchAll(FINDING), ([, fgColor, bgColor, ratio]) => ({
    fgColor,
    bgColor,
    contrastRatio: Number(ratio),
  }));

  await page.goto(await app.preview());
  await page.evaluate(axe.source);
  const measured = await page.evaluate(async () => {
    const { passes, violations, incomplete } = await globalThis.axe.run({
      runOnly: ['color-contrast'],
      selectors: false,
    });
    return [...passes, ...violations, ...incomplete].flatMap(({ nodes }) =>
      nodes.map(({ any }) => any[0].data),
    );
  });
  const shortfall = (each) => parseFloat(each.expectedContrastRatio) - each.contrastRatio;
  const failing = (margin) => measured.filter((each) => shortfall(each) > margin);

  expect(measured).toHaveLength(COUNT * 16);
  expect(text()).not.toContain('not shown');
  expect(findings.length).toBeGreaterThan(COUNT);
  expect(failing(0).length).toBeLessThan(measured.length);
  expect(failing(0.06).filter((theirs) => !findings.some((ours) => agree(ours, theirs)))).toEqual(
    [],
  );
  expect(findings.filter((ours) => !failing(-0.06).some((theirs) => agree(ours, theirs)))).toEqual(
    [],
  );
});
