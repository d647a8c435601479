import { $on, $text } from 'mixcss';
import { fieldBox } from './input.css.ts';
import { list, listItem, row } from './shared.css.ts';
import { color } from './theme.css.ts';

export const selectTrigger = row
  .merge(fieldBox)
  .mainAxisAlignment('spaceBetween')
  .spacing(8)
  .select('& > span', $text.overflow('ellipsis'))
  .variant($on.data('placeholder'), $text.color(color.muted()));

export const selectList = list.minWidth('var(--radix-popper-anchor-width)');

export const selectOption = listItem.mainAxisAlignment('spaceBetween');
