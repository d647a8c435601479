import { $box, $text, AnimationConfig, FlexBoxStyler } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { hairline, mutedText } from '../../site/look.css.ts';

const { colors, radii, spaces, textStyles } = tokens;

export const card = FlexBoxStyler()
  .column()
  .crossAxisAlignment('stretch')
  .spacing(8)
  .width(232)
  .paddingAll(spaces.medium())
  .color(colors.surface())
  .borderAll(hairline)
  .borderRounded(radii.medium())
  .elevation(1)
  .animate(AnimationConfig.easeOut(200))
  .onDark($box.color(colors.surface().lighten(5)))
  .onHovered($box.elevation(8).translate(0, -4));

export const cardCover = $box
  .height(104)
  .marginBottom(6)
  .borderRounded(radii.medium().subtract(4))
  .linearGradient({
    colors: [colors.primary().lighten(18), colors.primary().darken(14)],
    begin: 'topStart',
    end: 'bottomEnd',
  });

export const cardTitle = $text.style(textStyles.headline2.mix());

export const cardText = mutedText.height(1.45).maxLines(3);
