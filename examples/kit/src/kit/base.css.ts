import { $box, globalCss } from 'mixcss';
import { type } from './shared.css.ts';
import { color } from './theme.css.ts';

globalCss('body', $box.marginAll(0).color(color.page()).textStyle(type.body.color(color.ink())));
