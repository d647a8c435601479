import { createElement } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { captureCss } from '../../tooling/capture.ts';
import * as mix from '../core/api/index.ts';
import { compileInline, OWN_BUILDER, PLAIN_WIDGETS } from '../core/api/inline.ts';
import * as compiled from '../runtime/compiled.ts';
import { SERIALIZER } from '../core/serializer.ts';
import * as react from './index.ts';

const { $box, $flex, $icon, $image, $stack, $text, Variant, override } = mix;
const { Box, ColumnBox, Pressable, StyledIcon, mixWidget } = react;

const ButtonStyler = mix.defineStyler({
  name: 'Button',
  slots: { root: mix.BoxStyler, label: mix.TextStyler },
});

/** What the browser gets for the value that `make` gives at build time, with the CSS of it. */
function built(make, ...ownArgs) {
  let value;
  const css = captureCss(() => (value = make()));
  if (!value[SERIALIZER]) return [value, css];
  const { importPath, importName, args } = value[SERIALIZER];
  const rebuild = { 'mixcss/react': react, 'mixcss/compiled': compiled }[importPath][importName];
  const [first, ...rest] = JSON.parse(JSON.stringify(args));
  return [rebuild(first, ...(ownArgs.length > 0 ? ownArgs : rest)), css];
}

const inline = (styler, use) => built(() => compileInline(styler, use))[0];

describe('an inline styler', () => {
  test('is called as the widget of its family', () => {
    const error = vi.spyOn(console, 'error');
    const [box, text, flex, stack, icon, image] = [$box, $text, $flex, $stack, $icon, $image].map(
      (styler) => inline(styler, 'call'),
    );
    const children = [
      text('a', { as: 'b' }),
      stack({ children: [icon({ icon: '★' }), box()] }),
      image({ src: 'a.png', alt: '', loading: 'lazy' }),
    ];
    expect(html(box({ id: 'x', child: flex({ children }) }))).toBe(
      '<div id="x" class="a mix_holder"><div class="a"><b class="mix_text a">a</b><div class="a">' +
        '<span aria-hidden="true" class="mix_glyph a">★</span><div class="a"></div></div>' +
        '<img src="a.png" alt="" loading="lazy" class="a"/></div></div>',
    );
    expect(error, 'no warning about keys').not.toHaveBeenCalled();
  });

  test("for one plain widget holds that widget's layout", () => {
    const [style, css] = built(() => compileInline($box.paddingAll(4), 'ColumnBox'));
    expect(css).toBe(captureCss(() => mix.css(mix.Style($flex.column(), $box.paddingAll(4)))));
    expect(html(<ColumnBox style={style} />)).toBe('<div class="a"></div>');
  });

  test('for any use is a call, a style and an override', () => {
    const [style, css] = built(() => compileInline($box.color('red'), 'any'));
    const [Chip] = built(() => mixWidget($box, { styleable: true }));
    expect(css).toBe(captureCss(() => override($box.color('red'))));
    expect(html(style({ child: 'x' }))).toBe('<div class="a">x</div>');
    expect(html(<ColumnBox style={style} />)).toBe(
      '<div class="mix_column mix_is-column a"></div>',
    );
    expect(html(<Chip style={style} />)).toBe('<div class="a a"></div>');
  });

  test('can be compiled for every widget that has a style', () => {
    const widgets = Object.keys(react).filter(
      (name) => /^[A-Z]/.test(name) && name !== 'Pressable',
    );
    expect(PLAIN_WIDGETS.toSorted()).toEqual(widgets.sort());
  });
});

