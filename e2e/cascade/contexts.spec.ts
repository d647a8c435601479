// Variants that read the page around an element.
import { expect, test } from '../support/engines/index.ts';
import { BLUE, expectColors, GREEN, GREY, NONE, PRELUDE, RED } from './support.ts';

test('the later of all sides and two sides wins', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     export const vertical = css($box.paddingAll(8).paddingY(2));
     export const all = css($box.paddingY(2).paddingAll(8));`,
    '<p class="{{vertical}}"></p><div class="{{all}}"></div>',
  );
  await tab.expectCss('p', 'padding', '2px 8px');
  await tab.expectCss('div', 'padding', '8px');
});

test('a class decides the brightness, and otherwise the system', async ({ tab }) => {
  await tab.render(
    `${PRELUDE} export const box = css($box.onLight(red).onDark(blue));`,
    ['', 'light', 'dark']
      .map((name) => `<div class="${name}"><p class="{{box}}"></p></div>`)
      .join(''),
  );
  await expectColors(tab, 'p', RED, RED, BLUE);
  await tab.emulate({ colorScheme: 'dark' });
  await expectColors(tab, 'p', BLUE, RED, BLUE);
});

test('a named container is found past a nearer one', async ({ tab }) => {
  await tab.render(
    `${PRELUDE}
     const wide = ContextVariant.container('page (width > 300px)');
     export const outer = css($box.asContainer('page'));
     export const inner = css($box.asContainer().width(100));
     export const either = css($box.variant(wide, green).onNot(wide, red));
     export const safe = css(red.variant(wide, green));`,
    [400, 200]
      .map(
        (width) => `<div class="{{outer}}" style="width: ${width}px">
          <div class="{{inner}}"><p class="{{either}}"></p></div></div>`,
      )
      .join('') + '<p class="{{either}}"></p><p class="{{safe}}"></p>',
  );
  // With no container, neither the query nor its negation holds, and the base shows.
  await expectColors(tab, 'p', GREEN, RED, NONE, RED);
});

test('a recipe has defaults, flags and compounds, beneath the states', async ({ tab }) => {
  const { js } = await tab.render(
    `${PRELUDE}
     const [filled, outlined, block] = ['filled', 'outlined', 'block'].map((name) => Variant(name));
     export const button = recipe(
       $box.onHovered(grey).variants([filled(red), outlined(green), outlined.and(block)(blue)]),
       { variants: { kind: { filled, outlined }, block }, defaults: { kind: 'filled' } },
     );`,
    `<p class="{{button()}}">A</p>
     <p class="{{button({ kind: undefined, block: true })}}">B</p>
     <p class="{{button({ kind: 'outlined', block: false })}}">C</p>
     <p class="{{button({ kind: 'outlined', block: true })}}">D</p>`,
  );
  await expectColors(tab, 'p', RED, RED, GREEN, BLUE);
  await tab.hover('p:nth-child(4)');
  await expectColors(tab, 'p', RED, RED, GREEN, GREY);
  expect(js).not.toContain('MixError');
});

test('fallback fonts hold beside a token that has no family', async ({ tab }) => {
  await tab.render(
    `${PRELUDE} const caption = TextStyleToken('caption', { fontSize: 11 });
     export const text = css($text.style(caption()).fontFamilyFallback(['monospace']));`,
    '<p class="{{text}}">A</p>',
  );
  expect(await tab.css('p', 'font-family')).toEqual([expect.stringMatching(/\bmonospace$/)]);
});
