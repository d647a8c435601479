// The states, with a real mouse, keyboard and touch screen.
import type { Page } from '@playwright/test';
import { computed, expect, pageFiles, test, type Files } from '../support/index.ts';
import { BLUE, colorsOf, expectColor, GREEN, GREY, NONE, PRELUDE, RED } from './support.ts';

const BUTTON = `${PRELUDE}
  export const button = css(red.onHovered(green).onPressed(blue).onDisabled(grey));
  export const reversed = css(red.onDisabled(grey).onPressed(blue).onHovered(green));
  export const sticky = css(red.variant($on.anyHover, green));`;

const setBrightness = (page: Page, name: string) =>
  page.evaluate((name) => void (document.documentElement.className = name), name);

const NEGATIONS = `${PRELUDE}
  const when = (variant) => css($box.variant(variant, green));
  export const all = [
    $on.dark, $on.hover.or($on.dark), $on.hover.and($on.desktop), $on.not($on.hover),
  ].map((variant) => when($on.not(variant)));`;
const NEGATED = [0, 1, 2, 3].map((index) => `<p class="{{all[${index}]}}">Text</p>`).join('');

/** Points at each negation in turn, in every brightness and at two widths. */
async function expectBooleanLogic(page: Page, actions: Record<string, boolean>): Promise<void> {
  for (const width of [500, 1200]) {
    await page.setViewportSize({ width, height: 600 });
    for (const dark of [false, true]) {
      await setBrightness(page, dark ? 'dark' : '');
      for (const [action, hover] of Object.entries(actions)) {
        const truths = [!dark, !(hover || dark), !(hover && width > 1024), hover];
        for (const [index, truth] of truths.entries()) {
          const element = page.locator('p').nth(index);
          const { y } = (await element.boundingBox())!;
          if (action === 'tap') await page.touchscreen.tap(20, y + 5);
          else await page.mouse.move(20, action === 'over' ? y + 5 : 500);
          await expectColor(element, truth ? GREEN : NONE);
        }
      }
    }
  }
}

function longPressApp(): Files {
  const files = pageFiles(
    `${PRELUDE} export const button = css(red.size(200).onPressed(green).variant($on.longPress, blue));`,
    '<button class="{{button}}">A</button>',
  );
  files['main.ts'] += `
    import { trackLongPress } from 'mixcss/runtime';
    window.count = 0;
    window.untrack = trackLongPress(document.querySelector('button'), { onLongPress: () => window.count++ });`;
  return files;
}

test('pressed beats hover, and a disabled button shows neither', async ({ render, page }) => {
  await render(
    BUTTON,
    `<button id="on" class="{{button}}">A</button><button id="reversed" class="{{reversed}}">B</button>
     <button class="{{button}}" disabled>C</button><button class="{{reversed}}" disabled>D</button>
     <button class="{{reversed}}" aria-disabled="true">E</button>`,
  );
  await expectColor(page.locator('#on'), RED);
  const looks = [[GREEN, BLUE], [GREEN, GREEN], ...Array(3).fill([GREY, GREY])];
  for (const [index, [hovered, pressed]] of looks.entries()) {
    const button = page.locator('button').nth(index);
    await button.hover({ force: true });
    await expectColor(button, hovered);
    await page.mouse.down();
    await expectColor(button, pressed);
    await page.mouse.up();
  }
  await expectColor(page.locator('#on'), RED);
});

test('the keyboard shows focus and presses; a click shows no focus', async ({ render, page }) => {
  await render(
    `${PRELUDE}
     export const form = css($box.variant($on.focusWithin, grey));
     export const button = css(red.onFocused(green).onPressed(blue));`,
    `<div class="{{form}}"><button class="{{button}}">A</button></div><button>B</button>`,
  );
  const [form, button] = [page.locator('div'), page.getByText('A')];
  await page.keyboard.press('Tab');
  await expectColor(button, GREEN);
  await expectColor(form, GREY);
  await page.keyboard.down('Space');
  await expectColor(button, BLUE);
  await page.keyboard.up('Space');
  await page.keyboard.press('Tab');
  await expectColor(form, NONE);
  await button.click();
  await expectColor(button, RED);
  await expectColor(form, GREY);
});

test('selected and error follow native controls and ARIA', async ({ render, page }) => {
  const marked = ['selected', 'checked', 'pressed', 'invalid'].flatMap((name) =>
    [true, false].map((value) => `<p class="{{control}}" aria-${name}="${value}"></p>`),
  );
  await render(
    `${PRELUDE} export const control = css(grey.variant($on.selected, green).variant($on.error, red));`,
    `<input type="checkbox" class="{{control}}" style="appearance: none; padding: 9px">
     <input type="email" required class="{{control}}">${marked.join('')}`,
  );
  expect(await colorsOf(page.locator('p'))).toEqual(
    [GREEN, GREEN, GREEN, RED].flatMap((color) => [color, GREY]),
  );
  // An empty required field is no error until the user has been there.
  expect(await colorsOf(page.locator('input'))).toEqual([GREY, GREY]);
  await page.getByRole('checkbox').click();
  await page.getByRole('textbox').pressSequentially('no address');
  await page.keyboard.press('Tab');
  expect(await colorsOf(page.locator('input'))).toEqual([GREEN, RED]);
});

