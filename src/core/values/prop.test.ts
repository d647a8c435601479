import { describe, expect, test } from 'vitest';
import { BoxStyler, Color, Colors, ColorToken, Prop, SpaceToken } from '../api/index.ts';

describe('number directives', () => {
  test.each([
    ['multiply', 4, [-1.5], -6],
    ['scale', 10, [0.5], 5],
    ['add', 10, [-5], 5],
    ['subtract', 3, [5], -2],
    ['divide', 10, [-2], -5],
    ['clamp', 5, [10, 20], 10],
    ['clamp', 25, [10, 20], 20],
    ['abs', -10, [], 10],
    ['round', 15.5, [], 16],
    ['round', -15.5, [], -16],
    ['floor', -15.3, [], -16],
    ['ceil', -15.7, [], -15],
  ])('%s on %d with %j is %d', (name, input, args, expected) => {
    const value = Prop.value(input)[name](...args);
    expect(BoxStyler().marginTop(value).resolve().margin.top).toBe(expected);
  });

  test('on a token they become CSS maths', () => {
    expect(`${SpaceToken('s')().multiply(2).add(4)}`).toBe(
      'calc(calc(var(--mix-space-s) * 2) + 4px)',
    );
  });

  test('only the result has to be in range', () => {
    expect(BoxStyler().paddingTop(Prop.value(-4).abs()).resolve().padding.top).toBe(4);
    expect(() => BoxStyler().paddingTop(Prop.value(4).subtract(5))).toThrow(/0 or more/);
  });

  test.each([
    [(p) => p.divide(0), /divide: expected a number other than 0/],
    [(p) => p.multiply(NaN), /multiply: expected a finite number, but got NaN/],
    [(p) => p.clamp(5, 1), /clamp: expected a finite number of 5 or more/],
    [(p) => p.darken(101), /darken: expected a finite number from 0 to 100/],
  ])('bad arguments are refused (%#)', (use, message) => {
    expect(() => use(Prop.value(1))).toThrow(message);
  });

  test('a directive of the wrong kind is refused', () => {
    expect(() => BoxStyler().width(SpaceToken('s')().darken(5))).toThrow(
      /width: expected a length/,
    );
    expect(() => BoxStyler().color(ColorToken('c')().add(5))).toThrow(/color: expected a colour/);
  });

  test.each([(p) => p * 2, (p) => p + 2, (p) => -p])('operators are refused (%#)', (use) => {
    expect(() => use(SpaceToken('s')())).toThrow(/SpaceToken\('s'\)\(\) has no value until/);
  });
});

describe('colour directives', () => {
  const inputs = [
    ['#808080', 20],
    ['#808040', 20],
    ['#ff8080', 30],
    ['#9f9f8f', 30],
  ];
  const bytes = (hex) => hex.match(/\w\w/g).map((byte) => parseInt(byte, 16));

  test.each([
    ['lighten', 'B3B3B3 B7B76F FFFFFF E6E6E1'],
    ['darken', '4D4D4D 3C3C1E E60000 505045'],
    ['saturate', '996767 93932D FF8080 BEBE70'],
    ['desaturate', '808080 6D6D53 EC9393 979797'],
    ['brighten', 'ACA5A5 B5B55D FFFAFA DADACE'],
    ['tint', '999999 999966 FFA6A6 BCBCB1'],
    ['shade', '666666 666633 B35A5A 6F6F64'],
  ])('%s is within 1/255 of Mix', (name, expected) => {
    const actual = inputs.flatMap(([color, amount]) => bytes(`${Color(color)[name](amount)}`));
    const errors = bytes(expected).map((byte, index) => Math.abs(byte - actual[index]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(1);
  });

  test('channel setters replace', () => {
    expect(`${Color('#ff000020').withOpacity(0.5)}`).toBe('#ff000080');
    expect(`${Color('#112233').withAlpha(128)}`).toBe('#11223380');
    expect(`${Color('#80a0c0').withRed(10).withGreen(20).withBlue(30)}`).toBe('#0a141e');
    expect(`${Color('#336699').withValues({ alpha: 0.25, red: 0.5 })}`).toBe('#80669940');
  });

  test('a colour that only the browser knows becomes a relative colour', () => {
    expect(`${Color('currentColor').withOpacity(0.5)}`).toBe('rgb(from currentColor r g b / 0.5)');
  });
});

describe('Color', () => {
  test.each([
    [Color(0xff0093b9), '#0093b9'],
    [Color(0x800093b9), '#0093b980'],
    [Color('RebeccaPurple'), '#663399'],
    [Color('hsl(120 100% 25%)'), '#008000'],
    [Color('transparent'), '#00000000'],
    [Color('oklch(0.7 0.3 140)'), 'oklch(0.7 0.3 140)'],
    [Color.fromARGB(255, 1, 2, 3), '#010203'],
    [Color.fromRGBO(1, 2, 3, 0.2), '#01020333'],
    [Colors.blue, '#2196f3'],
    [Colors.blue.shade700, '#1976d2'],
    [Colors.blue[200], '#90caf9'],
    [Colors.redAccent, '#ff5252'],
    [Colors.black54, '#0000008a'],
  ])('%s is %s', (color, css) => expect(`${color}`).toBe(css));

  test.each([
    '#12345',
    'fff',
    'rde',
    'rgb(1, 2)',
    'constructor',
    '',
    -1,
    1.5,
    2 ** 32,
    NaN,
    undefined,
  ])('%j is refused', (value) => expect(() => Color(value)).toThrow(/^Color: expected/));
});
