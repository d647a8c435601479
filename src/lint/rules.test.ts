import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { afterAll, describe, expect, test } from 'vitest';
import * as api from '../core/api/index.ts';
import { printRules } from '../core/emit/print.ts';
import { useSheet } from '../core/emit/sheet.ts';
import mixcss from './index.ts';

const root = mkdtempSync(join(tmpdir(), 'mixcss-lint-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

write({
  'card.css.ts': `import { $box, ColorToken, Marker, MixScope, css, recipe } from 'mixcss';
    export const $tint = ColorToken('tint'), shape: unknown = $box.paddingAll(1) satisfies object;
    export const card = css(shape), title = css($box), button = recipe($box, { variants: {} });
    export const theme = MixScope({}), marker = Marker('card'), half = (n) => n / 2;`,
  'styles/index.ts': `export * from './index.ts'; export * from '../card.css.js'; export { card as panel } from '../card.css';`,
  'looks.ts': `import { $box, ColorToken, css } from 'mixcss';
    export { css as compile, $text } from 'mixcss';
    export const calm = $box.paddingAll(1), looks = { calm, gap: 2 }, $ink = ColorToken('ink');
    export const padded = (n: number) => $box.paddingAll(n), roomy = padded(9);
    export const classFor = (n: number) => css(padded(n));
    export function pick(on: boolean) { return on ? calm : roomy; }
    export const list = [calm], a = css(calm), b = css(roomy), byFlag = (on) => (on ? a : b);
    export const double = (n: number) => n * 2;`,
  'more-looks.ts': `import { padded } from './looks'; export default (n) => padded(n).color('red');`,
  'ignored.ts': `// mixcss-ignore-file
    import { $box } from 'mixcss'; export const real = $box.width(1), sized = (n) => $box.width(n);`,
  'broken.ts': 'export const = ;',
});

const linter = new Linter({ cwd: root });
const HEAD =
  `import { $box, $flex, $on, $text, $with, BoxStyler, ColorToken, Colors, MixScope, Prop, Style, TextStyler, Variant, css, defineStyler, recipe } from 'mixcss';` +
  `import { Box } from 'mixcss/react'; const base = $box.paddingAll(8), a = css(base), b = css($text);\n`;

function configFor(rule, options = []) {
  return [
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tseslint.parser } },
    { plugins: { mixcss }, rules: { [`mixcss/${rule}`]: ['error', ...options] } },
  ];
}

function lint(rule, code, file = 'a.tsx', options = []) {
  const messages = linter.verify(HEAD + code, configFor(rule, options), join(root, file));
  expect(messages.filter(({ ruleId }) => !ruleId)).toEqual([]);
  return messages;
}

function examples(rule, { wrong, right, around = (code) => code }) {
  test.each(wrong)('reports %s', (code) => expect(lint(rule, around(code))).toHaveLength(1));
  test.each(right)('allows %s', (code) => expect(lint(rule, around(code))).toEqual([]));
}

test('the recommended config has all four rules, and works with the default parser', () => {
  const code = `${HEAD}base.color('red');
    export const Bar = ({ width }) => <Box style={$box.width(width)} />;
    export const Both = () => <p className={a + ' ' + b} />;
    export const raw = css($box.css({ backgroundColor: 'red' }));`;
  const jsx = { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
  const messages = linter.verify(code, [jsx, mixcss.configs.recommended], join(root, 'a.js'));
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
    '2 mixcss/no-unused-chain',
    '3 mixcss/no-dynamic-style',
    '4 mixcss/no-joined-styles',
    '5 mixcss/prefer-method',
  ]);
});