test('hover.or(press).and(dark) applies only when it is dark', async ({ render, page }) => {
  await render(
    `${PRELUDE} export const button = css(red.variant($on.hover.or($on.press).and($on.dark), blue));`,
    '<button class="{{button}}">A</button>',
  );
  const button = page.locator('button');
  await button.hover();
  await expectColor(button, RED);
  await setBrightness(page, 'dark');
  await expectColor(button, BLUE);
  await page.mouse.move(300, 300);
  await expectColor(button, RED);
  await button.focus();
  await page.keyboard.down('Space');
  await expectColor(button, BLUE);
  await setBrightness(page, 'light');
  await expectColor(button, RED);
});

test("a border's colour holds under a width from a merge or a hover", async ({ render, page }) => {
  await render(
    `${PRELUDE} export const box = css(
       $box.borderAll({ color: 'red' }).merge($box.borderAll({ width: 2 })).onHovered($box.borderAll({ width: 5 })));`,
    '<p class="{{box}}">A</p>',
  );
  const border = async () =>
    Object.values(await computed(page.locator('p'), 'border-color', 'border-width'));
  expect(await border()).toEqual([RED, '2px']);
  await page.locator('p').hover();
  expect(await border()).toEqual([RED, '5px']);
});

test('hover, dark and a container nest in every order', async ({ render, page }) => {
  const orders = ['hdc', 'hcd', 'dhc', 'dch', 'chd', 'cdh'];
  await render(
    `${PRELUDE}
     const on = { h: $on.hover, d: $on.dark, c: ContextVariant.container('(width > 300px)') };
     export const panel = css($box.asContainer());
     export const all = ${JSON.stringify(orders)}.map((order) =>
       css([...order].reduce((inner, key) => $box.variant(on[key], inner), green)));`,
    // Nested, so that one pointer is over all of them.
    `<main class="{{panel}}">${orders.map((_, at) => `<div class="{{all[${at}]}}">`).join('')}Text`,
  );
  for (let truths = 0; truths < 8; truths++) {
    await setBrightness(page, truths & 1 ? 'dark' : '');
    await page
      .locator('main')
      .evaluate((main, to) => (main.style.width = to), truths & 2 ? '400px' : '200px');
    await page.mouse.move(20, truths & 4 ? 15 : 300);
    expect(await colorsOf(page.locator('div'))).toEqual(Array(6).fill(truths === 7 ? GREEN : NONE));
  }
});

test('negations are boolean logic with a mouse', async ({ render, page }) => {
  await render(NEGATIONS, NEGATED);
  await expectBooleanLogic(page, { over: true, away: false });
});

test('a marker gives the state of the nearest marked ancestor', async ({ render, page }) => {
  await render(
    `${PRELUDE}
     export const card = Marker('card');
     export const title = css(red.variant($on.hover.of(card), green));`,
    `<div class="{{card}}"><b>Outer</b><p class="{{title}}">A</p>
       <div class="{{card}}"><b>Inner</b><p class="{{title}}">B</p></div></div>
     <p class="{{title}}">Unmarked</p>`,
  );
  const looks = { Outer: [GREEN, RED, RED], Inner: [GREEN, GREEN, RED], Unmarked: [RED, RED, RED] };
  for (const [text, colors] of Object.entries(looks)) {
    await page.getByText(text).hover();
    expect(await colorsOf(page.locator('p'))).toEqual(colors);
  }
});

test("a pseudo-element follows its element's states", async ({ render, page }) => {
  await render(
    `${PRELUDE} export const link = css($box
       .pseudoElement('after', red.css({ content: '"!"' }).onPressed(blue))
       .onHovered($box.pseudoElement('after', green)));`,
    '<p class="{{link}}">A</p>',
  );
  const after = () =>
    page.locator('p').evaluate((node) => {
      const { content, backgroundColor } = getComputedStyle(node, '::after');
      return [content, backgroundColor];
    });
  expect(await after()).toEqual(['"!"', RED]);
  await page.locator('p').hover();
  expect(await after()).toEqual(['"!"', GREEN]);
  await expectColor(page.locator('p'), NONE);
});

test('a long press starts after its delay, and ends on release or a drag', async ({
  createApp,
  page,
}) => {
  const app = await createApp(longPressApp());
  await app.build();
  await page.clock.install({ time: 0 });
  await page.goto(await app.preview());
  await page.clock.pauseAt(60_000);
  const button = page.locator('button');
  const hold = async (ms: number, color: string) => {
    await page.clock.runFor(ms);
    await expectColor(button, color);
  };
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await hold(499, GREEN);
  await hold(1, BLUE);
  await page.mouse.up();
  await hold(0, RED);

  await page.mouse.down();
  await page.mouse.move(100, 50);
  await hold(600, GREEN);
  await page.mouse.up();

  await page.evaluate('untrack()');
  await page.mouse.down();
  await hold(600, GREEN);
  expect(await page.evaluate('count')).toBe(1);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a tap leaves no hover behind, unless anyHover asks for it', async ({ render, page }) => {
    await render(
      BUTTON,
      '<button class="{{button}}">A</button><button class="{{sticky}}">B</button>',
    );
    for (const [text, color] of Object.entries({ A: RED, B: GREEN })) {
      await page.getByText(text).tap();
      await expect(page.locator('button:hover:not(:active)')).toHaveText(text);
      await expectColor(page.getByText(text), color);
    }
  });

  test('a held finger is a long press', async ({ createApp, page, context }) => {
    const app = await createApp(longPressApp());
    await app.build();
    await page.goto(await app.preview());
    const session = await context.newCDPSession(page);
    const touchPoints = [{ x: 50, y: 50 }];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expectColor(page.locator('button'), BLUE);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectColor(page.locator('button'), RED);
  });

  test('negations are boolean logic', async ({ render, page }) => {
    await render(NEGATIONS, NEGATED);
    await expectBooleanLogic(page, { tap: false });
  });
});
