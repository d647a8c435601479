import type { Field } from '../../values/field.ts';
import { implied } from '../field.ts';

/** What makes a pseudo-element cover its element, without taking part in layout or input. */
export const OVERLAY = { content: '""', position: 'absolute', 'pointer-events': 'none' };

/** Makes an element with any of these fields the box that its overlay covers. */
export function anchorsOverlay(fields: readonly Field[]): void {
  implied(fields, { position: 'relative' });
}
