// A seeded, engine-neutral design-system workload. No dependencies, no I/O.
//
//   Value    = { token: [group, name] } | { literal: string }
//   Block    = { [camelCaseProperty]: Value }
//   Style    = { name, base: Block, hover?, dark?, darkHover?, wide? }
//   Workload = { tokens: { [group]: { [name]: { light, dark? } } }, files: [{ name, styles }], routes? }
//
// With `routes`, the files are spread over that many lazy routes.
// A smaller workload is a prefix of a larger one.

export const DARK = '[data-theme="dark"]'; // what the peers look for on an ancestor
export const WIDE_PX = 768; // `wide` applies at this min-width

/** Property -> the scale its values come from. */
const PROPERTIES = {
  backgroundColor: 'color',
  color: 'color',
  paddingBlock: 'space',
  paddingInline: 'space',
  gap: 'space',
  width: 'space',
  height: 'space',
  borderRadius: 'radius',
  fontSize: 'text',
  fontWeight: 'weight',
};

const LITERALS = {
  color: ['#ffffff', '#000000', '#f5f5f4', '#1c1917', '#dc2626', '#2563eb'],
  space: ['1px', '3px', '5px', '10px', '18px', '30px', '100px', '240px'],
  radius: ['1px', '3px', '5px', '999px'],
  text: ['11px', '13px', '15px', '17px'],
  weight: ['400', '500', '600', '700'],
};
export const STYLES_PER_FILE = 10;
export const CONDITIONS = ['base', 'hover', 'dark', 'darkHover', 'wide'];
const UNIQUE_CHANCE = 0.85;
const TOKEN_CHANCE = 0.76; // weights are always literal, so about 70% overall

function mulberry32(a) {
  return () => {
    a = (a + 0x6d2b79f5) | 0;
    let t = Math.imul(a ^ (a >>> 15), 1 | a);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

const hexColor = (random) =>
  `#${Math.floor(random() * 2 ** 24)
    .toString(16)
    .padStart(6, '0')}`;

/** A design system: most values are tokens, and the rest come from a short list. */
function designSystem(size) {
  const random = mulberry32(1);
  const int = (n) => Math.floor(random() * n);
  const pick = (list) => list[int(list.length)];
  const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
  const hex = () => hexColor(random);
  const scale = (prefix, n, make) => Object.fromEntries(times(n, (i) => [prefix + i, make(i)]));

  const tokens = {
    color: scale('c', 32, () => ({ light: hex(), dark: hex() })),
    space: scale('s', 14, (i) => ({ light: `${4 * (i + 1)}px` })),
    radius: scale('r', 6, (i) => ({ light: `${2 * (i + 1)}px` })),
    text: scale('t', 8, (i) => ({ light: `${12 + 2 * i}px` })),
  };

  const value = (group) =>
    tokens[group] && random() < TOKEN_CHANCE
      ? { token: [group, pick(Object.keys(tokens[group]))] }
      : { literal: pick(LITERALS[group]) };
  const block = (properties) =>
    Object.fromEntries(properties.map((p) => [p, value(PROPERTIES[p])]));

  function style(i) {
    const properties = Object.keys(PROPERTIES);
    // Keep 6-10 declarations; the two colours always stay.
    for (let drop = int(5); drop > 0; drop--) properties.splice(2 + int(properties.length - 2), 1);
    return {
      name: `s${i}`,
      base: block(properties),
      ...(random() < 0.6 && { hover: block(['backgroundColor']) }),
      ...(random() < 0.4 && { dark: block(['backgroundColor', 'color']) }),
      ...(random() < 0.15 && { darkHover: block(['backgroundColor']) }),
      ...(random() < 0.3 && { wide: block(['paddingInline', 'fontSize']) }),
    };
  }

  return {
    tokens,
    files: times(size / STYLES_PER_FILE, (i) => ({
      name: `f${i}`,
      styles: times(STYLES_PER_FILE, style),
    })),
  };
}

/** The same styles, with most colours and lengths replaced by literals that seldom repeat. */
function distinctValues(size) {
  const workload = designSystem(size);
  const random = mulberry32(2);
  const length = (from, span) => () => `${Math.round((from + random() * span) * 100) / 100}px`;
  const unique = {
    color: () => hexColor(random),
    space: length(1, 400),
    radius: length(1, 200),
    text: length(10, 90),
  };
  const blocks = stylesOf(workload).flatMap((style) => CONDITIONS.map((name) => style[name] ?? {}));
  for (const block of blocks) {
    for (const property of Object.keys(block)) {
      const make = unique[PROPERTIES[property]];
      if (make && random() < UNIQUE_CHANCE) block[property] = { literal: make() };
    }
  }
  return workload;
}

/** Each makes a workload of the given number of styles. */
export const WORKLOADS = {
  system: designSystem,
  routes: (size) => ({ ...designSystem(size), routes: 20 }),
  distinct: distinctValues,
};

/** Every style, in the order of the page's elements. */
export const stylesOf = ({ files }) => files.flatMap((file) => file.styles);

/** The CSS value that a Value stands for in a theme. */
export function resolve({ tokens }, value, theme = 'light') {
  if (!value.token) return value.literal;
  const token = tokens[value.token[0]][value.token[1]];
  return token[theme] ?? token.light;
}
