import { readPage } from '../../tooling/manual/pages.ts';
import { expect, test } from '../support/index.ts';
import { allComputed, differences, FILLING, tailwindCss } from './support.ts';

interface Row {
  css: string;
  tailwind: string;
  chain: string;
}

const { text } = readPage('docs/from-css.md');

/** The rows of every table. One that starts with a dot is joined to its table's first. */
const ROWS: Row[] = text.match(/^\| CSS +\| Tailwind.*(?:\n\|.*)*/gm)!.flatMap((table) => {
  const rows = table
    .split('\n')
    .slice(2)
    .map((line) => line.split('|').map((cell) => /`(.*?)`/.exec(cell)?.[1] ?? ''))
    .map(([, css, tailwind, chain]) => ({ css, tailwind, chain }));
  const [first] = rows;
  return rows.map((row) => {
    if (!row.chain.startsWith('.')) return row;
    // Of two utilities for one property, Tailwind's order decides, so the first row's gives way.
    const replaced = /^(?:items-|inline-)/.exec(row.tailwind)?.[0];
    const kept = first.tailwind
      .split(' ')
      .filter((name) => !replaced || !name.startsWith(replaced.replace('inline-', 'flex')));
    return {
      css: `${first.css}; ${row.css}`,
      tailwind: row.tailwind && [...kept, row.tailwind].join(' '),
      chain: first.chain + row.chain,
    };
  });
});

/** Shows each row three times: by its CSS, by Tailwind and by mixcss. */
async function show(render, page, rows: Row[], element: (attributes: string) => string) {
  const styles = rows.map(({ chain }, index) => `export const row${index} = css(${chain});`);
  const body = rows.flatMap(({ tailwind }, index) =>
    [`css${index}`, tailwind, `{{row${index}}}`].map(
      (classes) => `<section class="group">${element(`data-row class="${classes}"`)}</section>`,
    ),
  );
  await render(
    `import { $box, $flex, $grid, $image, $on, $text, $with } from 'mixcss';
    import { AnimationConfig, Colors, GridTrack, Offset, css } from 'mixcss';
    ${styles.join('\n')}`,
    body.join(''),
  );
  await page.addStyleTag({
    content: `:where(*) { box-sizing: border-box; border-style: solid; border-width: 0 }
      :where([data-row]) { margin-right: 4px }
      section { position: relative; height: 200px; container-type: inline-size; color: olive }
      ${rows.map(({ css }, index) => `.css${index} { ${css} }`).join('\n')}
      ${await tailwindCss(rows.flatMap(({ tailwind }) => tailwind.split(' ')))}`,
  });
}

test('each property and utility computes as its method does', async ({ page, render }) => {
  const rows = ROWS.filter(({ chain }) => !chain.includes('…'));
  expect(rows.length).toBeGreaterThan(80);
  const element = (attributes) => `<div ${attributes}><p>One</p><p>Two words</p></div>`;
  await show(render, page, [...rows, { css: '', tailwind: '', chain: '$box' }], element);
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  const styles = await page.locator('[data-row]').evaluateAll(allComputed);
  const [plain] = styles.slice(-3);

  const faults = rows.flatMap(({ css, tailwind, chain }, index) => {
    const [byCss, byTailwind, byChain] = styles.slice(index * 3);
    const ignored = /^\$(?:flex|grid)|aspectRatio/.test(chain) ? FILLING : [];
    return [
      ...(differences(byCss, plain).length > 0 ? [] : [`${css} does nothing`]),
      ...differences(byChain, byCss, ignored).map((fault) => `${chain}: ${fault}`),
      ...(tailwind ? differences(byTailwind, byCss) : []).map((fault) => `${tailwind}: ${fault}`),
    ];
  });
  expect(faults).toEqual([]);
});

test('each variant holds when its selector or query does', async ({ page, render }) => {
  const rows = ROWS.filter(({ chain }) => chain.includes('…')).map(({ css, tailwind, chain }) => ({
    css: `${css} { opacity: 0.5 }`,
    tailwind: `${tailwind}opacity-50`,
    chain: chain.replace('…', '$box.opacity(0.5)'),
  }));
  expect(rows.length).toBeGreaterThan(20);
  await show(render, page, rows, (attributes) => `<button ${attributes}></button>`);
  const elements = page.locator('[data-row]');

  const outcomes = rows.map(() => new Set<string>());
  async function compare(scene: string) {
    const looks = await elements.evaluateAll((all) =>
      all.map((it) =>
        [getComputedStyle(it), getComputedStyle(it, '::before')]
          .concat([...it.children].map((child) => getComputedStyle(child)))
          .map(({ opacity }) => opacity)
          .join(),
      ),
    );
    for (const [index, { chain }] of rows.entries()) {
      const [byCss, ...others] = looks.slice(index * 3, index * 3 + 3);
      expect(others, `${chain} ${scene}`).toEqual([byCss, byCss]);
      for (const opacity of byCss.split(',')) outcomes[index].add(opacity);
    }
  }

  for (const width of [463, 464, 639, 640, 767, 768, 1023, 1024]) {
    await page.setViewportSize({ width, height: 600 });
    await compare(`at ${width} px`);
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  await compare('in the dark');
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  await compare('with less motion');
  await page.emulateMedia({ reducedMotion: 'no-preference', media: 'print' });
  await compare('in print');

  // One mouse cannot be over every row, so the browser's tools force these states.
  const tools = await page.context().newCDPSession(page);
  await tools.send('DOM.enable');
  await tools.send('CSS.enable');
  const { root } = await tools.send('DOM.getDocument');
  async function force(selector: string, forcedPseudoClasses: string[]) {
    const { nodeIds } = await tools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector });
    await Promise.all(
      nodeIds.map((nodeId) => tools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses })),
    );
  }
  for (const [selector, ...states] of [
    ['.group', 'hover'],
    ['[data-row]', 'hover', 'active', 'focus-visible', 'focus-within'],
  ]) {
    for (const state of states) {
      await force(selector, [state]);
      await compare(`with ${selector}:${state}`);
    }
    await force(selector, []);
  }

  const attributes = { 'aria-selected': 'true', 'aria-invalid': 'true', 'aria-expanded': 'true' };
  for (const pair of Object.entries({ ...attributes, 'data-side': 'top', disabled: '' })) {
    await elements.evaluateAll(
      (all, [name, to]) => all.map((it) => it.setAttribute(name, to)),
      pair,
    );
    await compare(`with ${pair[0]}`);
  }
  await elements.evaluateAll((all) =>
    all.forEach((it) => {
      it.innerHTML = '<svg></svg>';
      it.before(document.createElement('hr'));
    }),
  );
  await compare('with a sibling and an icon');

  expect(rows.filter((_, index) => outcomes[index].size < 2)).toEqual([]);
});