describe('no-unused-chain', () => {
  examples('no-unused-chain', {
    wrong: [
      `base.color('red');`,
      `BoxStyler().color('red').onHovered(base);`,
      `Style(base);`,
      `$on.dark.and($on.hover)(base);`,
      `Variant('a')(base).merge(base);`,
      `import { BoxStyler as B } from 'mixcss'; B.width(1);`,
      `import * as m from 'mixcss'; m.$box.width(1);`,
      `import * as m from 'mixcss'; const { $text: t } = m; t.color('red');`,
      `import { $box as old } from 'mixcss/classic'; old.color.red();`,
      `function f(on) { let s = base; s = s.width(1); if (on) s.color('red'); return s; }`,
      `function f(s: BoxStyler) { s.color('red'); return s; }`,
      `const looks = { calm: base }; on && looks.calm?.color('red');`,
      `const padded = (n) => $box.paddingAll(n); padded(1).color('red');`,
      `const [box, text] = [$box, $text]; text.color('red');`,
      `[1].forEach((n) => base.width(n));`,
      `const Tag = defineStyler({ name: 'Tag' }); Tag().tone(1);`,
      `import { shape } from './card.css'; (shape as BoxStyler).color('red');`,
    ],
    right: [
      `css(base.color('red')); MixScope({}); base.resolve({}); base({ child: 'a' });`,
      `void base.color('red');`,
      `function f(base, $box) { base.color('red'); $box.width(1); }`,
      `let s = base; s = other(); s.color('red');`,
      `const noted = () => { console.log(1); return base; }; noted();`,
      `import data from './broken.ts/inner.json'; data.color('red');`,
      `import { thing } from 'other'; thing.color('red');`,
      `import { thing } from './broken'; import { gone } from './gone'; thing.a(); gone.a();`,
      `const looks = { calm: base, ...rest }; looks.calm.color('red');`,
      `const list = [base]; list.push(base); const p = q, q = p; p.color('red');`,
    ],
  });
});

describe('no-dynamic-style', () => {
  examples('no-dynamic-style', {
    wrong: [
      `export const A = ({ w }: { w: number }) => <Box style={$box.width(w)} />;`,
      `export const A = ({ on }) => <Box style={$box.color(on ? 'red' : 'blue')} />;`,
      `import * as m from 'mixcss'; export const A = ({ w }) => <p className={m.css(m.$box.width(w))} />;`,
      `import { BoxStyler as B } from 'mixcss'; export const wide = css(B.width(window.innerWidth));`,
      `let w = 1; export const grow = () => w++; export const A = () => <Box style={$box.width(w)} />;`,
    ],
    right: [
      `export const A = ({ on }) => <Box style={on ? base : base.width(1)} />;`,
      `const padded = (n: number) => $box.paddingAll(n); export const p = css(padded(2));`,
      `import { size } from './sizes'; enum E { A = 1 } export const p = css($box.size(size, E.A));`,
      `// mixcss-ignore-file\nexport const A = ({ w }) => <Box style={$box.width(w)} />;`,
      `import { test } from '@playwright/test'; test('a', ({ w }) => void css($box.width(w)));`,
    ],
  });

  describe('with imports', () => {
    const around = (style) =>
      `import { $ink, byFlag, calm, classFor, compile, double, list, looks, padded, pick, roomy } from './looks';
      import * as all from './looks'; import red from './more-looks'; import { button, half, shape } from './styles';
      import { real, sized } from './ignored';
      export const A = ({ w, on, style }) => <Box style={${style}} />;`;
    examples('no-dynamic-style', {
      around,
      wrong: [
        'calm.width(w)',
        'roomy.width(w)',
        'looks.calm.width(w)',
        'all.calm.width(w)',
        'all.$text.fontSize(w)',
        'shape.width(w)',
        'padded(w)',
        'padded(1).width(w)',
        'all.padded(w)',
        'red(w)',
        'pick(on)',
        'list[0].width(w)',
        'half(w)',
        'classFor(w)',
        'compile(style)',
        '$ink().darken(w)',
      ],
      right: [
        'on ? calm : roomy.width(double(looks.gap))',
        '[looks.calm, on && all.roomy, shape, style]',
        'calm.merge(style)',
        'on ? padded(1) : red(2)',
        'byFlag(on)',
        'looks[w]',
        'double(w) + looks.gap + all.double(w) + button({ w }) + classFor(1) + $ink.resolve(w)',
        'on ? real.width(w) : sized(w)',
      ],
    });

    test('in a file that does not import the package', () => {
      const code = `import { calm } from './looks'; export const A = (p) => <p style={calm.width(p.w)} />;`;
      expect(linter.verify(code, configFor('no-dynamic-style'), join(root, 'a.tsx'))).toMatchObject(
        [{ ruleId: 'mixcss/no-dynamic-style' }],
      );
    });
  });

  test(`points at the value, in the compiler's words`, () => {
    expect(
      lint('no-dynamic-style', `export const A = ({ w }) => <Box style={$box.width(w)} />;`),
    ).toMatchObject([
      {
        line: 2,
        column: 52,
        endColumn: 53,
        message: expect.stringContaining(`depends on 'w', a prop`),
      },
    ]);
  });

  test('leaves style files alone, and takes the globals that the bundler defines', () => {
    const code = `export const wide = css($box.width(__WIDTH__));`;
    expect(lint('no-dynamic-style', code)).toHaveLength(1);
    expect(lint('no-dynamic-style', code, 'a.css.ts')).toEqual([]);
    expect(lint('no-dynamic-style', code, 'a.ts', [{ define: ['__WIDTH__'] }])).toEqual([]);
  });
});

