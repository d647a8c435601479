import { $box, $text, Colors, Style, css } from 'mixcss';

const { indigo, pink, teal } = Colors;

// Try the brightness and direction switches.
const box = $box
  .width(260)
  .height(150)
  .paddingAll(20)
  .alignment('bottomStart')
  .borderRounded(20)
  .linearGradient({
    colors: [indigo.shade700, pink.shade600],
    begin: 'topStart',
    end: 'bottomEnd',
  })
  .elevation(8)
  .onDark(
    $box.linearGradient({
      colors: [teal.shade800, indigo.shade700],
    }),
  )
  .onHovered($box.rotate(-0.04).elevation(16));

const title = $text.fontSize(22).fontWeight(700).color('white');

export const memberCard = css(Style(box, title));
