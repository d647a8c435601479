import { converter, parse, type Color } from 'culori/fn';
import { isRecord } from '../../core/values/arguments.ts';
import { channelsOf, formatColor } from '../../core/values/color.ts';
import { cssNumber } from '../../core/values/css-text.ts';
import { extensionOf, type Definition, type Json } from '../read/token-set.ts';
import { convertColor, fraction, withOpacity } from './colors.ts';
import { expected, type AliasLookup } from './lookup.ts';
import { cssCall, joinCss, Reference, Template, type Scalar } from './module-value.ts';

/*
 * The sums are those of Tokens Studio's own transforms. A literal colour is worked out here, and an
 * alias becomes a relative colour wherever CSS can do the same sum.
 */

interface Space {
  readonly mode: 'rgb' | 'p3' | 'hsl' | 'lch';
  readonly channels: readonly string[];
  /** Where `lighten` takes each channel that it changes, in CSS's units. `darken` goes to 0. */
  readonly lightest: Readonly<Record<string, number>>;
  readonly css: (inside: string, from: Scalar[]) => Scalar;
}

const rgbSpace = (mode: 'rgb' | 'p3', name: string): Space => ({
  mode,
  channels: ['r', 'g', 'b'],
  lightest: { r: 1, g: 1, b: 1 },
  css: (inside, from) => joinCss(['color(', ...from, `${name} ${inside})`]),
});

const SPACES: Readonly<Record<string, Space>> = {
  srgb: rgbSpace('rgb', 'srgb'),
  p3: rgbSpace('p3', 'display-p3'),
  hsl: {
    mode: 'hsl',
    channels: ['h', 's', 'l'],
    lightest: { l: 100 },
    css: (inside, from) => joinCss(['hsl(', ...from, `${inside})`]),
  },
  lch: {
    mode: 'lch',
    channels: ['l', 'c', 'h'],
    lightest: { l: 100, c: 0 },
    css: (inside, from) => joinCss(['lch(', ...from, `${inside})`]),
  },
};

/** A colour's channels in CSS's units, and then its alpha. A grey has no hue. */
type Coordinates = (number | undefined)[];

const unitOf = ({ mode }: Space, channel: string): number =>
  mode === 'hsl' && channel !== 'h' ? 100 : 1;

function coordinatesOf(color: Scalar, space: Space): Coordinates | undefined {
  if (typeof color !== 'string' || !channelsOf(color)) return undefined;
  const found = converter(space.mode)(parse(color.toLowerCase())) as unknown as Partial<
    Record<string, number>
  >;
  const channels = space.channels.map((name) =>
    name === 'h' ? found.h : (found[name] ?? 0) * unitOf(space, name),
  );
  return [...channels, found.alpha ?? 1];
}

function colorAt(coordinates: Coordinates, space: Space): Scalar {
  const [channels, alpha = 1] = [coordinates.slice(0, 3).map((each) => each ?? 0), coordinates[3]];
  if (space.mode === 'p3' || space.mode === 'lch')
    return space.css(
      channels.map(cssNumber).join(' ') + (alpha < 1 ? ` / ${cssNumber(alpha)}` : ''),
      [],
    );
  const members = space.channels.map((name, index) => [
    name,
    channels[index]! / unitOf(space, name),
  ]);
  const { r, g, b } = converter('rgb')({
    mode: space.mode,
    ...Object.fromEntries(members),
  } as Color);
  return formatColor([r, g, b, alpha]);
}

/** The Tokens Studio modifier of a token. */
export function modifierOf({ node }: Definition): Json | undefined {
  const studio = extensionOf(node, 'studio.tokens');
  return isRecord(studio) && isRecord(studio.modify) ? studio.modify : undefined;
}

/** Applies what stands beside a colour's value: an `alpha`, or a Tokens Studio modifier. */
export function adjustColor(
  color: Scalar,
  token: Definition,
  lookup: AliasLookup,
  wantsLiteral = false,
): Scalar {
  const { alpha } = token.node;
  if (alpha != null) return withOpacity(color, fraction(alpha, lookup));
  const modifier = modifierOf(token);
  if (!modifier) return color;
  const { type, value } = modifier;
  const amount = fraction(value, lookup, { clamps: true });
  if (type === 'alpha') return withOpacity(color, amount);
  const name = String(modifier.space ?? 'srgb').toLowerCase();
  if (!Object.hasOwn(SPACES, name))
    throw expected('the space srgb, p3, hsl or lch', modifier.space);
  if (type === 'mix') {
    const other = convertColor(modifier.color, lookup);
    return mixed(color, wantsLiteral ? literalColor(other, lookup) : other, amount, name, lookup);
  }
  if (type !== 'lighten' && type !== 'darken')
    throw expected('the modifier lighten, darken, mix or alpha', type);

  const space = SPACES[name]!;
  const goals = space.channels.map(
    (channel) => space.lightest[channel] && (type === 'lighten' ? space.lightest[channel] : 0),
  );
  const known = coordinatesOf(color, space);
  if (known)
    return colorAt(
      known.map((each, index) => between(each, goals[index], amount)),
      space,
    );
  const sums = space.channels.map((channel, index) =>
    goals[index] === undefined
      ? channel
      : `calc(${channel} * ${cssNumber(1 - amount)} + ${cssNumber(goals[index] * amount)})`,
  );
  return space.css(sums.join(' '), ['from ', color, ' ']);
}

function between(a: number | undefined, b: number | undefined, amount: number): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : a + (b - a) * amount;
}

/** `color-mix()` weighs each colour by its alpha, which Tokens Studio does not, and few take P3. */
function mixed(a: Scalar, b: Scalar, amount: number, name: string, lookup: AliasLookup): Scalar {
  const space = SPACES[name]!;
  const [from, to] = [a, b].map((color) => coordinatesOf(literalColor(color, lookup), space));
  const inCss = cssCall(
    'color-mix',
    `in ${name === 'p3' ? 'display-p3' : name}`,
    a,
    joinCss([b, ` ${cssNumber(amount * 100)}%`]),
  );
  if (!from || !to) return inCss;
  if (typeof inCss !== 'string' && name !== 'p3' && from[3] === to[3]) return inCss;
  const hue = space.channels.indexOf('h');
  // The hue goes the shorter way round.
  if (from[hue] !== undefined && to[hue] !== undefined && Math.abs(to[hue] - from[hue]) > 180)
    to[hue] += to[hue] > from[hue] ? -360 : 360;
  return colorAt(
    from.map((each, index) => between(each, to[index], amount)),
    space,
  );
}

/** The colour that a value has under the lookup's choice, with no reference in it if that can be. */
function literalColor(color: Scalar, lookup: AliasLookup): Scalar {
  if (color instanceof Template)
    return joinCss(color.parts.map((part) => literalColor(part, lookup)));
  if (!(color instanceof Reference)) return color;
  const target = lookup.color(color.id, (token) =>
    adjustColor(literalColor(convertColor(token.value, lookup), lookup), token, lookup, true),
  );
  const opacity = /withOpacity\(([^()]+)\)$/.exec(color.directives)?.[1];
  return opacity === undefined ? target : withOpacity(target, Number(opacity));
}