describe('no-joined-styles', () => {
  const styles = `import * as s from './styles';`;
  examples('no-joined-styles', {
    wrong: [
      '<p className={`${a} plain ${b}`} />',
      '<p className={`${a}${on ? ` ${b}` : ""}`} />',
      `<p className={a + ' ' + b + ' plain'} />`,
      `<p className={[a, on && b].filter(Boolean).join(' ')} />`,
      `<p class={[a, b]} />`,
      `import join from 'clsx'; join(a, { [b]: on });`,
      `cn(on && a, other && css($box));`,
      `node.classList.add(a, b);`,
      `node.classList.add(...a.split(' '), ...b.split(' '));`,
      `let names = a; if (on) names += ' ' + b;`,
      `a.concat(' ', b);`,
      `cx(n > 1 && a, n > 2 && b);`,
      'node.innerHTML = `<p class="${a} ${b}">`',
      'const first = `${a} plain`; cx(first, b);',
      'cx("plain", `${a} ${b}`);',
      'const tones = { a, b }; cx(tones[tone], css(base));',
      `${styles} cx(s.panel, s.title);`,
      `${styles} cx(s.button({ kind }), s.card);`,
    ],
    right: [
      '<p className={on ? a : b} />',
      '<p className={`${on ? a : b} plain ${props.className}`} />',
      `cx(on && a, !on && b); cx({ [a]: kind === 'a', [b]: kind === 'b' }); cx(a, a); cx(a || b);`,
      'node.innerHTML = `<p class="${a}"><i class="${b}">`; query(`.${a} .${b}`); log(`${a}, ${b}`);',
      `[a, b].join(', '); list.add(a, b); node.classList.replace(a, b); <Tabs items={[a, b]} />`,
      `${styles} cx(s.theme, s.marker, s.card, s.panel, s.missing);`,
      'function f(a) { return `${a} ${b}`; }',
      'console.log(`${a} and ${b}`); throw new Error(`expected ${a} but got ${b}`);',
      `cx(n > 1 && a, n <= 1 && b); cx(n >= 1 && a, n < 1 && b);`,
      `let names = a; names = 'plain'; names += ' ' + b; let own = a; own += ' plain';`,
      'let html = `<p class="${a}">`; html += `<i class="${b}">`;',
    ],
  });

  test('reads a file again once it has changed', () => {
    const code = `import { other } from './other.css'; cx(a, other);`;
    write({
      'other.css.ts': `import { css, $box } from 'mixcss'; export const other = css($box);`,
    });
    expect(lint('no-joined-styles', code)).toHaveLength(1);
    write({ 'other.css.ts': `export const other = 'plain';` });
    expect(lint('no-joined-styles', code)).toEqual([]);
  });
});

