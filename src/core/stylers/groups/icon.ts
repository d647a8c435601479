import { blendMode } from '../../values/blend-mode.ts';
import { splitCss } from '../../values/css-text.ts';
import type { Field, Reader } from '../../values/field.ts';
import type { Kind, Prop } from '../../values/prop.ts';
import { color, distance, flag, numberType } from '../../values/scalars.ts';
import { asShadows, shadows as shadowsType, type Shadow } from '../../values/shadow.ts';
import { group } from '../definition.ts';
import { field, implied, mapValues, output } from '../field.ts';
import { blur } from '../modifiers/paint.ts';

const TYPES = {
  color,
  size: distance,
  opacity: numberType({ min: 0, max: 1, initial: 1 }),
  fill: numberType({ min: 0, max: 1 }),
  weight: numberType({ min: 1, max: 1000, tokens: ['double', 'fontWeight'] }),
  grade: numberType(),
  opticalSize: numberType({ min: 1 }),
};

const variable = (name: string): string => `--mix_icon-${name}`;
const isIcon = field(flag());

implied([isIcon], {
  display: 'inline-block',
  flex: 'none',
  'line-height': '1',
  'font-style': 'normal',
  'font-variation-settings': Object.entries({
    FILL: ['fill', 0],
    wght: ['weight', 400],
    GRAD: ['grade', 0],
    opsz: ['opticalSize', 24],
  })
    .map(([axis, [name, otherwise]]) => `"${axis}" var(${variable(String(name))}, ${otherwise})`)
    .join(', '),
});

/** The nested key for defaults that beat a reset of the tag, and lose to an ancestor's `select`. */
export const UNDER_SELECT = '&&';

const SQUARE = { width: '1em', height: '1em' };

output(
  [isIcon],
  () => ({
    [UNDER_SELECT]: {
      ...SQUARE,
      'font-size': `var(${variable('size')}, 24px)`,
      color: `var(${variable('color')})`,
      opacity: `var(${variable('opacity')})`,
      'text-shadow': `var(${variable('shadows')})`,
    },
  }),
  { isDefault: true },
);

const size = field(TYPES.size, 'font-size');
implied([size], SQUARE);

// An SVG that sets its own fill, as outline icons do, keeps it.
output([isIcon], () => ({ fill: 'currentColor' }), {
  isDefault: true,
  only: ':is(svg:not([fill]))',
});
output([isIcon], () => ({ filter: `var(${variable('filter')})` }), {
  isDefault: true,
  only: ':is(svg)',
});

const iconShadows: typeof shadowsType = {
  ...shadowsType,
  fits: shadowsType,
  isTakenApart: true,
} as typeof shadowsType;
const shadows = field(iconShadows, 'text-shadow');

/** Shadows as filters, since an SVG has no text to cast one. A filter's blur is half a shadow's. */
function dropShadows(list: Field<unknown, unknown, string>, read: Reader): string {
  const filters = splitCss(read.text(list)!, /,/).map((shadow) => {
    const [x, y, radius, ink] = splitCss(shadow, / /);
    return `drop-shadow(${ink ? `${x} ${y} calc(${radius} / 2) ${ink}` : shadow})`;
  });
  return read.text(list) === 'none' ? '' : filters.join(' ');
}

output(
  [shadows],
  (read) => {
    const sigma = read.text(blur);
    return {
      filter: `${dropShadows(shadows, read)} ${sigma ? `blur(${sigma})` : ''}`.trim() || 'none',
    };
  },
  { alsoReads: [blur], only: ':is(svg)' },
);

const inheritedShadows = field(iconShadows, variable('shadows'));
output([inheritedShadows], (read) => ({
  [variable('filter')]: dropShadows(inheritedShadows, read) || 'none',
}));

/** The fields that give the icons inside an element their defaults, by the icon field's name. */
export const ICON_DEFAULTS = {
  ...mapValues<keyof typeof TYPES, (typeof TYPES)[keyof typeof TYPES], Field>(TYPES, (type, name) =>
    field<unknown, unknown, string>(type, variable(name)),
  ),
  shadows: inheritedShadows,
};

/** The look of an icon: an inline SVG, or a glyph of an icon font. */
export const icon = group({
  start: [[isIcon, true]],
  fields: {
    /** The colour. The default is that of the text. */
    color: field(TYPES.color, 'color'),
    /** The width and height. The default is 24. */
    size,
    /** From 0, unseen, to 1. */
    opacity: field(TYPES.opacity, 'opacity'),
    /** The `FILL` axis of a variable icon font, from 0 to 1. */
    fill: field(TYPES.fill, variable('fill')),
    /** The `wght` axis of a variable icon font. */
    weight: field(TYPES.weight, variable('weight')),
    /** The `GRAD` axis of a variable icon font. */
    grade: field(TYPES.grade, variable('grade')),
    /** The `opsz` axis of a variable icon font. */
    opticalSize: field(TYPES.opticalSize, variable('opticalSize')),
    /** Shadows, the first on top. They merge by index, then by field; `[]` clears them. */
    shadows,
    /** How the icon blends with what is behind it. */
    blendMode: field(blendMode, 'mix-blend-mode'),
  },
  aliases: {
    /** Merges into the first shadow, or takes a token's whole list. */
    shadow: (value: Shadow | Prop<Shadow | Kind<'shadow'>>) => ({ shadows: asShadows(value) }),
  },
});
