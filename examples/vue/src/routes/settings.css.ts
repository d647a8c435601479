import { $flex, $text, css } from 'mixcss';
import { panel } from '../controls.css';
import { tokens } from '../theme.css';

export const page = css(panel.spacing(20).paddingY(32));

export const setting = css(
  $flex
    .row()
    .mainAxisAlignment('spaceBetween')
    .spacing(8)
    .onMobile($flex.column().crossAxisAlignment('start')),
);

export const name = css($text.color(tokens.muted()));

export const options = css($flex.row().mainAxisSize('min').spacing(8));

export const option = css($text.capitalize());
