// What each token sheet lists, with a class that shows each token in use.

import { $box, $text, MixScope, Style, css, type ColorValue } from 'mixcss';
import { darkPurple, lightBlue, tokens } from 'mixcss/themes';
import { material, materialTokens } from 'mixcss/themes/material';
import { hairline, wash } from '../site/look.css.ts';

const { colors } = tokens;
const md = materialTokens.colors;

const tile = $box.size(44).borderAll(hairline).borderRounded(8).css({ flex: 'none' });

function listed<Token>(set: Readonly<Record<string, Token>>, sample: (token: Token) => string) {
  return Object.entries(set).map(([name, token]) => ({ name, token, sample: sample(token) }));
}

function groupsOf(set: typeof tokens | typeof materialTokens) {
  return {
    Colours: listed(set.colors, (token) => css(tile.color(token()))),
    'Text styles': listed(set.textStyles, (token) =>
      css(Style($box.minWidth(44).css({ flex: 'none' }), $text.style(token.mix()))),
    ),
    Radii: listed(set.radii, (token) =>
      css(tile.borderAll({ color: colors.primary(), width: 2 }).borderRounded(token())),
    ),
    Spaces: listed('spaces' in set ? set.spaces : {}, (token) =>
      css($box.size(44).color(wash(0.08)).borderStart({ color: colors.primary(), width: token() })),
    ),
  };
}

/** The sample is large text, which needs only 3:1, so that a weak pair can be shown as it is. */
function pair(text: string, ink: ColorValue, background: string, paper: ColorValue) {
  const box = tile.width(56).alignment('center').color(paper);
  return { text, background, sample: css(Style(box, $text.color(ink).fontSize(24))) };
}

const ready = {
  groups: groupsOf(tokens),
  pairs: [
    pair('onSurface', colors.onSurface(), 'surface', colors.surface()),
    pair('onSurfaceVariant', colors.onSurfaceVariant(), 'surface', colors.surface()),
    pair('primary', colors.primary(), 'surface', colors.surface()),
    pair('onPrimary', colors.onPrimary(), 'primary', colors.primary()),
  ],
};

const baseline = {
  groups: groupsOf(materialTokens),
  pairs: Object.entries(md).flatMap(([name, paper]) => {
    const text = `on${name[0]!.toUpperCase()}${name.slice(1)}` as keyof typeof md;
    return text in md ? [pair(text, md[text](), name, paper())] : [];
  }),
};

/** Material, with its colours lent to the tokens that the sheet itself is made of. */
const materialSheet = MixScope(
  {
    colors: (['primary', 'surface', 'onSurface', 'onSurfaceVariant'] as const).map(
      (role) => [colors[role], md[role]()] as const,
    ),
  },
  { extends: material },
);

export const SHEETS = [
  { title: 'LightBlue', theme: lightBlue, brightness: 'light', ...ready },
  { title: 'DarkPurple', theme: darkPurple, brightness: 'dark', ...ready },
  { title: 'Material 3, light', theme: materialSheet, brightness: 'light', ...baseline },
  { title: 'Material 3, dark', theme: materialSheet, brightness: 'dark', ...baseline },
] as const;
