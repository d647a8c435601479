// The stylers that the site's pages share. Every colour comes from the theme.

import { $box, $on, $text, $with, Colors, FlexBoxStyler, Style } from 'mixcss';
import { tokens } from 'mixcss/themes';

const { colors, radii, spaces, textStyles } = tokens;

/** The colour of text, thinned: for lines, and for fills that suit any surface. */
export const wash = (opacity: number) => colors.onSurface().withOpacity(opacity);

export const hairline = { color: wash(0.13) };
export const corner = radii.medium().divide(2);

export const column = FlexBoxStyler().column().crossAxisAlignment('stretch');
export const wrapping = FlexBoxStyler().row().css({ flexWrap: 'wrap' });
export const expanded = $with.flexible({ fit: 'tight' });

export const mutedText = $text.style(textStyles.callout.mix()).color(colors.onSurfaceVariant());

export const accentText = $text
  .color(colors.primary().darken(6))
  .onDark($text.color(colors.primary().lighten(6)));

export const codePaper = $box
  .color(colors.surface().shade(2))
  .onDark($box.color(colors.surface().shade(18)));

export const codeText = $text.fontFamily('Courier Prime, monospace').fontSize(14).height(1.5);

export const danger = Style(
  $box.color(Colors.red.withOpacity(0.1)),
  $text.color(Colors.red.shade900).onDark($text.color(Colors.red.shade100)),
);

export const ring = $box.css({
  outlineStyle: 'solid',
  outlineWidth: '2px',
  outlineColor: colors.onSurface(),
});

export const focusable = $box.css({ outlineOffset: '2px' }).onFocused(ring);

const button = Style(
  FlexBoxStyler()
    .mainAxisSize('min')
    .mainAxisAlignment('center')
    .spacing(8)
    .height(36)
    .paddingX(spaces.medium())
    .borderAll({ style: 'none' })
    .borderRounded(radii.large())
    .cursor('pointer'),
  $text.style(textStyles.button.mix()).decoration('none').softWrap(false),
  focusable,
);

export const quietButton = Style(
  button,
  $box.color(wash(0.06)),
  $text.color(colors.onSurface()),
  $on.hover($box.color(wash(0.12))),
  $on.press($box.color(wash(0.18))),
);

export const strongButton = Style(
  button,
  $box.color(colors.primary()),
  $text.color(colors.onPrimary()),
  $on.hover($box.color(colors.primary().darken(6))),
  $on.press($box.color(colors.primary().darken(12))),
);

/** The one of several that is current. */
export const chosen = Style($box.color(colors.primary().withOpacity(0.14)), accentText);

export const panel = column
  .minWidth(0)
  .borderAll(hairline)
  .borderRounded(radii.medium())
  .clipBehavior('hardEdge');

export const panelTitle = Style(
  FlexBoxStyler()
    .mainAxisAlignment('spaceBetween')
    .spacing(12)
    .minHeight(38)
    .paddingX(spaces.medium())
    .borderBottom(hairline),
  $text.style(textStyles.button.mix()).fontSize(13),
);