describe('prefer-method', () => {
  const fixed = (code) =>
    linter
      .verifyAndFix(HEAD + code, configFor('prefer-method'), join(root, 'a.tsx'))
      .output.slice(HEAD.length);

  function declarationsOf(code) {
    const rules = [];
    const previous = useSheet({ debugName: () => 'a', add: (added) => rules.push(...added) });
    new Function(...Object.keys(api), `css(${code})`)(...Object.values(api));
    useSheet(previous);
    return rules.map((rule) =>
      printRules([{ ...rule, declarations: rule.declarations.toSorted() }]),
    );
  }

  test.each([
    [`$box.css({ backgroundColor: 'red' })`, `$box.color('red')`],
    [
      `$text.css({ backgroundColor: 'red', color: 'blue' })`,
      `$text.backgroundColor('red').color('blue')`,
    ],
    [
      `BoxStyler().css({ 'padding-top': '1rem', marginLeft: -2 })`,
      `BoxStyler().paddingTop('1rem').marginLeft(-2)`,
    ],
    [
      `$box.css({ float: 'left', padding: 8, clear: 'both' })`,
      `$box.paddingAll(8).css({ float: 'left', clear: 'both' })`,
    ],
    [
      `$box.css({ background: 'blue', backgroundColor: 'red' })`,
      `$box.css({ background: 'blue' }).color('red')`,
    ],
    [
      `$box.css({ backgroundColor: 'red', background: 'blue' })`,
      `$box.color('red').css({ background: 'blue' })`,
    ],
    [
      `$box.css({ ...{ float: 'left' }, opacity: 0.5 })`,
      `$box.css({ ...{ float: 'left' } }).opacity(0.5)`,
    ],
    [
      `$box.css({ backgroundColor: ColorToken('a')().darken(5) })`,
      `$box.color(ColorToken('a')().darken(5))`,
    ],
    [
      `TextStyler.css({ color: Colors.red.shade700, lineHeight: 1.5 })`,
      `TextStyler.color(Colors.red.shade700).height(1.5)`,
    ],
    [
      `$box\n  .css({\n    zIndex: 1,\n    float: 'left',\n  })`,
      `$box\n  .zIndex(1)\n  .css({\n    float: 'left',\n  })`,
    ],
  ])('fixes %s, and the CSS stays', (before, after) => {
    expect(fixed(before)).toBe(after);
    expect(declarationsOf(after)).toEqual(declarationsOf(before));
  });

  test('follows a constant and an imported token', () => {
    expect(fixed(`const backgroundColor = 'red'; base.css({ backgroundColor })`)).toContain(
      'base.color(backgroundColor)',
    );
    expect(fixed(`import { $tint } from './card.css'; $text.css({ color: $tint() })`)).toContain(
      '$text.color($tint())',
    );
  });

  test.each([
    [`$box.css({ width: 10 })`, `.width(10)`],
    [`(backgroundColor) => $box.css({ backgroundColor })`, `.color(backgroundColor)`],
    [`$box.maxHeight(9).css({ paddingTop: 1 })`, `.paddingTop(1)`],
    [`$text.css({ color: 'red' }).style(body.mix())`, `.color('red')`],
    [
      `$box.color('blue').css({ backgroundColor: 'red' }).onHovered($box.color(Prop.current()))`,
      `.color('red')`,
    ],
  ])('only suggests where the meaning may change: %s', (code, call) => {
    expect(fixed(code)).toBe(code);
    expect(lint('prefer-method', code)).toMatchObject([
      { suggestions: [{ fix: { text: call.slice(1) } }] },
    ]);
  });

  test.each([
    `$box.css({ /* brand */ backgroundColor: 'red' })`,
    `$box.css({ ...one, backgroundColor: 'red', ...other })`,
  ])('reports but does not rewrite %s', (code) => {
    expect(lint('prefer-method', code)).toHaveLength(1);
    expect(fixed(code)).toBe(code);
  });

  examples('prefer-method', {
    wrong: [`import * as m from 'mixcss'; m.$box.css({ opacity: 0 })`],
    right: [
      `$box.css({ color: 'red', padding: '1px 2px', margin: gaps, backgroundColor: 'initial' })`,
      `$text.css({ height: 20, overflow: 'hidden', width: 2 }); $flex.css({ padding: 1 })`,
      `Style(base).css({ backgroundColor: 'red' }); $with.css({ opacity: 0.5 })`,
      `$box.css({ backgroundColor: ['red', 'oklch(0.6 0.2 20)'], '--color': 'red', [key]: 1 })`,
      `$box.css({ border: '1px solid', transform: 'none', merge: 1, resolve: 1, constructor: 1 })`,
      `jQuery('p').css({ backgroundColor: 'red' })`,
    ],
  });
});
