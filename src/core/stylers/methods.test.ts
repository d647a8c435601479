import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cssOf, declarationsOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';

const { $box, $icon, $image, $text, $with, Matrix4, Prop, ShapeBorder } = mix;

const asText = (declarations) =>
  Object.entries(declarations).map(([name, value]) => `${name}: ${value}`);
const RB = ['red', 'blue'];
const ORIGIN = 'background-origin: border-box';
const picture = (size, position, repeat) =>
  `background-image: url("a.png"); background-size: ${size}; background-position: ${position}; background-repeat: ${repeat}; ${ORIGIN}`;
const solid = (...sides) =>
  sides
    .map(
      (side) =>
        `border-${side}-width: 2px; border-${side}-style: solid; border-${side}-color: #000000`,
    )
    .join('; ');

const SIDES = {
  All: '',
  X: '-inline',
  Y: '-block',
  Top: '-top',
  Right: '-right',
  Bottom: '-bottom',
  Left: '-left',
  Start: '-inline-start',
  End: '-inline-end',
};
const BORDERS = {
  Top: ['top'],
  Right: ['right'],
  Bottom: ['bottom'],
  Left: ['left'],
  Start: ['inline-start'],
  End: ['inline-end'],
  Vertical: ['left', 'right'],
  Horizontal: ['top', 'bottom'],
};
// prettier-ignore
const CORNERS = {
  Top: ['top-left', 'top-right'], Bottom: ['bottom-left', 'bottom-right'],
  Left: ['top-left', 'bottom-left'], Right: ['top-right', 'bottom-right'],
  TopLeft: ['top-left'], TopRight: ['top-right'], BottomLeft: ['bottom-left'], BottomRight: ['bottom-right'],
  TopStart: ['start-start'], TopEnd: ['start-end'], BottomStart: ['end-start'], BottomEnd: ['end-end'],
};
const rounded = (corners, radius) =>
  corners.map((corner) => `border-${corner}-radius: ${radius}`).join('; ');

