import { $box, $with, FlexBoxStyler } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, radii, spaces } = tokens;

/** The centred strip that every part of a page lines up with. */
export const strip = FlexBoxStyler()
  .width('100%')
  .maxWidth(600)
  .paddingX(spaces.large())
  .wrap($with.align('topCenter'));

/** What buttons have in common: a centred label, the theme's corners and a focus ring. */
export const control = FlexBoxStyler()
  .row()
  .mainAxisAlignment('center')
  .crossAxisAlignment('center')
  .spacing(8)
  .paddingX(spaces.medium())
  .borderAll({ style: 'none' })
  .borderRounded(radii.large())
  .css({ cursor: 'pointer', outlineColor: colors.onSurface(), outlineOffset: '2px' })
  .onFocused($box.css({ outlineStyle: 'solid', outlineWidth: '2px' }));
