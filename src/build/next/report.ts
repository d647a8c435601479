import { MixError } from '../../core/errors.ts';
import { isFailure } from '../evaluate/failure.ts';

/** Throws an error in a form that Next.js shows well: with the code frame in its message. */
export function report(error: unknown): never {
  if (!(error instanceof MixError)) throw error;
  const shown = new Error(isFailure(error) ? `${error.message}\n\n${error.frame}` : error.reason);
  throw Object.assign(shown, { name: error.name, stack: '', hideStack: true });
}
