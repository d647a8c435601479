// The states, with a real mouse and keyboard.
import { expect, test, type Tab } from '../support/engines/index.ts';
import { BLUE, BUTTON, expectColors, GREEN, GREY, NONE, PRELUDE, RED } from './support.ts';
import { NEGATED, negatedColors, NEGATIONS } from './support.ts';

const setBrightness = (tab: Tab, name: string) =>
  tab.evaluate((name) => void (document.documentElement.className = name), name);

/** In Firefox a held Space key does not make a button `:active`. */
const spacePresses = (tab: Tab): boolean => tab.engineName !== 'firefox';

test('pressed beats hover, and a disabled button shows neither', async ({ tab }) => {
  await tab.render(
    BUTTON,
    `<button id="on" class="{{button}}">A</button><button id="reversed" class="{{reversed}}">B</button>
     <button class="{{button}}" disabled>C</button><button class="{{reversed}}" disabled>D</button>
     <button class="{{reversed}}" aria-disabled="true">E</button>`,
  );
  await expectColors(tab, '#on', RED);
  const looks = [[GREEN, BLUE], [GREEN, GREEN], ...Array(3).fill([GREY, GREY])];
  for (const [index, [hovered, pressed]] of looks.entries()) {
    const button = `button:nth-of-type(${index + 1})`;
    await tab.hover(button);
    await expectColors(tab, button, hovered);
    await tab.mouse.down();
    await expectColors(tab, button, pressed);
    await tab.mouse.up();
  }
  await expectColors(tab, '#on', RED);
});

