// What random styles can set, and what each resolved value means in CSS. A new field is a row in
// SETTERS and a row in EXPECTED. Nothing here may come from the compiler.
import fc from 'fast-check';

/** A call as source text, and what it must equal where `resolve` cannot tell. */
export interface Setter {
  readonly source: string;
  readonly means?: string;
}

type Source = fc.Arbitrary<string>;

const pick = (...sources: string[]): Source => fc.constantFrom(...sources);
const mostly = (common: Source, rare: Source): Source =>
  fc.oneof({ weight: 4, arbitrary: common }, rare);

/** Source text with a random value in each hole. */
export function code(text: TemplateStringsArray, ...holes: Source[]): Source {
  return fc.tuple(...holes).map((values) => String.raw(text, ...values));
}

function objectOf(members: Record<string, Source>, requiredKeys: string[] = []): Source {
  return fc.record(members, { requiredKeys }).map((chosen) => {
    const entries = Object.entries(chosen).map(([key, value]) => `${key}: ${value}`);
    return `{ ${entries.join(', ')} }`;
  });
}

const listOf = (item: Source): Source =>
  fc.array(item, { maxLength: 3 }).map((items) => `[${items.join(', ')}]`);

// Few values, so that layers often repeat each other.
const px = pick('0', '2', '3', '5', '8', '13');
const length = mostly(px, pick('$gap()', '$gap().multiply(2)', '$unit()'));
const growing = mostly(length, pick('Prop.current().add(1)', 'Prop.current().multiply(2)'));
const hex = pick(`'#c82828'`, `'#28a03c'`, `'#3250dc'`, `'#e6b41e'`, `'#8c46aa80'`);
const color = mostly(hex, pick('$ink()', '$accent()', '$ink().lighten(10)'));
const shifting = mostly(color, pick('Prop.current().darken(10)', 'Prop.current().withAlpha(51)'));

const SIDES = ['Top', 'Right', 'Bottom', 'Left', 'Start', 'End'];
const inset = pick('All', 'X', 'Y', ...SIDES);
const corner = pick(
  ...['', 'Top', 'Left', 'TopLeft', 'TopRight', 'BottomRight'],
  ...['TopStart', 'TopEnd', 'BottomStart', 'BottomEnd'],
);
const side = objectOf({ color: shifting, width: growing, style: pick(`'dashed'`, `'solid'`) });
const offset = objectOf({ dx: growing, dy: length });
const SHADOW = { color: shifting, offset, blurRadius: growing };
const boxShadow = objectOf({ ...SHADOW, spreadRadius: px, blurStyle: pick(`'inner'`, `'normal'`) });
const size = pick('11', '17', '23', '$gap().add(10)');
const weight = pick('300', '500', '800');
const font = pick(`'Georgia'`, `'Verdana'`);

const thickness = mostly(px, pick('$gap()'));
const RING = { width: thickness, color, offset: px };
const overflow = pick(`'hidden'`, `'scroll'`, `'auto'`);
const track = pick(
  'GridTrack.fr(2)',
  'GridTrack.auto()',
  'GridTrack.fixed($gap())',
  'GridTrack.minmax(5, GridTrack.fr(1))',
);

const text = (call: Source): Source => code`.merge(Style($text${call}))`;
const plain = (...sources: Source[]): fc.Arbitrary<Setter> =>
  fc.oneof(...sources).map((source) => ({ source }));

/** `resolve` keeps `.css()` apart from fields, so a shorthand is checked against its longhands. */
const shorthand = (source: string, means: string): fc.Arbitrary<Setter> =>
  px.map((value) => ({
    source: source.replaceAll('#', value),
    means: means.replaceAll('#', value),
  }));

