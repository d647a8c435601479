import { scalar } from './type.ts';

const FLUTTER_CURSORS: Readonly<Record<string, string>> = {
  basic: 'default',
  click: 'pointer',
  forbidden: 'not-allowed',
  precise: 'crosshair',
  resizeColumn: 'col-resize',
  resizeRow: 'row-resize',
  resizeLeftRight: 'ew-resize',
  resizeUpDown: 'ns-resize',
};

// prettier-ignore
const CSS_CURSORS = [
  'auto', 'default', 'none', 'context-menu', 'help', 'pointer', 'progress', 'wait', 'cell', 'crosshair',
  'text', 'vertical-text', 'alias', 'copy', 'move', 'no-drop', 'not-allowed', 'grab', 'grabbing',
  'all-scroll', 'col-resize', 'row-resize', 'ew-resize', 'ns-resize', 'nesw-resize', 'nwse-resize',
  'zoom-in', 'zoom-out',
] as const;

/** A CSS cursor, or Flutter's name for one. */
export type Cursor =
  | (typeof CSS_CURSORS)[number]
  | 'basic'
  | 'click'
  | 'forbidden'
  | 'precise'
  | `resize${'Column' | 'Row' | 'LeftRight' | 'UpDown'}`;

export const cursor = scalar<Cursor, string>({
  expects: `a cursor, such as 'pointer' or Flutter's 'click'`,
  parse: (input) =>
    [...CSS_CURSORS, ...Object.keys(FLUTTER_CURSORS)].find((name) => name === input),
  css: (name) => FLUTTER_CURSORS[name] ?? name,
});
