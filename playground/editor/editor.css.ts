import {
  $box,
  $on,
  $text,
  $with,
  DoubleToken,
  FlexBoxStyler,
  SpaceToken,
  Style,
  css,
} from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from '../site/look.css.ts';

const { expanded, hairline, mutedText, wash, wrapping } = look;
const { colors, radii, spaces } = tokens;

/** Set in the browser, from the width switch and the room that there is. */
export const $frameWidth = SpaceToken('frame-width', '100%');
export const $frameZoom = DoubleToken('frame-zoom', 1);

export const toolbar = css(wrapping.spacing(12));

export const examples = css(wrapping.spacing(6).css({ flex: '1 1 480px' }));

export const example = css(
  Style(look.quietButton, $box.height(32).paddingX(14), $on.selected(look.chosen)),
);

export const notice = css(Style(mutedText, $box.marginStart('auto')));

export const share = css(Style(look.strongButton, $box.height(32)));

const message = Style(
  $box.paddingX(spaces.medium()).paddingY(10),
  mutedText.fontSize(13).css({ overflowWrap: 'anywhere', whiteSpace: 'pre-wrap' }),
);

export const alert = css(Style(message, look.danger, $box.borderRounded(radii.medium())));

export const status = css(Style(message, $box.borderTop(hairline)));

export const problem = css(Style(message, look.danger));

export const workbench = css(
  $box
    .display('grid')
    .css({ gap: spaces.medium(), gridTemplateColumns: 'minmax(0, 1fr)' })
    .onDesktop(
      $box.minHeight(560).css({
        flex: '1 1 0',
        gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
        gridTemplateRows: 'minmax(0, 6fr) minmax(0, 4fr)',
      }),
    ),
);

export const panel = css(look.panel);

export const codePanel = css(
  look.panel.merge(look.codePaper).onDesktop($box.css({ gridRow: 'span 2' })),
);

export const cssPanel = css(
  look.panel.merge(look.codePaper).onNot($on.desktop, $box.maxHeight(420)),
);

export const panelTitle = css(look.panelTitle);

export const size = css(Style(mutedText.fontSize(12), $text.textAlign('end')));

export const viewport = css(
  $box
    .wrap(expanded)
    .minHeight(160)
    .color(wash(0.08))
    .position('relative')
    .overflow('hidden')
    .onNot($on.desktop, $box.minHeight(220)),
);

export const frame = css(
  $box
    .width($frameWidth())
    .height(`calc(100% / ${$frameZoom()})`)
    .borderAll({ style: 'none' })
    .color(colors.surface())
    .wrap($with.scale($frameZoom(), { alignment: 'topCenter' }).translate('-50%', 0))
    .position('absolute')
    .css({ top: 0, left: '50%' }),
);

export const switches = css(
  FlexBoxStyler()
    .paddingX(spaces.medium())
    .paddingY(12)
    .borderTop(hairline)
    .css({ flexWrap: 'wrap', gap: '8px 14px' }),
);