/** Setters by topic. A style draws on one topic or a few, so that its layers collide. */
export const SETTERS: Record<string, fc.Arbitrary<Setter>> = {
  color: plain(code`.color(${shifting})`),
  padding: plain(code`.padding${inset}(${growing})`),
  margin: fc.oneof(
    { weight: 4, arbitrary: plain(code`.margin${inset}(${length})`) },
    shorthand('.css({ margin: # })', '.marginAll(#)'),
    shorthand(`.css({ margin: '#px 1px' })`, '.marginY(#).marginX(1)'),
    shorthand('.css({ marginInlineStart: # })', '.marginStart(#)'),
    shorthand('.css({ marginLeft: # })', '.marginLeft(#)'),
  ),
  corners: fc.oneof(
    { weight: 4, arbitrary: plain(code`.borderRounded${corner}(${length})`) },
    shorthand('.css({ borderRadius: # })', '.borderRounded(#)'),
  ),
  border: plain(
    code`.border${pick('All', 'Vertical', ...SIDES)}(${mostly(side, pick('$line()'))})`,
  ),
  shadows: plain(
    code`.shadows(${listOf(boxShadow)})`,
    code`.shadow(${boxShadow})`,
    code`.shadowOnly(${objectOf({ color: shifting }, ['color'])})`,
  ),
  shadowTokens: plain(
    pick('.shadows($raised())', '.shadows([])'),
    code`.shadows(${listOf(objectOf(SHADOW, Object.keys(SHADOW)))})`,
  ),
  text: plain(
    text(code`.color(${shifting})`),
    text(code`.fontSize(${mostly(size, pick('Prop.current().add(2)'))})`),
    text(code`.style(${objectOf({ fontSize: size, fontWeight: weight, letterSpacing: growing })})`),
    text(code`.style(${pick('$heading()', '$caption()')})`),
    text(code`.fontFamily(${font})`),
    text(code`.fontFamilyFallback([${pick(`'serif'`, `'Arial', 'monospace'`)}])`),
  ),
  textShadows: plain(text(code`.shadows(${listOf(objectOf(SHADOW))})`)),
  element: plain(
    code`.zIndex(${mostly(px, pick('$unit()'))})`,
    code`.order(${px})`,
    code`.grow(${px})`,
    code`.opacity(${pick('0.2', '0.5', 'Prop.current().multiply(0.5)')})`,
    code`.${pick('overflow', 'overflowX', 'overflowY')}(${overflow})`,
    code`.cursor(${pick(`'wait'`, `'text'`)})`,
    code`.backdropBlur(${thickness})`,
    code`.outline(${objectOf({ width: thickness, color, style: pick(`'dashed'`) }, ['width'])})`,
  ),
  ring: plain(
    code`.ring(${objectOf(RING)})`,
    code`.shadows(${listOf(objectOf(SHADOW, Object.keys(SHADOW)))})`,
    code`.shadowOnly(${objectOf({ color: shifting }, ['color'])})`,
  ),
  layouts: fc.oneof(
    plain(code`.merge($grid.autoRows(${track}))`),
    plain(code`.merge($grid.areas([${pick(`'a b'`, `'a a', 'b .'`)}]))`),
    plain(
      code`.wrap($with.gridItem(${objectOf({ column: pick('1', '-1'), rowSpan: pick('2', '3') })}))`,
    ),
    plain(code`.merge(WrapStyler().direction(${pick(`'horizontal'`, `'vertical'`)}))`),
    shorthand('.merge($grid.gap(#))', '.css({ rowGap: #, columnGap: # })'),
    shorthand('.merge($grid.rowGap(#))', '.css({ rowGap: # })'),
  ),
  css: fc.oneof(
    shorthand(`.css({ rowGap: [1, #, 'nonsense(1)'] })`, '.css({ rowGap: # })'),
    plain(code`.css({ ${pick('rowGap', 'columnGap', 'outlineOffset')}: ${length} })`),
    shorthand('.css({ gap: # })', '.css({ rowGap: #, columnGap: # })'),
  ),
};

/** What takes a part of its value from beneath, where an override and its widget cannot look. */
const PARTIAL = /Prop\.current|\$line|\$heading|\$caption|fontFamilyFallback/;

const wholeShadow = code`{ color: ${color}, offset: { dx: ${px}, dy: ${length} }, blurRadius: ${px} }`;

/** The setters for which a widget with an override equals the merge of the two. */
export const WHOLE_SETTERS: Record<string, fc.Arbitrary<Setter>> = {
  ...Object.fromEntries(
    ['color', 'padding', 'margin', 'corners', 'border', 'text', 'css', 'element', 'layouts'].map(
      (topic) => [topic, SETTERS[topic]!.filter(({ source }) => !PARTIAL.test(source))],
    ),
  ),
  shadows: plain(code`.shadow(${wholeShadow})`, pick('.shadows($raised())', '.shadows([])')),
  ring: plain(code`.ring(${objectOf(RING)})`, code`.shadow(${wholeShadow})`, pick('.shadows([])')),
};

