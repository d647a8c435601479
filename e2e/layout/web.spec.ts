// What web pages need beyond Flutter's words: grids, wraps, rings, descendants, entries and exits.
import { PRELUDE } from '../cascade/support.ts';
import { expect, test, type Tab } from '../support/engines/index.ts';

/** The place and size of each element that matches, from the corner of its parent. */
const boxesOf = (tab: Tab, selector: string): Promise<number[][]> =>
  tab.evaluate(
    (selector) =>
      Array.from(document.querySelectorAll(selector), (node) => {
        const [own, parent] = [node, node.parentElement!].map((each) =>
          each.getBoundingClientRect(),
        );
        return [own.x - parent.x, own.y - parent.y, own.width, own.height].map(Math.round);
      }),
    selector,
  );

test('a grid has its tracks, spans and areas', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     const $side = SpaceToken('side', 100), $gap = SpaceToken('gap', 10);
     export const tracks = css($grid.columns([GridTrack.fixed($side()), GridTrack.fr(1), GridTrack.fr(3)]).autoRows(30).gap($gap()).width(520));
     export const wide = css($with.gridItem({ columnSpan: 2 }));
     export const fitting = css($grid.equalColumns(9).autoFit(150).columnGap(20).width(490).autoRows(5));
     export const narrow = css($grid.autoFit(150).width(80).autoRows(5));
     export const named = css($grid.areas(['head head', 'side main']).rows([10, GridTrack.minmax(5, GridTrack.fr(1))]).size(100));
     export const main = css($with.gridItem({ area: 'main' })), head = css($box.alignment('center').wrap($with.gridItem({ area: 'head' })));`,
    `<div id="a" class="{{tracks}}"><i></i><i>${'w'.repeat(40)}</i><i></i><i class="{{wide}}"></i></div>
     <div id="b" class="{{fitting}}"><i></i><i></i><i></i><i></i></div><div id="c" class="{{narrow}}"><i></i></div>
     <div id="d" class="{{named}}"><i class="{{main}}"></i><i class="{{head}}"></i></div>`,
  );
  expect(await boxesOf(tab, '#a i')).toEqual([
    [0, 0, 100, 30],
    [110, 0, 100, 30],
    [220, 0, 300, 30],
    [0, 40, 210, 30],
  ]);
  expect((await boxesOf(tab, '#b i')).slice(2)).toEqual([
    [340, 0, 150, 5],
    [0, 5, 150, 5],
  ]);
  expect(await boxesOf(tab, '#c i')).toEqual([[0, 0, 80, 5]]);
  expect(await boxesOf(tab, '#d i')).toEqual([
    [50, 10, 50, 90],
    [0, 0, 100, 10],
  ]);
});

test('a grid fills the width of a column, and a wrap breaks into runs', async ({ tab }) => {
  const items = '<i class="{{item}}"></i><i class="{{low}}"></i><i class="{{item}}"></i>';
  await tab.render(
    `${PRELUDE}
     const runs = WrapBoxStyler().spacing(10).runSpacing(4).width(220).height(60);
     export const column = css(FlexBoxStyler().column().width(300)), grid = css($grid.equalColumns(2).height(8));
     export const ended = css(runs.wrapAlignment('end').crossAxisAlignment('center')), up = css(runs.verticalDirection('up'));
     export const down = css(runs.flow(WrapStyler().direction('vertical').runAlignment('end')));
     export const item = css($box.width(100).height(20)), low = css($box.width(100).height(10));`,
    `<div class="{{column}}"><p class="{{grid}}" style="margin: 0"></p></div>
     <div id="a" class="{{ended}}">${items}</div><div id="b" class="{{up}}">${items}</div><div id="c" class="{{down}}">${items}</div>`,
  );
  const places = async (id: string) =>
    (await boxesOf(tab, `${id} i`)).map((box) => box.slice(0, 2));
  expect(await boxesOf(tab, 'p')).toEqual([[0, 0, 300, 8]]);
  expect(await places('#a')).toEqual([
    [10, 0],
    [120, 5],
    [120, 24],
  ]);
  expect(await places('#b')).toEqual([
    [0, 40],
    [110, 50],
    [0, 16],
  ]);
  expect(await places('#c')).toEqual([
    [16, 0],
    [16, 30],
    [120, 0],
  ]);
});

test('what the browser hides stays hidden', async ({ tab }) => {
  const each = (tag: string) =>
    [0, 1, 2, 3, 4, 5, 6].map((index) => tag.replace('#', `class="{{all[${index}]}}"`)).join('');
  await tab.render(
    `${PRELUDE}
     export const all = [$box.alignment('center'), $flex, $grid, $text.maxLines(2), $icon, $box.css({ display: 'table' })].map(css);
     all.push(override($box.onLight($box.display('flex'))).classes);`,
    each('<p hidden #></p>') +
      each('<dialog #></dialog>') +
      each('<b popover #></b>') +
      '<u hidden="until-found" class="{{all[1]}}"></u>',
  );
  const displays = async (selector: string) => new Set(await tab.css(selector, 'display'));
  expect(await displays('p, dialog, b')).toEqual(new Set(['none']));
  await tab.evaluate(() => {
    for (const dialog of document.querySelectorAll('dialog')) dialog.show();
    document.querySelectorAll('b')[1]!.showPopover();
  });
  expect(await displays('dialog')).not.toContain('none');
  expect((await tab.css('b', 'display'))[1]).toBe('flex');
  await tab.expectCss('u', 'display', 'flex');
});

test('a border or an outline is drawn after a reset, and a dashed one stays dashed', async ({
  tab,
}) => {
  await tab.render(
    `${PRELUDE}
     const line = $box.borderAll({ width: 2 }).outline({ width: 2 });
     const resets = [{ border: 'none', outline: 'none' }, { border: 0, outline: 0 }, { all: 'unset' }, { borderStyle: 'none', outlineStyle: 'none' }];
     export const drawn = resets.flatMap((reset) => [
       $box.css(reset).merge(line), line.css(reset).onLight(line), $box.onLight($box.css(reset)).variant($on.not($on.dark), line),
     ].map(css));
     export const gone = css(line.css(resets[0])), dashed = css($box.css({ borderStyle: 'dashed' }).merge(line));`,
    Array.from({ length: 12 }, (_, index) => `<button class="{{drawn[${index}]}}"></button>`).join(
      '',
    ) + '<p class="{{gone}}"></p><p class="{{dashed}}"></p>',
  );
  for (const property of ['border-top-style', 'outline-style'])
    await tab.expectCss('button', property, ...Array(12).fill('solid'));
  await tab.expectCss('p', 'border-top-style', 'none', 'dashed');
});

test('a ring lies over the shadows, and children get neither', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     const ring = $box.ring({ width: 3, color: '#000002' });
     export const both = css($box.shadow({ color: '#000001', blurRadius: 2 }).onLight(ring));
     export const inner = css(ring.onDark($box.elevation(1))), apart = css(ring.ring({ offset: 1, offsetColor: '#000003' }));`,
    '<div class="{{both}}"><p class="{{inner}}"></p><i></i></div><b class="{{apart}}"></b>',
  );
  const layers = async (selector: string) =>
    (await tab.css(selector, 'box-shadow'))[0]!.match(/rgb\([^)]*\)[^,]*/g);
  expect(await layers('div')).toEqual([
    'rgb(0, 0, 2) 0px 0px 0px 3px',
    'rgb(0, 0, 1) 0px 0px 2px 0px',
  ]);
  expect(await layers('p')).toEqual(['rgb(0, 0, 2) 0px 0px 0px 3px']);
  expect(await layers('i')).toBeNull();
  expect(await layers('b')).toEqual([
    'rgb(0, 0, 3) 0px 0px 0px 1px',
    'rgb(0, 0, 2) 0px 0px 0px 4px',
  ]);
});

