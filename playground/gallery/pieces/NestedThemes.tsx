import { $box, $flex, $text, FlexBoxStyler, MixScope, Style } from 'mixcss';
import { Box, PressableBox, RowBox, Scope } from 'mixcss/react';
import { darkPurple, lightBlue, tokens } from 'mixcss/themes';
import type { ReactNode } from 'react';
import { filledButton } from './button.ts';

const { colors, radii, spaces, textStyles } = tokens;

// It names two tokens, and inherits the rest from the nearest theme.
const rose = MixScope({
  colors: { primary: '#f48fb1' },
  radii: { large: 0 },
});

const panel = Style(
  FlexBoxStyler()
    .column()
    .crossAxisAlignment('stretch')
    .spacing(spaces.medium())
    .paddingAll(spaces.medium())
    .color(colors.surface())
    .borderAll({ color: colors.primary() })
    .borderRounded(radii.medium()),
  $text.style(textStyles.body.mix()).color(colors.onSurface()),
);

const line = $flex
  .mainAxisAlignment('spaceBetween')
  .spacing(8)
  .css({ flexWrap: 'wrap' });

function Panel({ name, children }: { name: string; children?: ReactNode }) {
  return (
    <Box style={panel}>
      <RowBox style={line}>
        {name}
        <PressableBox style={filledButton}>Button</PressableBox>
      </RowBox>
      {children}
    </Box>
  );
}

export function NestedThemes() {
  return (
    <Scope
      theme={lightBlue}
      brightness="light"
      style={$box.width(Infinity).maxWidth(440)}
    >
      <Panel name="LightBlue">
        <Scope theme={darkPurple} brightness="dark">
          <Panel name="DarkPurple">
            <Scope theme={rose}>
              <Panel name="Rose" />
            </Scope>
          </Panel>
        </Scope>
      </Panel>
    </Scope>
  );
}
