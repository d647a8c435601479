import { $text, FlexBoxStyler, MixScope } from 'mixcss';
import { ColumnBox, Scope, StyledText } from 'mixcss/react';
import { tokens } from 'mixcss/themes';

const { colors, radii, spaces, textStyles } = tokens;

// A nested scope. It changes the primary colour, and inherits the rest.
const warm = MixScope({
  colors: { primary: '#ad300a' },
  dark: { colors: { primary: '#ffd54f' } },
});

export function Quote({
  source,
  children,
}: {
  source: string;
  children: string;
}) {
  const box = FlexBoxStyler()
    .crossAxisAlignment('start')
    .spacing(8)
    .paddingAll(spaces.medium())
    .color(colors.primary().withOpacity(0.12))
    .borderRounded(radii.medium());
  const words = $text.style(textStyles.callout.mix()).height(1.5);
  const caption = $text
    .style(textStyles.button.mix())
    .color(colors.primary());

  return (
    <Scope theme={warm}>
      <ColumnBox as="figure" style={box}>
        <StyledText as="blockquote" style={words} text={children} />
        <StyledText as="figcaption" style={caption} text={source} />
      </ColumnBox>
    </Scope>
  );
}
