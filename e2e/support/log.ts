import { stripVTControlCharacters } from 'node:util';
import { createLogger, type Logger } from 'vite';

/** A logger for Vite, and all that it has been told so far. */
export function recorded(): { logger: Logger; text: () => string } {
  const lines: string[] = [];
  const note = (message: string): void => void lines.push(stripVTControlCharacters(message));
  return {
    logger: { ...createLogger('silent'), info: note, warn: note, warnOnce: note, error: note },
    text: () => lines.join('\n'),
  };
}
