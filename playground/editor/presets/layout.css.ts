import { $flex, FlexBoxStyler, css } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, radii, spaces } = tokens;

// Try the width and direction switches.
export const toolbar = css(
  FlexBoxStyler()
    .row()
    .width('100%')
    .spacing(spaces.medium())
    .paddingAll(spaces.medium())
    .color(colors.primary().withOpacity(0.12))
    .borderStart({ color: colors.primary(), width: 4 })
    .borderRounded(radii.medium())
    .onBreakpoint(
      { maxWidth: 480 },
      $flex.column().crossAxisAlignment('stretch').spacing(8),
    )
    .onTablet($flex.mainAxisAlignment('center'))
    .onDesktop($flex.mainAxisAlignment('spaceBetween')),
);