describe('mixWidget', () => {
  test("gives a user's builder its props, and the classes of each slot with the override's", () => {
    const options = {
      variants: { block: Variant('block') },
      styleable: true,
      widgetBuilder: OWN_BUILDER,
    };
    const widgetBuilder = vi.fn(() => null);
    const [Button] = built(() => mixWidget(ButtonStyler(), options), {
      widgetBuilder,
      name: 'Button',
    });
    html(<Button block label="Go" style={built(() => override(ButtonStyler()))[0]} />);
    html(<Button style={built(() => override($box))[0]} />);
    expect(widgetBuilder.mock.calls).toEqual([
      [
        { block: true, label: 'Go' },
        { root: 'mix-Button a mix-is-block mix-Button a', label: 'b mix-is-block b' },
      ],
      [{}, { root: 'mix-Button a a', label: 'b' }],
    ]);
    expect(Button.displayName).toBe('Button');
  });

  test('that is not styleable says so, and keeps its look', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [Card] = built(() => mixWidget($box, { name: 'Card' }));
    expect(html(<Card style={{ classes: 'z' }} />)).toBe('<div class="a"></div>');
    expect(error).toHaveBeenCalledWith('mixcss: Card is not styleable.');
    error.mockRestore();
  });

  test('lets a transition reach what an override sets', () => {
    const fading = $box.color('red').animate(mix.AnimationConfig.ease(100));
    expect(built(() => mixWidget(fading))[1]).toContain('transition-property: background-color');
    expect(built(() => mixWidget(fading, { styleable: true }))[1]).toContain(
      'transition-property: all',
    );
  });
});

test.each([
  [
    () => mixWidget($text, { widgetBuilder: 'rowBox' }),
    /expected 'text' for a Text styler, but got 'rowBox'/,
  ],
  [() => mixWidget($flex, { widgetBuilder: 'rowbox' }), /Did you mean 'rowBox'/],
  [
    () => mixWidget($flex.column(), { widgetBuilder: 'rowBox' }),
    /direction is 'horizontal', but the styler's is 'vertical'/,
  ],
  [() => mixWidget($box, { widgetBuilder: () => null }), /call mixWidget in a component file/],
  [() => mixWidget(ButtonStyler()), /has slots, so it needs a widgetBuilder/],
  [() => mixWidget($box, { stylable: true }), /Did you mean 'styleable'/],
  [() => mixWidget($box, { as: Box }), /Call mixWidget in a component file/],
  [() => mixWidget($box, { as: 'Box' }), /a tag name/],
  [() => mix.MixScope({ child: 'a' }), /with a child it is a React element/],
  [() => mixWidget($box, { variants: { style: Variant('a') } }), /every widget has a prop 'style'/],
  [() => override('card'), /override: expected a styler/],
  [() => override($box.color(mix.Prop.current().darken(5))), /no layer beneath sets color/],
  [() => compileInline(ButtonStyler(), 'Box'), /has slots, and a plain widget is one element/],
  [() => compileInline($flex.row(), 'ColumnBox'), /ColumnBox style: its direction is 'vertical'/],
])('the build refuses %s', (make, message) => {
  expect(() => captureCss(make)).toThrow(mix.MixError);
  expect(() => captureCss(make)).toThrow(message);
});

test('what is not compiled fails clearly in the browser', () => {
  const [exported] = built(() => $box);
  for (const style of [exported, $box, 'card'])
    expect(() => html(<Box style={style} />)).toThrow(/not compiled/);
  for (const styler of [exported, 'card']) expect(() => mixWidget(styler)).toThrow(/not compiled/);
});

test('inline CSS that a library hands to its child is kept', () => {
  const child = createElement(Box, { id: 'a', style: { classes: 'z' }, inlineStyle: { left: 2 } });
  expect(html(<Box style={{ top: 1 }} inlineStyle={{ left: 2 }} />)).toBe(
    '<div style="top:1px;left:2px"></div>',
  );
  expect(
    html(
      <Pressable id={undefined} style={{ top: 1 }}>
        {child}
      </Pressable>,
    ),
  ).toBe('<div id="a" role="button" tabindex="0" class="z" style="left:2px;top:1px"></div>');
});

test('an icon that is an element keeps its own label and inline CSS', () => {
  const icon = <svg aria-label="Stop" style={{ top: 1 }} />;
  expect(html(<StyledIcon icon={icon} style={{ classes: 'z' }} />)).toBe(
    '<svg role="img" aria-label="Stop" class="mix_glyph mix_icon z" style="top:1px"></svg>',
  );
});
