import { isRecord } from '../../core/values/arguments.ts';

type Members = Readonly<Record<string, unknown>>;

/** What Penpot, Tokens Studio and Figma's plugins call the members of a composite value. */
const MEMBER_NAMES = new Map([
  ['fontFamilies', 'fontFamily'],
  ['fontSizes', 'fontSize'],
  ['fontWeights', 'fontWeight'],
  ['lineHeights', 'lineHeight'],
  ['letterSpacings', 'letterSpacing'],
  ['textDecorations', 'textDecoration'],
  ['blurRadius', 'blur'],
  ['spreadRadius', 'spread'],
  ['shadowType', 'type'],
]);

const UNIT_NAMES = new Map([
  ['pixel', 'px'],
  ['pixels', 'px'],
  ['percent', '%'],
  ['none', ''],
  ['unitless', ''],
  ['degree', 'deg'],
  ['degrees', 'deg'],
  ['seconds', 's'],
  ['milliseconds', 'ms'],
]);

/** A unit as CSS spells it. */
export function standardUnit(unit: string): string {
  const name = unit.trim().toLowerCase();
  return UNIT_NAMES.get(name) ?? name;
}

const px = (length: unknown): string =>
  typeof length === 'number' ? `${length}px` : String(length);

/** A value that is written in one tool's own way: how to tell, and the same value in DTCG's. */
const SHAPES: readonly (readonly [(value: Members) => boolean, (value: Members) => unknown])[] = [
  [({ unit }) => unit === 'AUTO', () => 'auto'],
  [
    ({ unit }) => typeof unit === 'string',
    (value) => ({ ...value, unit: standardUnit(value.unit as string) }),
  ],
  [({ effects }) => Array.isArray(effects), ({ effects }) => standardValue(effects)],
  [
    (value) => 'color' in value && ('offsetX' in value || isRecord(value.offset)),
    ({ radius, offset, ...shadow }) => ({
      ...(radius !== undefined && { blur: radius }),
      ...(isRecord(offset) && { offsetX: offset.x, offsetY: offset.y }),
      ...shadow,
    }),
  ],
  [
    (value) => 'lineHeightUnit' in value || 'letterSpacingUnit' in value,
    ({ lineHeightUnit, letterSpacingUnit, ...style }) => ({
      ...style,
      lineHeight: withUnit(style.lineHeight, lineHeightUnit),
      letterSpacing: withUnit(style.letterSpacing, letterSpacingUnit),
    }),
  ],
  [
    (value) => ['top', 'right', 'bottom', 'left'].every((side) => side in value),
    ({ top, right, bottom, left }) => [top, right, bottom, left].map(px).join(' '),
  ],
  [
    (value) => 'topLeft' in value && 'bottomRight' in value && !value.smoothing,
    ({ topLeft, topRight, bottomRight, bottomLeft }) => {
      const corners = [topLeft, topRight, bottomRight, bottomLeft].map(px);
      return new Set(corners).size === 1 ? corners[0] : corners.join(' ');
    },
  ],
  [
    (value) => 'weight' in value && Array.isArray(value.dashPattern),
    ({ weight, color, dashPattern }) => ({
      width: weight,
      color,
      style: (dashPattern as unknown[]).some(Boolean) ? { dashArray: dashPattern } : 'solid',
    }),
  ],
  [
    ({ easingFunction }) => isRecord(easingFunction) && 'x1' in easingFunction,
    ({ duration, easingFunction }) => ({
      duration: `${String(duration)}s`,
      timingFunction: ['x1', 'y1', 'x2', 'y2'].map((key) => (easingFunction as Members)[key]),
    }),
  ],
];

function withUnit(value: unknown, unit: unknown): unknown {
  return typeof unit === 'string' && (typeof value === 'number' || unit === 'AUTO')
    ? standardValue({ value, unit })
    : value;
}

/** A value with the members and units that DTCG has for it. */
export function standardValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(standardValue);
  if (!isRecord(value)) return value;
  const members = Object.fromEntries(
    Object.entries(value).map(([key, item]) => [MEMBER_NAMES.get(key) ?? key, standardValue(item)]),
  );
  return SHAPES.find(([fits]) => fits(members))?.[1](members) ?? members;
}

/** Adobe's Spectrum gives a token that varies no value, but `sets` with one for each mode. */
export function withSetsAsModes(node: unknown): unknown {
  if (!isRecord(node) || !isRecord(node.sets) || !('$schema' in node)) return node;
  const { sets, ...rest } = node;
  const [first] = Object.values(sets);
  return isRecord(first) && 'value' in first ? { ...rest, value: first.value, $modes: sets } : node;
}