/** Each row is a method, its arguments, the declarations that it adds, and where they go. */
// prettier-ignore
const ROWS = {
  $box: [
    ...['padding', 'margin'].flatMap((box) => [
      ...Object.entries(SIDES).map(([name, suffix]) => [box + name, [4], `${box}${suffix}: 4px`]),
      [box, [mix.EdgeInsets.symmetric({ vertical: 1, horizontal: '2rem' })], `${box}-block: 1px; ${box}-inline: 2rem`],
      [`${box}Only`, [{ top: 1, start: 2 }], `${box}-top: 1px; ${box}-inline-start: 2px`],
    ]),
    ['marginX', ['auto'], 'margin-inline: auto'],
    ['padding', [mix.EdgeInsets.fromLTRB(1, 2, 3, 4)], 'padding-left: 1px; padding-top: 2px; padding-right: 3px; padding-bottom: 4px'],
    ['paddingToken', [mix.SpaceToken('s')], 'padding: var(--mix-space-s)'],
    ['color', ['red'], 'background-color: #ff0000'],
    ['colorToken', [mix.ColorToken('c')], 'background-color: var(--mix-color-c)'],
    ...Object.entries(BORDERS).map(([name, sides]) => [`border${name}`, [{ width: 2 }], solid(...sides)]),
    ['borderAll', [], 'border-width: 1px; border-style: solid; border-color: #000000'],
    ['borderAll', [{ color: 'red', style: 'dashed' }], 'border-width: 1px; border-style: dashed; border-color: #ff0000'],
    ['border', [mix.Border.bottom({ width: 2 })], solid('bottom')],
    ...Object.entries(CORNERS).flatMap(([name, corners]) => [
      [`borderRounded${name}`, [4], rounded(corners, '4px')],
      [`borderRadius${name}`, [mix.Radius.elliptical(4, 8)], rounded(corners, '4px 8px')],
    ]),
    ['borderRounded', [4], 'border-radius: 4px'],
    ['borderRadiusAll', [mix.Radius.circular(4)], 'border-radius: 4px'],
    ['borderRadius', [mix.BorderRadius.top(4)], rounded(CORNERS.Top, '4px')],
    ['shadow', [{ blurRadius: 4 }], 'box-shadow: 0px 0px 4px 0px #000000'],
    ['shadowOnly', [{ offset: mix.Offset(1, 2), spreadRadius: 3, color: 'red' }], 'box-shadow: 1px 2px 0px 3px #ff0000'],
    ['shadows', [[{ blurRadius: 1 }, { blurStyle: 'inner' }]], 'box-shadow: 0px 0px 1px 0px #000000, inset 0px 0px 0px 0px #000000'],
    ['boxShadows', [[]], 'box-shadow: none'],
    ['elevation', [1], 'box-shadow: 0px 2px 1px -1px #00000033, 0px 1px 1px 0px #00000024, 0px 1px 3px 0px #0000001f'],
    ['boxElevation', ['two'], 'box-shadow: 0px 3px 1px -2px #00000033, 0px 2px 2px 0px #00000024, 0px 1px 5px 0px #0000001f'],
    ['linearGradient', [{ colors: RB }], `background-image: linear-gradient(90deg, #ff0000 0%, #0000ff 100%); ${ORIGIN}`],
    ['linearGradient', [{ colors: RB, begin: 'center', end: 'topCenter', stops: [0.5, 1] }], `background-image: linear-gradient(0deg, #ff0000 75%, #0000ff 100%); ${ORIGIN}`],
    ['linearGradient', [{ colors: RB, end: 'center', tileMode: 'mirror' }], `background-image: repeating-linear-gradient(90deg, #ff0000 0%, #0000ff 50%, #ff0000 100%); ${ORIGIN}`],
    ['radialGradient', [{ colors: RB, radius: 1 }], `background-image: radial-gradient(circle closest-side, #ff0000 0%, #0000ff 200%); ${ORIGIN}`],
    ['sweepGradient', [{ colors: RB, endAngle: Math.PI }], `background-image: conic-gradient(from 90deg at 50% 50%, #ff0000 0deg, #0000ff 180deg); ${ORIGIN}`],
    ['gradient', [mix.LinearGradient({ colors: RB, begin: 'topLeft', end: 'bottomRight' })], `background-image: linear-gradient(to bottom right, #ff0000 0%, #0000ff 100%); ${ORIGIN}`],
    ['backgroundImage', ['a.png'], picture('cover', '50% 50%', 'no-repeat')],
    ['backgroundImageUrl', ['a.png', { fit: 'fitWidth', repeat: 'repeatY' }], picture('100% auto', '50% 50%', 'repeat-y')],
    ['backgroundImageAsset', ['a.png', { alignment: 'topRight' }], picture('cover', '100% 0%', 'no-repeat')],
    ['image', [mix.DecorationImage({ image: 'a.png', fit: 'contain' })], picture('contain', '50% 50%', 'no-repeat')],
    ['decoration', [{ color: 'red', borderRadius: 4, boxShadow: [], backgroundBlendMode: 'colorBurn' }], 'background-color: #ff0000; border-radius: 4px; box-shadow: none; background-blend-mode: color-burn'],
    ...[
      ['foregroundDecoration', [{ color: 'red', border: { top: { width: 2 } } }], 'background-color: #ff0000; border-top: 2px solid #000000'],
      ['foregroundLinearGradient', [{ colors: RB }], `background-image: linear-gradient(90deg, #ff0000 0%, #0000ff 100%); ${ORIGIN}`],
      ['foregroundRadialGradient', [{ colors: RB }], `background-image: radial-gradient(circle closest-side, #ff0000 0%, #0000ff 100%); ${ORIGIN}`],
      ['foregroundSweepGradient', [{ colors: RB }], `background-image: conic-gradient(from 90deg at 50% 50%, #ff0000 0deg, #0000ff 360deg); ${ORIGIN}`],
    ].map(([name, args, css]) => [name, args, `content: ""; position: absolute; pointer-events: none; inset: 0; border-radius: inherit; ${css}`, '::after']),
    ['shape', [ShapeBorder.stadium()], 'border-radius: 99999px'],
    ['shapeCircle', [], 'border-radius: 50%'],
    ['shapeStadium', [{ side: { width: 2 } }], 'border-radius: 99999px; border-width: 2px; border-style: solid; border-color: #000000'],
    ['shapeRoundedRectangle', [{ borderRadius: 4 }], 'border-radius: 4px'],
    ['shapeBeveledRectangle', [{ borderRadius: 4 }], 'border-radius: 4px; corner-shape: bevel'],
    ['shapeContinuousRectangle', [{ borderRadius: 4 }], 'border-radius: 4px; corner-shape: superellipse(2.5)'],
    ['shapeSuperellipse', [{ borderRadius: 4 }], 'border-radius: 4px; corner-shape: superellipse(1.4)'],
    ['shapeStar', [{ points: 2, innerRadiusRatio: 0.5 }], 'clip-path: polygon(50% 0%, 75% 50%, 50% 100%, 25% 50%)'],
    ['clipBehavior', ['antiAlias'], 'overflow: clip'],
    ['translate', [1, '50%', 3], 'translate: 1px 50% 3px'],
    ['rotate', [0.5, { alignment: 'topLeft' }], 'rotate: 0.5rad; transform-origin: 0% 0%'],
    ['scale', [1.5], 'scale: 1.5'],
    ['skew', [0.5, 0.25], 'transform: matrix(1, 0.25, 0.5, 1, 0, 0)'],
    ['transform', [Matrix4.translationValues(1, 2, 3)], 'transform: matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1)'],
    ['transform', [Matrix4.rotationZ(Math.PI / 2)], 'transform: matrix3d(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)'],
    ['transformAlignment', ['bottomRight'], 'transform-origin: 100% 100%'],
    ['textStyle', [$text.fontSize(12)], 'font-size: 12px'],
    ['wrap', [$with.opacity(0.5)], 'opacity: 0.5'],
    ['modifier', [$with.opacity(0.5)], 'opacity: 0.5'],
  ],
  $text: [
    ['style', [mix.TextStyle({ fontSize: 22, fontWeight: mix.FontWeight.bold })], 'font-size: 22px; font-weight: 700'],
    ['color', ['red'], 'color: #ff0000'],
    ['colorToken', [mix.ColorToken('c')], 'color: var(--mix-color-c)'],
    ['backgroundColor', ['red'], 'background-color: #ff0000'],
    ['fontFamily', ['Open Sans, sans-serif'], 'font-family: "Open Sans", sans-serif'],
    ['fontFamilyFallback', [['Arial', 'serif']], 'font-family: "Arial", serif'],
    ['fontSize', ['1.5rem'], 'font-size: 1.5rem'],
    ['fontWeight', ['w300'], 'font-weight: 300'],
    ['fontStyle', ['italic'], 'font-style: italic'],
    ['fontFeatures', [[mix.FontFeature('tnum'), mix.FontFeature('liga', 0)]], 'font-feature-settings: "tnum" 1, "liga" 0'],
    ['fontVariations', [{ wdth: 80 }], 'font-variation-settings: "wdth" 80'],
    ['height', [1.5], 'line-height: 1.5'],
    ['letterSpacing', [-0.5], 'letter-spacing: -0.5px'],
    ['wordSpacing', [2], 'word-spacing: 2px'],
    ['decoration', [['underline', 'lineThrough']], 'text-decoration-line: underline line-through'],
    ['decorationColor', ['red'], 'text-decoration-color: #ff0000'],
    ['decorationStyle', ['wavy'], 'text-decoration-style: wavy'],
    ['decorationThickness', [2], 'text-decoration-thickness: 2px'],
    ['shadow', [{ blurRadius: 2 }], 'text-shadow: 0px 0px 2px #000000'],
    ['shadows', [[]], 'text-shadow: none'],
    ['textAlign', ['end'], 'text-align: end'],
    ['textDirection', ['rtl'], 'direction: rtl; unicode-bidi: isolate'],
    ['maxLines', [2], 'display: -webkit-box; overflow: hidden; -webkit-line-clamp: 2; -webkit-box-orient: vertical'],
    ['overflow', ['ellipsis'], 'display: block; white-space: nowrap; overflow: hidden; text-overflow: ellipsis'],
    ['softWrap', [false], 'white-space: nowrap'],
    ['selectionColor', ['red'], 'background-color: #ff0000', '::selection'],
    ...['uppercase', 'lowercase', 'capitalize'].map((name) => [name, [], `text-transform: ${name}`]),
  ],
  $icon: [
    ['color', ['red'], 'color: #ff0000'],
    ['size', [32], 'font-size: 32px'],
    ['opacity', [0.5], 'opacity: 0.5'],
    ...Object.entries({ fill: 1, weight: 300, grade: -25, opticalSize: 48 }).map(([name, value]) => [name, [value], `--mix_icon-${name}: ${value}`]),
    ['shadow', [{ blurRadius: 2 }], 'text-shadow: 0px 0px 2px #000000'],
    ['shadows', [[]], 'text-shadow: none'],
    ['blendMode', ['modulate'], 'mix-blend-mode: multiply'],
    ['textDirection', ['rtl'], 'direction: rtl; unicode-bidi: isolate'],
  ],
  $image: [
    ['width', [Infinity], 'width: 100%'],
    ['height', [40], 'height: 40px'],
    ['fit', ['cover'], 'object-fit: cover'],
    ['alignment', [mix.Alignment(-0.5, 1)], 'object-position: 25% 100%'],
    ['image', ['a.png'], 'content: url("a.png")'],
    ['filterQuality', ['none'], 'image-rendering: pixelated'],
  ],
  $with: [
    ['opacity', [0.5], 'opacity: 0.5'],
    ['blur', [3], 'filter: blur(3px)'],
    ['visibility', [false], 'display: none'],
    ['mouseCursor', ['click'], 'cursor: pointer'],
    ['cursor', ['grab'], 'cursor: grab'],
    ['rotatedBox', [3], 'transform: rotate(270deg)'],
    ['scale', [1.2], 'scale: 1.2'],
    ['scale', [2, 1, { alignment: 'topLeft' }], 'scale: 2 1; transform-origin: 0% 0%'],
    ['scale', [{ x: 2 }], 'scale: 2 1'],
    ['rotate', [{ radians: 1 }], 'rotate: 1rad'],
    ['translate', [{ x: 1, y: 2 }], 'translate: 1px 2px'],
    ['translate', [3], 'translate: 3px 3px'],
    ['skew', [{ skewX: 0.5, skewY: 0 }], 'transform: skew(0.5rad, 0rad)'],
    ['transform', ['perspective(400px) rotateY(20deg)'], 'transform: perspective(400px) rotateY(20deg)'],
    ['clipOval', [], 'clip-path: ellipse(50% 50%)'],
    ['clipRect', [], 'clip-path: inset(0)'],
    ['clipRect', [{ clipBehavior: 'none' }], 'clip-path: none'],
    ['clipRect', [{ clipBehavior: Prop.value('none') }], 'clip-path: none'],
    ['clipRRect', [{ borderRadius: { top: 4 } }], 'clip-path: inset(0 round 4px 4px 0 0)'],
    ['clipTriangle', [], 'clip-path: polygon(50% 0, 100% 100%, 0 100%)'],
    ['clipPath', [{ clipper: 'circle(40%)' }], 'clip-path: circle(40%)'],
    ['defaultText', [$text.fontSize(12)], 'font-size: 12px'],
    ['defaultTextStyler', [$text.fontSize(12)], 'font-size: 12px'],
    ['defaultTextStyle', [{ style: { color: 'red' }, textAlign: 'center' }], 'color: #ff0000; text-align: center'],
    ['defaultIcon', [$icon.size(16)], '--mix_icon-size: 16px'],
    ['iconTheme', [{ color: 'red' }], '--mix_icon-color: #ff0000'],
  ],
};

