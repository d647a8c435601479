import { $box, $text, $with, FlexBoxStyler, Style } from 'mixcss';
import { Box, ColumnBox, RowBox, Spacer, StyledText } from 'mixcss/react';
import { tokens } from 'mixcss/themes';
import { Icon } from '../site/Icon.tsx';
import { mutedText, quietButton } from '../site/look.css.ts';
import { ThemeToggle } from '../site/ThemeToggle.tsx';
import { ProfileButton } from './ProfileButton.tsx';
import { Quote } from './Quote.tsx';

const { colors, radii, spaces, textStyles } = tokens;

const strip = FlexBoxStyler()
  .width('100%')
  .maxWidth(600)
  .paddingX(spaces.large())
  .wrap($with.align('topCenter'));

function AppBar({ isEmbedded }: { isEmbedded: boolean }) {
  const back = Style(quietButton, $box.width(36).paddingX(0));
  return (
    <RowBox as="header" style={strip.height(72).spacing(10)}>
      {!isEmbedded && (
        <Box as="a" href="./" aria-label="Playground" style={back}>
          <Icon name="back" />
        </Box>
      )}
      <StyledText
        as={isEmbedded ? 'h3' : 'h1'}
        style={$text.style(textStyles.headline2.mix())}
        text="Profile"
      />
      <Spacer />
      <ThemeToggle />
    </RowBox>
  );
}

function Picture() {
  const picture = Style(
    $box
      .height(200)
      .alignment('center')
      .color(colors.primary().withOpacity(0.12))
      .borderRounded(radii.medium()),
    $text.color(colors.primary()),
  );
  return (
    <Box style={picture} role="img" aria-label="Profile picture">
      <Icon name="person" size={88} />
    </Box>
  );
}

export function Profile({ isEmbedded = false }) {
  const screen = strip
    .crossAxisAlignment('stretch')
    .spacing(spaces.medium())
    .paddingBottom(spaces.large())
    .grow(1);
  const title = $text.style(textStyles.headline1.mix());
  const description = $text.style(textStyles.body.mix()).height(1.5);
  return (
    <>
      <AppBar isEmbedded={isEmbedded} />
      <ColumnBox as={isEmbedded ? 'div' : 'main'} style={screen}>
        <Picture />
        <ColumnBox
          style={FlexBoxStyler()
            .crossAxisAlignment('start')
            .spacing(4)
            .marginTop(8)}
        >
          <StyledText
            as={isEmbedded ? 'h4' : 'h2'}
            style={title}
            text="Ada Lovelace"
          />
          {mutedText('Mathematician · London, 1815–1852')}
        </ColumnBox>
        <StyledText as="p" style={description}>
          She published a program for the Analytical Engine in 1843, and saw
          that such a machine could work on more than numbers.
        </StyledText>
        <Quote source="Note A, 1843">
          “The Analytical Engine weaves algebraical patterns just as the
          Jacquard-loom weaves flowers and leaves.”
        </Quote>
        <Spacer />
        <ProfileButton />
      </ColumnBox>
    </>
  );
}
