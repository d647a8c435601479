import { $box, $text, Colors, FlexBoxStyler, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { column, expanded, hairline, mutedText, panel } from '../site/look.css.ts';

const { colors, spaces, textStyles } = tokens;

export const sheets = css(
  $box
    .display('grid')
    .css({ gap: spaces.large(), gridTemplateColumns: 'minmax(0, 1fr)' })
    .onDesktop($box.css({ gridTemplateColumns: 'repeat(2, minmax(0, 1fr))' })),
);

export const sheet = css(
  Style(
    panel
      .spacing(28)
      .paddingAll(spaces.large())
      .color(colors.surface())
      .onMobile($box.paddingX(spaces.medium())),
    $text.style(textStyles.body.mix()).color(colors.onSurface()),
  ),
);

export const title = css($text.style(textStyles.headline1.mix()));

export const heading = css(
  Style(
    $box.paddingBottom(8).marginBottom(14).borderBottom(hairline),
    mutedText.style(textStyles.button.mix()),
  ),
);

const rows = $box.paddingAll(0).display('grid').css({ gap: '12px' });

export const list = css(rows);

export const grid = css(
  rows.css({ gridTemplateColumns: 'repeat(auto-fill, minmax(min(250px, 100%), 1fr))' }),
);

export const row = css(FlexBoxStyler().spacing(12).minWidth(0).minHeight(36));

export const words = css(
  column.mainAxisAlignment('center').spacing(2).wrap(expanded).css({ overflowWrap: 'anywhere' }),
);

export const name = css($text.style(textStyles.button.mix()));

export const value = css(mutedText.fontSize(13));

export const verdict = css(column.crossAxisAlignment('end').spacing(2).css({ flex: 'none' }));

const badge = (hue: typeof Colors.green, ink: string) =>
  css(
    Style(
      $box.paddingX(8).paddingY(2).borderRounded(Infinity).color(hue.withOpacity(0.18)),
      $text.fontSize(12).color(ink).onDark($text.color(hue.shade100)),
    ),
  );

export const passes = badge(Colors.green, '#1b5e20');
export const limited = badge(Colors.orange, '#7a3e00');
