import { BoxStyler, TextStyler } from 'mixcss';
import { PressableBox } from 'mixcss/react';
import { tokens } from 'mixcss/themes';
import { useState } from 'react';
import { focusable } from '../site/look.css.ts';

const { colors, radii, textStyles } = tokens;

export function ProfileButton() {
  const [isFavourite, setFavourite] = useState(false);

  const fill = colors.primary();
  const box = BoxStyler.height(50)
    .alignment('center')
    .color(fill)
    .borderRounded(radii.large())
    .merge(focusable)
    .onHovered(BoxStyler.color(fill.darken(6)))
    .onPressed(BoxStyler.color(fill.darken(12)));
  const text = TextStyler.style(textStyles.button.mix()).color(
    colors.onPrimary(),
  );

  return (
    <PressableBox style={box} onPress={() => setFavourite(!isFavourite)}>
      {text(isFavourite ? 'Remove from favourites' : 'Add to favourites')}
    </PressableBox>
  );
}