test('select styles descendants, with their own states, under their own styles', async ({
  tab,
}) => {
  await tab.render(
    `${PRELUDE}
     globalCss('a', $box.marginTop(9));
     export const list = css(FlexBoxStyler().column()
       .select('& a, & b', $box.marginTop(1).maxWidth(50).variant($on.data('on'), $box.marginTop(2)))
       .select('& > * + *', $box.marginTop(3))
       .variant($on.data('on'), $box.select('& b', $box.marginTop(4).pseudoElement('after', $box.width(6)))));
     export const own = css($box.marginTop(5));`,
    `<div class="{{list}}"><a></a><a></a><a data-on></a><a class="{{own}}" data-on></a><b></b></div>
     <div class="{{list}}" data-on><a></a><b></b></div>`,
  );
  await tab.expectCss('a, b', 'margin-top', '1px', '3px', '2px', '5px', '3px', '1px', '4px');
  await tab.expectCss('div[data-on] > a', 'max-width', '50px');
  expect(
    await tab.evaluate(
      () => getComputedStyle(document.querySelector('[data-on] > b')!, '::after').width,
    ),
  ).toBe('6px');
});

test('CSS spellings, fonts and plain keyframes', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     const brand = fontFace('Brand', [{ src: 'local("Arial")', fontWeight: '100 900' }, { src: 'local("Arial")', fontStyle: 'italic' }]);
     const spin = keyframes({ from: $box.rotate(0), '50%, to': $box.rotate('1turn').size(4) });
     export const a = css($box.color(ColorToken('ink', '#00000080')().fade(0.5)).rotate('180deg').merge($text.fontFamily(brand)));
     export const b = css($box.css({ animation: spin + ' 100s steps(1) -60s' }));`,
    '<p class="{{a}}"></p><div class="{{b}}"></div>',
  );
  await tab.expectCss('p, div', 'rotate', '180deg', '360deg');
  expect((await tab.css('p', 'background-color'))[0]).toMatch(/0\.25\d*\)$/);
  expect(
    await tab.evaluate(() => Array.from(document.fonts, (font) => `${font.weight} ${font.style}`)),
  ).toEqual(['100 900 normal', 'normal italic']);
});

const PASSING = `${PRELUDE}
  const slow = AnimationConfig.linear(60_000);
  export const fades = css($flex.animateIn($with.opacity(0), slow).animateOut($with.opacity(0.2), slow));`;

/** Makes a change to the element, moves its animations to a time, and gives its display and opacity. */
const after = (tab: Tab, change: string, seconds: number) =>
  tab.evaluate(
    ([change, seconds]) => {
      const node = document.querySelector('#x')!;
      new Function('node', change as string)(node);
      const style = getComputedStyle(node);
      void style.opacity;
      for (const animation of document.getAnimations())
        animation.currentTime = (seconds as number) * 1000;
      return [style.display, Number(Number(style.opacity).toFixed(1))];
    },
    [change, seconds],
  );

for (const [name, html, open, close] of [
  ['a dialog', '<dialog id="x" #></dialog>', 'node.showModal()', 'node.close()'],
  ['a popover', '<div id="x" popover #></div>', 'node.showPopover()', 'node.hidePopover()'],
  ['a hidden element', '<div id="x" hidden #></div>', 'node.hidden = false', 'node.hidden = true'],
]) {
  test(`${name} animates in and out`, async ({ tab, engineName }) => {
    await tab.render(PASSING, html.replace('#>', 'class="{{fades}}">'));
    expect((await after(tab, '', 0))[0]).toBe('none');
    expect(await after(tab, open, 30)).toEqual(['flex', 0.5]);
    await after(tab, '', 61);
    const leaving = await after(tab, close, 15);
    // Only Chromium keeps an element while its `display` is in transition.
    if (engineName === 'chromium') expect(leaving).toEqual(['flex', 0.8]);
    expect((await after(tab, '', 61))[0]).toBe('none');
  });
}

for (const [library, close] of [
  ['Radix', `node.dataset.state = 'closed'`],
  ['Base UI', `node.dataset.endingStyle = ''`],
]) {
  test(`an element of ${library} animates in and out`, async ({ tab }) => {
    await tab.render(PASSING, '<div id="x" class="{{fades}}"></div>');
    expect(await after(tab, '', 30)).toEqual(['flex', 0.5]);
    expect(await after(tab, close, 15)).toEqual(['flex', 0.8]);
    await tab.emulate({ reducedMotion: true });
    expect(await tab.evaluate(() => document.getAnimations().length)).toBe(0);
  });
}
