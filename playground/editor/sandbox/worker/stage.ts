// First, since the themes need a sheet as they load.
import { takeRules } from './sheet.ts';
import * as mix from '../../../../src/core/api/index.ts';
import { printRules } from '../../../../src/core/emit/print.ts';
import { darkPurple, lightBlue, tokens } from '../../../../themes/index.css.ts';
import type { Scene, Stage } from '../protocol.ts';
import { TILE } from './specimens.ts';

const { $box, $text, FlexBoxStyler, MixScope, Style, globalCss } = mix;
const { colors, radii, textStyles } = tokens;

/** Each ready theme has one brightness. For the other, it borrows the other theme's surfaces. */
function withSurfacesOf(lender: string, borrower: string): string {
  const borrowed = [colors.surface, colors.onSurface, colors.onSurfaceVariant].map(
    (token) => [token, $box.color(token()).resolve({ scopes: [lender] }).color!] as const,
  );
  return MixScope({ colors: borrowed }, { extends: borrower });
}

/** Compiles the themes, and the page that the specimens stand on. */
export function compileStage(): Stage {
  const themes: Record<Scene['theme'], Record<Scene['brightness'], string>> = {
    lightBlue: { light: lightBlue, dark: withSurfacesOf(darkPurple, lightBlue) },
    darkPurple: { light: withSurfacesOf(lightBlue, darkPurple), dark: darkPurple },
  };
  const dot = colors.onSurface().withOpacity(0.14);

  globalCss(':root', $box.css({ colorScheme: 'light' }).onDark($box.css({ colorScheme: 'dark' })));
  globalCss(
    'body',
    Style(
      $box
        .marginAll(0)
        .color(colors.surface())
        .css({
          backgroundImage: `radial-gradient(${dot} 1px, transparent 1px)`,
          backgroundSize: '16px 16px',
        }),
      $text.style(textStyles.body.mix()).color(colors.onSurface()),
    ),
  );
  globalCss(
    'body > div',
    $box.minHeight('100vh').paddingAll(24).css({
      display: 'flex',
      flexWrap: 'wrap',
      gap: '16px',
      placeContent: 'center',
      alignItems: 'center',
    }),
  );
  globalCss(
    `.${TILE}`,
    Style(
      FlexBoxStyler()
        .mainAxisSize('min')
        .mainAxisAlignment('center')
        .minWidth(48)
        .minHeight(48)
        .color(colors.primary())
        .borderRounded(radii.medium()),
      $text.style(textStyles.button.mix()).color(colors.onPrimary()),
    ),
  );
  return { css: printRules(takeRules()), themes };
}