test('the keyboard shows focus and presses; a click shows no focus', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     export const form = css($box.variant($on.focusWithin, grey));
     export const button = css(red.onFocused(green).onPressed(blue));`,
    `<div class="{{form}}"><button class="{{button}}">A</button></div><button>B</button>`,
  );
  const [form, button] = ['div', 'div button'];
  await tab.press('Tab');
  await expectColors(tab, button, GREEN);
  await expectColors(tab, form, GREY);
  await tab.keyboard.down(' ');
  await expectColors(tab, button, spacePresses(tab) ? BLUE : GREEN);
  await tab.keyboard.up(' ');
  await tab.press('Tab');
  await expectColors(tab, form, NONE);
  await tab.click(button);
  await expectColors(tab, button, RED);
  await expectColors(tab, form, GREY);
});

test('selected and error follow native controls and ARIA', async ({ tab }) => {
  const marked = ['selected', 'checked', 'pressed', 'invalid'].flatMap((name) =>
    [true, false].map((value) => `<p class="{{control}}" aria-${name}="${value}"></p>`),
  );
  await tab.render(
    `${PRELUDE} export const control = css(grey.variant($on.selected, green).variant($on.error, red));`,
    `<input type="checkbox" class="{{control}}" style="appearance: none; padding: 9px">
     <input type="email" required class="{{control}}"><button>Next</button>${marked.join('')}`,
  );
  await expectColors(tab, 'p', ...[GREEN, GREEN, GREEN, RED].flatMap((color) => [color, GREY]));
  // An empty required field is no error until the user has been there.
  await expectColors(tab, 'input', GREY, GREY);
  await tab.click('[type=checkbox]');
  await tab.click('[type=email]');
  await tab.press('a');
  await tab.press('Tab');
  await expectColors(tab, 'input', GREEN, RED);
});

test('hover.or(press).and(dark) applies only when it is dark', async ({ tab }) => {
  await tab.render(
    `${PRELUDE} export const button = css(red.variant($on.hover.or($on.press).and($on.dark), blue));`,
    '<button class="{{button}}">A</button>',
  );
  const button = 'button';
  await tab.hover(button);
  await expectColors(tab, button, RED);
  await setBrightness(tab, 'dark');
  await expectColors(tab, button, BLUE);
  await tab.mouse.move(300, 300);
  await expectColors(tab, button, RED);
  await tab.evaluateAll(button, ([node]) => node.focus());
  await tab.keyboard.down(' ');
  await expectColors(tab, button, spacePresses(tab) ? BLUE : RED);
  await setBrightness(tab, 'light');
  await expectColors(tab, button, RED);
});

test("a border's colour holds under a width from a merge or a hover", async ({ tab }) => {
  await tab.render(
    `${PRELUDE} export const box = css(
       $box.borderAll({ color: 'red' }).merge($box.borderAll({ width: 2 })).onHovered($box.borderAll({ width: 5 })));`,
    '<p class="{{box}}">A</p>',
  );
  await tab.expectCss('p', 'border-width', '2px');
  await tab.expectCss('p', 'border-color', RED);
  await tab.hover('p');
  await tab.expectCss('p', 'border-width', '5px');
  await tab.expectCss('p', 'border-color', RED);
});

test('hover, dark and a container nest in every order', async ({ tab }) => {
  const orders = ['hdc', 'hcd', 'dhc', 'dch', 'chd', 'cdh'];
  await tab.render(
    `${PRELUDE}
     const on = { h: $on.hover, d: $on.dark, c: ContextVariant.container('(width > 300px)') };
     export const panel = css($box.asContainer());
     export const all = ${JSON.stringify(orders)}.map((order) =>
       css([...order].reduce((inner, key) => $box.variant(on[key], inner), green)));`,
    // Nested, so that one pointer is over all of them.
    `<main class="{{panel}}">${orders.map((_, at) => `<div class="{{all[${at}]}}">`).join('')}Text`,
  );
  for (let truths = 0; truths < 8; truths++) {
    await setBrightness(tab, truths & 1 ? 'dark' : '');
    await tab.evaluateAll(
      'main',
      ([main], to) => (main.style.width = to),
      truths & 2 ? '400px' : '200px',
    );
    await tab.mouse.move(20, truths & 4 ? 15 : 300);
    await expectColors(tab, 'div', ...Array(6).fill(truths === 7 ? GREEN : NONE));
  }
});

test('negations are boolean logic with a mouse', async ({ tab }) => {
  await tab.render(NEGATIONS, NEGATED);
  for (const width of [500, 1200]) {
    await tab.resize(width, 600);
    for (const dark of [false, true]) {
      await setBrightness(tab, dark ? 'dark' : '');
      for (const [index, color] of negatedColors(dark, true, width).entries()) {
        await tab.hover(`p:nth-child(${index + 1})`);
        await expectColors(tab, `p:nth-child(${index + 1})`, color);
      }
      await tab.mouse.move(20, 500);
      await expectColors(tab, 'p', ...negatedColors(dark, false, width));
    }
  }
});

test('a marker gives the state of the nearest marked ancestor', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     export const card = Marker('card');
     export const title = css(red.variant($on.hover.of(card), green));`,
    `<div class="{{card}}"><b id="outer">Outer</b><p class="{{title}}">A</p>
       <div class="{{card}}"><b id="inner">Inner</b><p class="{{title}}">B</p></div></div>
     <p id="unmarked" class="{{title}}">Unmarked</p>`,
  );
  const looks = { outer: [GREEN, RED, RED], inner: [GREEN, GREEN, RED], unmarked: [RED, RED, RED] };
  for (const [id, colors] of Object.entries(looks)) {
    await tab.hover(`#${id}`);
    await expectColors(tab, 'p', ...colors);
  }
});

test("a pseudo-element follows its element's states", async ({ tab }) => {
  await tab.render(
    `${PRELUDE} export const link = css($box
       .pseudoElement('after', red.css({ content: '"!"' }).onPressed(blue))
       .onHovered($box.pseudoElement('after', green)));`,
    '<p class="{{link}}">A</p>',
  );
  const after = () =>
    tab.evaluateAll('p', ([node]) => {
      const { content, backgroundColor } = getComputedStyle(node, '::after');
      return [content, backgroundColor];
    });
  await expect.poll(after).toEqual(['"!"', RED]);
  await tab.hover('p');
  await expect.poll(after).toEqual(['"!"', GREEN]);
  await expectColors(tab, 'p', NONE);
});
