// An override changes a layout as a merge does. Both are built, and every rectangle is compared.
import { expect, test } from '../support/index.ts';

/** The plain widgets, with what each is as a styler. */
const PLAIN = {
  RowBox: 'flex.row()',
  ColumnBox: 'flex.column()',
  FlexBox: 'flex',
  StackBox: 'stack',
  Spacer: `$with.flexible({ fit: 'tight' })`,
  Box: '$box',
};

const STYLEABLE = [
  `flex.spacing(4).crossAxisAlignment('end')`,
  `flex.mainAxisSize('min').paddingAll(4)`,
  `flex.column().crossAxisAlignment('start')`,
  `flex.column().mainAxisSize('min')`,
  `flex.column().size(200).crossAxisAlignment('stretch')`,
  `flex.size(200).crossAxisAlignment('stretch')`,
  `flex.column().crossAxisAlignment('stretchUnsized')`,
  `flex.onDesktop($flex.crossAxisAlignment('end').mainAxisAlignment('end'))`,
  `stack.stackAlignment('bottomEnd')`,
  `$box.alignment('bottomRight')`,
  `$box.paddingAll(6)`,
];

const FOR_ALL = [
  '$box',
  `$box.paddingAll(10).color('red')`,
  '$box.width(120)',
  '$box.height(70)',
  '$box.size(90).marginAll(5)',
  '$box.maxWidth(150)',
  `$box.alignment('center')`,
  `$box.onDesktop($box.width(120))`,
  `$box.wrap($with.flexible({ fit: 'tight' }))`,
];

const FOR_FLEX = [
  'flex.spacing(9)',
  `flex.mainAxisAlignment('spaceBetween')`,
  `flex.mainAxisSize('min')`,
  `flex.mainAxisSize('max')`,
  `flex.crossAxisAlignment('start')`,
  `flex.crossAxisAlignment('center')`,
  `flex.crossAxisAlignment('stretch')`,
  `flex.crossAxisAlignment('stretchUnsized')`,
  `flex.verticalDirection('up').crossAxisAlignment('start')`,
  'flex.row()',
  'flex.column()',
  'flex.onDesktop($flex.column())',
  'flex.onMobile($flex.column())',
];

const FOR_STACK = [
  `stack.stackAlignment('center')`,
  `stack.stackAlignment('topStart')`,
  `stack.fit('expand')`,
];

const PARENTS = ['$box.size(300)', 'flex.column().size(300)', 'flex.size(300)', 'stack.size(300)'];

/** Pairs of fields that make their CSS together, which docs/components.md says not to split. */
const JOINT = [
  /crossAxisAlignment\('(?:start|end)'\).* \+ \$box\.alignment/,
  /onDesktop.*crossAxisAlignment.* \+ .*(?:'stretch'|verticalDirection)/,
  /size\(200\).*'stretch'.* \+ .*(?:row\(|column\(|\.alignment|'stretch')/,
];

const overridesOf = (styler: string): string[] => [
  ...FOR_ALL,
  ...(styler.startsWith('flex') ? FOR_FLEX : styler.startsWith('stack') ? FOR_STACK : []),
];

const OVERRIDES = [...FOR_ALL, ...FOR_FLEX, ...FOR_STACK];
const WIDGETS = [
  ...Object.entries(PLAIN).map(([name, styler]) => ({ name, styler, source: `widgets.${name}` })),
  ...STYLEABLE.map((styler) => ({
    name: styler,
    styler,
    source: `mixWidget(${styler}, { styleable: true })`,
  })),
];

/** Lists whose first override changes the layout that the second lies over. */
const LISTS = [
  'flex.column()',
  `flex.mainAxisSize('min')`,
  `stack.stackAlignment('center')`,
].flatMap((first) => overridesOf(first).map((second) => [first, second]));

const cases = WIDGETS.flatMap(({ name, styler }, widget) =>
  [
    [],
    ...overridesOf(styler).map((over) => [over]),
    ...(/^(?:Flex)?Box$/.test(name) ? LISTS : []),
  ].map(
    (list) => `{ name: ${JSON.stringify([name, ...list].join(' + '))}, widget: ${widget},
      style: [${list.map((over) => `overrides[${OVERRIDES.indexOf(over)}]`)}],
      merged: css(Style(${[styler, ...list]})) }`,
  ),
);

const FILES = {
  'index.html':
    '<!doctype html><div id="root"></div><script type="module" src="/main.tsx"></script>',
  'styles.css.ts': `
    import { $box, $flex, $with, FlexBoxStyler, StackBoxStyler, Style, css, override } from 'mixcss';
    import { mixWidget } from 'mixcss/react';
    const [flex, stack] = [FlexBoxStyler(), StackBoxStyler()];
    const overrides = [${OVERRIDES.map((styler) => `override(${styler})`)}];
    export const styleable = [${WIDGETS.slice(-STYLEABLE.length).map(({ source }) => source)}];
    export const cases = [${cases}];
    export const parents = { ${PARENTS.map((styler) => `'${styler}': css(${styler})`)} };
    export const [small, inner] = [css($box.size(20)), css(flex)];`,
  'main.tsx': `
    import { ${Object.keys(PLAIN)} } from 'mixcss/react';
    import { createRoot } from 'react-dom/client';
    import { cases, inner, parents, small, styleable } from './styles.css.ts';
    const widgets = [${Object.keys(PLAIN)}, ...styleable];
    const content = <><div className={small} /><span>Two words</span><div className={inner}>x</div></>;
    createRoot(document.getElementById('root')).render(
      Object.entries(parents).map(([parent, host]) =>
        cases.map(({ name, widget, style, merged }) => {
          const Widget = widgets[widget];
          return (
            <section key={name} title={name + ' in ' + parent}>
              <div className={host}><Widget style={style}>{content}</Widget></div>
              <div className={host}><div className={merged}>{content}</div></div>
            </section>
          );
        }),
      ),
    );`,
};

test('a widget with overrides is laid out as their merge', async ({ createApp, page }) => {
  const app = await createApp(FILES);
  await app.build();
  await page.goto(await app.preview());
  await expect(page.locator('section')).toHaveCount(cases.length * PARENTS.length);
  const faults = await page.locator('section').evaluateAll((sections) =>
    sections.flatMap((section) => {
      const [actual, wanted] = Array.from(section.children, (host) => {
        const corner = host.getBoundingClientRect();
        return Array.from(host.querySelectorAll('*'), (node) => {
          const { x, y, width, height } = node.getBoundingClientRect();
          return [x - corner.x, y - corner.y, width, height].map((px) => Math.round(px)).join(' ');
        }).join(', ');
      });
      return actual === wanted
        ? []
        : `${section.getAttribute('title')}: ${actual} is not ${wanted}`;
    }),
  );
  expect(faults.filter((fault) => !JOINT.some((pair) => pair.test(fault)))).toEqual([]);

  const shown = await page
    .locator('section > :first-child > *')
    .evaluateAll(
      (widgets) =>
        widgets.filter((widget) => widget.toggleAttribute('hidden') && widget.checkVisibility())
          .length,
    );
  expect(shown, 'widgets that show in spite of `hidden`').toBe(0);
});
