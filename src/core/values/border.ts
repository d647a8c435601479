import { isRecord } from './arguments.ts';
import { valueConstructor } from './constructor.ts';
import { sidesType, type Sides } from './insets.ts';
import type { Kind, Prop } from './prop.ts';
import { color, keywords, lengthType, numberType } from './scalars.ts';
import type { ColorValue, Length, Literal } from './scalars.ts';
import { accepting, struct } from './type.ts';

const STYLES = [
  'solid',
  'none',
  'dashed',
  'dotted',
  'double',
  'groove',
  'ridge',
  'inset',
  'outset',
] as const;

/** One side of a border. What is left out is 1 px, black and solid. */
export interface BorderSide {
  readonly color?: ColorValue | undefined;
  readonly width?: Length | undefined;
  readonly style?: Literal<(typeof STYLES)[number]> | undefined;
  /** Where the line lies: -1 inside the box (the default), 0 on its edge, 1 outside. */
  readonly strokeAlign?: number | undefined;
}

/** A border side, or a token of one. */
export type BorderSideValue = BorderSide | Prop<BorderSide | Kind<'borderSide'>>;

/** How the line of a border or an outline is drawn. */
export const lineStyle = keywords(STYLES);

const SIDE_MEMBERS = {
  color,
  width: lengthType({ min: 0, percent: false }),
  style: lineStyle,
  strokeAlign: numberType<number>({ min: -1, max: 1, tokens: [] }),
};

export const borderSide = accepting<BorderSideValue>()(
  struct(SIDE_MEMBERS, {
    defaults: { color: '#000000', width: 1, style: 'solid' },
    notInTokens: ['strokeAlign'],
  }),
);

/** One side of a border: `BorderSide({ color: 'red', width: 2 })`. */
export const BorderSide = valueConstructor<BorderSide, SideStatics>('BorderSide', borderSide, {
  none: Object.freeze({ width: 0, style: 'none' }),
  strokeAlignInside: -1,
  strokeAlignCenter: 0,
  strokeAlignOutside: 1,
});

interface SideStatics {
  /** No line. */
  readonly none: BorderSide;
  /** The `strokeAlign` of a line inside the box. */
  readonly strokeAlignInside: number;
  /** The `strokeAlign` of a line on the edge of the box. */
  readonly strokeAlignCenter: number;
  /** The `strokeAlign` of a line outside the box. */
  readonly strokeAlignOutside: number;
}

/** A border by side. As in Flutter, the `vertical` sides are left and right. */
export type Border = Sides<BorderSideValue>;

export const border = accepting<Border | BorderSideValue | Prop<Border>>()(
  sidesType(borderSide, {
    shorthands: { vertical: ['left', 'right'], horizontal: ['top', 'bottom'] },
    normalize: (input) =>
      isRecord(input) && !Object.keys(input).some((key) => key in SIDE_MEMBERS)
        ? input
        : { all: input },
  }),
);

/** A border by side: `Border.all({ width: 2 })`, `Border({ bottom: { color: 'red' } })`. */
export const Border = valueConstructor<Border, BorderStatics>('Border', border, {
  symmetric: (axes): Border => Border(axes),
});

interface BorderStatics {
  /** One side for left and right (`vertical`), one for top and bottom (`horizontal`). */
  symmetric(axes: Pick<Border, 'horizontal' | 'vertical'>): Border;
}