describe.each(Object.keys(ROWS))('%s', (name) => {
  test.each(ROWS[name])('%s(%j)', (method, args, expected, target = '') => {
    const before = asText(declarationsOf(mix[name], target));
    const added = asText(declarationsOf(mix[name][method](...args), target)).filter(
      (text) => !before.includes(text),
    );
    expect(added.sort()).toEqual(expected.split('; ').sort());
  });
});

describe('fields that work together', () => {
  test('a size in px gives a diagonal gradient the angle that Flutter draws', () => {
    const styler = $box
      .size(200, 100)
      .linearGradient({ colors: RB, begin: 'topLeft', end: 'bottomRight' });
    expect(declarationsOf(styler)['background-image']).toBe(
      'linear-gradient(116.565deg, #ff0000 0%, #0000ff 100%)',
    );
  });

  test('a gradient merges by field, and its colours are replaced whole', () => {
    const styler = $box
      .linearGradient({ colors: ['red', 'lime', 'blue'], end: 'center' })
      .linearGradient({ colors: RB });
    expect(styler.resolve().gradient).toEqual({
      kind: 'linear',
      colors: ['#ff0000', '#0000ff'],
      end: { x: 0, y: 0 },
    });
  });

  test('an image lies over a gradient', () => {
    const { 'background-image': layers } = declarationsOf(
      $box.backgroundImage('a.png').linearGradient({ colors: RB }),
    );
    expect(layers).toMatch(/^url\("a.png"\), linear-gradient/);
  });

  test('an elevation replaces a longer list of shadows', () => {
    expect(
      $box
        .shadows([{}, {}, {}, { blurStyle: 'inner' }])
        .elevation(1)
        .resolve().shadows,
    ).toHaveLength(3);
  });

  test('resets take back what is beneath, and nothing after', () => {
    expect(cssOf($box.scale(2).skew(1, 0).rotate(1).transformReset().translate(1, 1))).toBe(
      '.a { translate: 1px 1px; }',
    );
    expect(cssOf($with.opacity(0.5).blur(1).scale(2).reset().blur(2))).toBe(
      '.a { filter: blur(2px); }',
    );
  });
});

