import { $box, $flex, $on, $text, $with, Style } from 'mixcss';
import { Box, FlexBox } from 'mixcss/react';
import { tokens } from 'mixcss/themes';
import { wash } from '../../site/look.css.ts';

const { colors, radii, textStyles } = tokens;

const layout = Style(
  $box.width('100%'),
  $flex.spacing(12),
  $on.mobile($flex.column().crossAxisAlignment('stretch')),
);

const tile = Style(
  $box
    .height(96)
    .alignment('center')
    .color(wash(0.08))
    .borderRounded(radii.medium()),
  $text.style(textStyles.button.mix()),
  $on.mobile($box.height(56)),
  $on.not($on.mobile)($with.flexible({ fit: 'tight' })),
);

const lit = Style(
  $box.color(colors.primary()),
  $text.color(colors.onPrimary()),
);

export function Viewport() {
  return (
    <FlexBox style={layout}>
      <Box style={tile.onMobile(lit)}>Mobile</Box>
      <Box style={tile.onTablet(lit)}>Tablet</Box>
      <Box style={tile.onDesktop(lit)}>Desktop</Box>
    </FlexBox>
  );
}
