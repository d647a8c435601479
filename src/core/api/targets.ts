import { MixError, show } from '../errors.ts';
import { FlexStyler } from '../stylers/builtin/flex.ts';
import { $grid } from '../stylers/builtin/grid.ts';
import { $icon } from '../stylers/builtin/icon.ts';
import { $image } from '../stylers/builtin/image.ts';
import { $stack } from '../stylers/builtin/stack.ts';
import { WrapStyler } from '../stylers/builtin/wrap.ts';
import { $with } from '../stylers/builtin/modifiers.ts';
import { dataOf, EMPTY, merge, type StyleData } from '../stylers/data.ts';
import { direction } from '../stylers/groups/sizing.ts';
import type { AnyStyler } from '../stylers/types.ts';
import type { Family } from '../../runtime/widget.ts';

/** A built-in widget, as the compiler sees it. */
export interface BuiltInWidget {
  readonly family: Family;
  /** What it looks like with no style. */
  readonly ground?: AnyStyler;
}

/** The built-in widgets, by the name that `widgetBuilder` takes. */
export const BUILDERS = {
  box: { family: 'box' },
  flexBox: { family: 'flex', ground: FlexStyler() },
  rowBox: { family: 'flex', ground: FlexStyler.row() },
  columnBox: { family: 'flex', ground: FlexStyler.column() },
  stackBox: { family: 'stack', ground: $stack },
  gridBox: { family: 'box', ground: $grid },
  wrapBox: { family: 'box', ground: WrapStyler() },
  text: { family: 'text' },
  icon: { family: 'icon', ground: $icon },
  image: { family: 'image', ground: $image },
} as const satisfies Record<string, BuiltInWidget>;

/** The plain widgets that have a `style` prop, by the name that `mixcss/react` exports. */
export const WIDGETS = {
  Box: BUILDERS.box,
  FlexBox: BUILDERS.flexBox,
  RowBox: BUILDERS.rowBox,
  ColumnBox: BUILDERS.columnBox,
  StackBox: BUILDERS.stackBox,
  GridBox: BUILDERS.gridBox,
  WrapBox: BUILDERS.wrapBox,
  StyledText: BUILDERS.text,
  StyledIcon: BUILDERS.icon,
  StyledImage: BUILDERS.image,
  Spacer: { family: 'box', ground: $with.flexible({ fit: 'tight' }) },
  PressableBox: BUILDERS.box,
  Scope: BUILDERS.box,
} as const satisfies Record<string, BuiltInWidget>;

function axisOf({ base }: StyleData): unknown {
  const source = base.findLast(({ field, part }) => field === direction && !part)?.value?.source;
  return source?.from === 'literal' ? source.value : undefined;
}

/** `data` over what `target` looks like with no style. */
export function grounded(method: string, data: StyleData, { ground }: BuiltInWidget): StyleData {
  const beneath = ground ? dataOf(method, ground) : EMPTY;
  const [fixed, asked] = [axisOf(beneath), axisOf(data)];
  if (fixed && asked && fixed !== asked) {
    throw new MixError(
      `${method}: its direction is ${show(fixed)}, but the styler's is ${show(asked)}. ` +
        `Leave the direction out of the styler, or use a FlexBox.`,
    );
  }
  return merge(beneath, data);
}