test.each([
  [() => $box.linearGradient({ colors: ['red'] }), /two or more colours/],
  [() => $box.linearGradient({ colors: RB, stops: [0] }), /one stop for each of the 2 colours/],
  [() => $box.linearGradient({ colors: RB, stops: [1, 0] }), /rising numbers/],
  [() => $box.linearGradient({ colors: RB, radius: 1 }), /unknown option 'radius'/],
  [() => $box.radialGradient({ colors: RB, focal: 'center' }), /no focal point/],
  [() => $box.elevation(5), /one of 0, 1, 2, 3, 4, 6/],
  [() => $box.backgroundImage(undefined), /address of an image/],
  [() => $box.translate(1), /^translate: /],
  [() => $box.transform([1, 2]), /16 numbers/],
  [() => $box.shapeStar({ points: 1 }), /whole number from 2 to 100/],
  [() => $text.maxLines(0), /whole number of 1 or more/],
  [() => $with.opacity(2), /from 0 to 1/],
  [() => $with.scale(), /^scale: expected x and y/],
  [() => $with.defaultIcon($icon.blendMode('screen')), /icons cannot inherit 'blendMode'/],
  [() => $image.fit('fitWidth'), /one of 'fill', 'contain'/],
])('refuses %s', (use, message) => expect(use).toThrow(message));

test("the manual's list of what is left out of Mix names nothing that exists", () => {
  const manual = readFileSync(new URL('../../../docs/coming-from-mix.md', import.meta.url), 'utf8');
  const [section] = manual.split('## Left out')[1].split('\n## ');
  const cells = section.match(/^\| `.*?\|/gm);
  expect(cells.length).toBeGreaterThan(0);
  const present = cells.flatMap((cell) => {
    const stylers = cell.includes('of an image') ? [$image] : [$box, $text, $icon, $image];
    return cell.match(/(?<=`)\w+(?=`)/g).filter((name) => stylers.some((each) => name in each));
  });
  expect(present).toEqual([]);
});
