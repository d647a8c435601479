import { $box, $on, $text } from 'mixcss';
import { fieldBox } from './input.css.ts';
import { list, listItem, row } from './shared.css.ts';
import { color } from './theme.css.ts';

export const selectTrigger = row
  .merge(fieldBox)
  .mainAxisAlignment('spaceBetween')
  .spacing(8)
  .select('& > span', $text.overflow('ellipsis'))
  .variant($on.data('placeholder'), $text.color(color.muted()));

/** The list is modal. This takes the click that closes it, and shows checkers that it is modal. */
export const selectBackdrop = $box.position('fixed').inset(0).zIndex(10).pointerEvents('auto');

export const selectList = list.minWidth('var(--radix-popper-anchor-width)').zIndex(11);

export const selectOption = listItem.mainAxisAlignment('spaceBetween');
