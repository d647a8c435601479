import { createElement } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { captureCss } from '../../tooling/capture.ts';
import * as mix from '../core/api/index.ts';
import { compileInline, OWN_BUILDER, OWN_WIDGET, PLAIN_WIDGETS } from '../core/api/inline.ts';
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

describe('a list of styles', () => {
  const overrides = (...stylers) => built(() => stylers.map((styler) => override(styler)))[0];
  const classesOf = (style) => Box.render({ style }).props.className;
  const colors = (count) =>
    overrides(...Array.from({ length: count }, (_, index) => $box.color(`#00000${index}`)));

  test('lifts an override above those that it competes with, and no higher', () => {
    const [red, padded, blue] = overrides(
      $box.color('red'),
      $box.paddingAll(1),
      $box.color('blue'),
    );
    expect(classesOf([red, [false, padded, [null, blue]], 0, '', red])).toBe('a b c_1 a_2');
  });

  test('leaves room for the ranks of an override with many layers', () => {
    const layers = ['a', 'b', 'c', 'd'].map((name, index) =>
      mix.$on.data(name)($box.zIndex(index)),
    );
    const [deep, rival, plain] = overrides(
      mix.Style($box.zIndex(9), ...layers),
      layers[0],
      $box.zIndex(8),
    );
    expect([classesOf([deep, rival]), classesOf([deep, plain])]).toEqual(['a b_2', 'a c_1']);
  });

  test('that is too long says so, and keeps the order of its last', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(classesOf(colors(8))).toBe('a b_1 c_2 d_3 e_4 f_5 g_6 h_7');
    expect(error).not.toHaveBeenCalled();
    expect(classesOf(colors(9))).toBe('a b c_1 d_2 e_3 f_4 g_5 h_6 i_7');
    expect(error).toHaveBeenCalledWith('mixcss: this list of styles is too long.');
    error.mockRestore();
  });

  test('survives the spread of a library that clones its child', () => {
    const [first, second] = colors(2);
    const spread = { top: 1, left: 1, ...[first, [second, { left: 2 }]] };
    expect(html(<Box style={spread} />)).toBe('<div class="a b_1" style="left:2px;top:1px"></div>');
    expect(html(<Box style={{ top: 1, ...[{ top: 0 }] }} />)).toBe('<div style="top:0"></div>');
    expect(html(<Box style={{ top: 1, ...first }} />)).toBe(
      '<div class="a" style="top:1px"></div>',
    );
  });

  test('is what merge gives in the browser', () => {
    const [, second, third] = colors(3);
    const merged = inline($box.color('red'), 'any')
      .merge([second, { top: 1 }])
      .merge(third);
    expect(html(merged())).toMatch(/^<div class="a b_1 c_2" style="top:1px;/);
    expect(classesOf({ ...merged })).toBe('a b_1 c_2');
  });

  test('can be merged at build time too', () => {
    const merged = $box
      .width(1)
      .merge([false, overrides($box.width(2).height(2)), [$box.height(3)]]);
    expect(merged.resolve()).toMatchObject({ width: 2, height: 3 });
    expect(() => $box.merge({ top: 1 })).toThrow(/CSS properties go in \.css\(\)/);
  });

  test('keeps a later shorthand behind an earlier longhand', () => {
    expect(html(<Box style={[{ margin: 1, marginTop: 2 }, { margin: 3 }]} />)).toBe(
      '<div style="margin-top:2px;margin:3px"></div>',
    );
  });

  test('weighs no rule for a descendant more than browsers count', () => {
    const inner = $box.ring({ width: 1 }).onHovered($box.ring({ width: 2 }));
    const [, css] = built(() => override($box.select('& b', inner)));
    const weights = css.match(/_(?: _)+/g).map((types) => types.split(' ').length);
    expect(Math.max(...weights)).toBeLessThanOrEqual(255);
  });
});

test('a component as the element gets its props, and a className that is a function', () => {
  const Link = ({ to, className, style }) => (
    <a href={to} className={className({ isActive: true })} style={style} />
  );
  const [Tab] = built(() => mixWidget($box, { as: OWN_BUILDER }), { as: Link });
  expect(html(<Tab to="/" style={{ top: 1 }} className={(is) => is.isActive && 'on'} />)).toBe(
    '<a href="/" class="a on" style="top:1px"></a>',
  );
});

describe('a widget as the element of another', () => {
  const kind = { filled: Variant('filled'), outlined: Variant('outlined') };
  const options = { styleable: true, variants: { kind } };
  const [Chip] = built(() => mixWidget($box, { ...options, defaults: { kind: 'filled' } }));

  test('is handed the styles, and the variants that both have', () => {
    const own = { ...options, defaults: { kind: 'outlined' }, as: OWN_WIDGET };
    const [Tag] = built(() => mixWidget($box.color('red'), own), { as: Chip });
    const blue = inline($box.color('blue'), 'any');
    expect(html(<Tag style={[blue, { top: 1 }]} inlineStyle={{ top: 2 }} />)).toBe(
      '<div class="a mix-is-outlined a a_1  mix-is-outlined" style="top:2px"></div>',
    );
    expect(html(<Box as={ColumnBox} style={[blue, blue]} />)).toBe(
      '<div class="mix_column mix_is-column a a_1 _c1"></div>',
    );
  });

  test('says so where the outer style is no override', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const around = (as) => built(() => mixWidget($box, { as: OWN_BUILDER }), { as })[0];
    html(createElement(around(Box)));
    expect(error).not.toHaveBeenCalled();
    html(createElement(around(Chip)));
    html(<Box as={Chip} style={inline($box, 'Box')} />);
    const remedy = [expect.stringContaining('Use a list in the style prop')];
    expect(error.mock.calls).toEqual([remedy, remedy]);
    error.mockRestore();
  });
});

test("a server reads nothing of a client component's", () => {
  const as = new Proxy(() => null, {
    get: (target, key) => (key === 'mixChoices' ? expect.unreachable() : target[key]),
  });
  const [Tab] = built(() => mixWidget($box, { as: OWN_BUILDER }), { as });
  for (const widget of [Box, Tab]) expect(widget.render({ as }).type === as).toBe(true);
});