/** Gives `Prop.current()` a value to find. */
export const GROUNDS: Record<string, string> = {
  color: `.color('#647882')`,
  text: `.merge(Style($text.color('#647882').fontSize(14)))`,
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Specs are read as loose data.
type Spec = any;
type Expectation = (spec: Spec) => string | number | undefined;

const inPx = (value: unknown): string | undefined =>
  typeof value === 'number' ? `${value}px` : (value as string | undefined);

function shadowsCss(shadows: Spec[] | undefined): string | undefined {
  const items = shadows?.map(({ color, offset, blurRadius, spreadRadius, blurStyle }) => {
    const lengths = [offset.dx, offset.dy, blurRadius, spreadRadius].map(inPx);
    return [color, ...lengths, blurStyle === 'inner' ? 'inset' : ''].join(' ');
  });
  return items && (items.join(', ') || 'none');
}

function ringCss({ width, color, offset, offsetColor }: Spec): string {
  const gap = offset ? `0 0 0 ${offset}px ${offsetColor}, ` : '';
  return `${gap}0 0 0 ${offset + width}px ${color}`;
}

function boxShadowCss({ ring, shadows }: Spec = {}): string | undefined {
  if (!ring) return shadowsCss(shadows);
  return shadows?.length ? `${ringCss(ring)}, ${shadowsCss(shadows)}` : ringCss(ring);
}

const trackCss = ({ size, flex, min = 0 }: Spec) =>
  flex ? `minmax(${min}px, ${flex}fr)` : inPx(size);

const bySide = ['top', 'right', 'bottom', 'left'].flatMap((name): [string, Expectation][] => [
  [`padding-${name}`, ({ box }) => inPx(box?.padding?.[name])],
  [`margin-${name}`, ({ box }) => inPx(box?.margin?.[name])],
  [`border-${name}-width`, ({ box }) => inPx(box?.border?.[name]?.width)],
  [`border-${name}-style`, ({ box }) => box?.border?.[name]?.style],
  [`border-${name}-color`, ({ box }) => box?.border?.[name]?.color],
]);

/** The value that a resolved `Style` asks of each CSS property. */
export const EXPECTED: Record<string, Expectation> = {
  ...Object.fromEntries(bySide),
  'background-color': ({ box }) => box?.color,
  'border-top-left-radius': ({ box }) => inPx(box?.borderRadius?.topLeft),
  'border-top-right-radius': ({ box }) => inPx(box?.borderRadius?.topRight),
  'border-bottom-right-radius': ({ box }) => inPx(box?.borderRadius?.bottomRight),
  'border-bottom-left-radius': ({ box }) => inPx(box?.borderRadius?.bottomLeft),
  'box-shadow': ({ box }) => boxShadowCss(box),
  'z-index': ({ box }) => box?.zIndex,
  order: ({ box }) => box?.order,
  'flex-grow': ({ box }) => box?.grow,
  opacity: ({ box }) => box?.opacity,
  'overflow-x': ({ box }) => box?.overflowX,
  'overflow-y': ({ box }) => box?.overflowY,
  cursor: ({ box }) => box?.cursor,
  'backdrop-filter': ({ box }) =>
    box?.backdropBlur >= 0 ? `blur(${box.backdropBlur}px)` : undefined,
  'outline-width': ({ box }) => inPx(box?.outline?.width),
  'outline-color': ({ box }) => box?.outline?.color,
  'outline-style': ({ box }) => box?.outline?.style,
  'grid-auto-rows': ({ gridBox }) => gridBox?.autoRows && trackCss(gridBox.autoRows),
  'grid-template-areas': ({ gridBox }) =>
    gridBox?.areas?.map((row: string) => `"${row}"`).join(' '),
  'grid-column-start': ({ modifiers }) => modifiers?.gridItem?.column,
  'grid-row-end': ({ modifiers }) =>
    modifiers?.gridItem?.rowSpan && `span ${modifiers.gridItem.rowSpan}`,
  'flex-direction': ({ wrap }) => (wrap?.direction === 'vertical' ? 'column' : undefined),
  color: ({ text }) => text?.color,
  'font-size': ({ text }) => inPx(text?.fontSize),
  'font-weight': ({ text }) => text?.fontWeight,
  'font-family': ({ text }) =>
    [text?.fontFamily, ...(text?.fontFamilyFallback ?? [])].filter(Boolean).join(', '),
  'letter-spacing': ({ text }) => inPx(text?.letterSpacing),
  'text-shadow': ({ text }) => shadowsCss(text?.shadows),
  'row-gap': ({ css }) => inPx(css?.rowGap),
  'column-gap': ({ css }) => inPx(css?.columnGap),
  'outline-offset': ({ css }) => inPx(css?.outlineOffset),
};
