import { color, flag, keywords, numberType } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { directionalOutput, field, output } from '../field.ts';

const maxLines = field(numberType<number>({ min: 1, whole: true, tokens: [] }));
const overflow = field(keywords(['clip', 'fade', 'ellipsis', 'visible']));
const softWrap = field(flag());
const FLOW = [maxLines, overflow, softWrap];

/** How text is cut short: along its one line, or after some lines. */
function cutOf(lines: number | undefined, how: string | undefined, wraps: boolean | undefined) {
  // As in Flutter, an ellipsis with no line count means one line.
  const isOneLine = wraps === false || (how === 'ellipsis' && (lines ?? 1) === 1);
  const way = how ?? (lines === undefined ? undefined : 'ellipsis');
  return { lines, way, isOneLine, clamps: !isOneLine && lines !== undefined && way === 'ellipsis' };
}

directionalOutput(FLOW, (read, isRtl) => {
  const wraps = read.literal(softWrap);
  const { lines, way, isOneLine, clamps } = cutOf(
    read.literal(maxLines),
    read.literal(overflow),
    wraps,
  );
  const fade = isOneLine
    ? `linear-gradient(to ${isRtl ? 'right' : 'left'}, transparent, #000 1.5em)`
    : lines && `linear-gradient(#000 ${lines - 1}lh, transparent ${lines}lh)`;
  return {
    'white-space': isOneLine ? 'nowrap' : wraps ? 'normal' : undefined,
    overflow: way && (way === 'visible' ? 'visible' : 'hidden'),
    'text-overflow': isOneLine && way === 'ellipsis' ? 'ellipsis' : undefined,
    '-webkit-line-clamp': clamps ? String(lines) : undefined,
    '-webkit-box-orient': clamps ? 'vertical' : undefined,
    'max-height': lines && !clamps && !isOneLine ? `${lines}lh` : undefined,
    'mask-image': (way === 'fade' && fade) || undefined,
  };
});

// `overflow` does nothing on an inline element, so text that is cut short has to be a block.
output(
  FLOW,
  (read) => {
    const { way, clamps } = cutOf(
      read.literal(maxLines),
      read.literal(overflow),
      read.literal(softWrap),
    );
    return way ? { display: clamps ? '-webkit-box' : 'block' } : {};
  },
  { isDefault: true },
);

/** How text flows and is cut short. */
export const paragraph = group({
  fields: {
    /** How lines are aligned. */
    textAlign: field(
      keywords(['left', 'right', 'center', 'justify', 'start', 'end']),
      'text-align',
    ),
    /** The most lines to show. The last ends in an ellipsis, unless `overflow` says otherwise. */
    maxLines,
    /** What happens to text that does not fit. `'ellipsis'` with no `maxLines` means one line. */
    overflow,
    /** `false` keeps the text on one line. */
    softWrap,
    /** The background of selected text. */
    selectionColor: field(color, (text) => ({ '::selection': { 'background-color': text } })),
  },
  hidden: { textCase: field(keywords(['uppercase', 'lowercase', 'capitalize']), 'text-transform') },
  aliases: {
    /** Shows the text in capitals. */
    uppercase: () => ({ textCase: 'uppercase' }),
    /** Shows the text in small letters. */
    lowercase: () => ({ textCase: 'lowercase' }),
    /** Starts each word with a capital. */
    capitalize: () => ({ textCase: 'capitalize' }),
  },
});
