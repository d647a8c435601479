import { posix } from 'node:path';
import { isFileLoadingAllowed, type Environment } from 'vite';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';
import { ownerId, STYLESHEET_ID, type Compilers } from '../host/modules.ts';
import { isSliceId } from '../inline/compiler.ts';

/** Whether `id` is CSS that may be made. Making it runs code, so a request cannot name any file. */
export function isStylesheet(
  { evaluator }: Compilers,
  environment: Environment,
  id: string,
): boolean {
  if (!STYLESHEET_ID.test(id)) return false;
  const owner = ownerId(id);
  if (evaluator.knows(owner)) return true;
  // The owner may be new to us: a watching build, or a browser after a restart of the server, can
  // have a cached script that imports this CSS.
  if (!isFile(isSliceId(owner) ? fileOf(owner) : owner)) return false;
  if (environment.mode !== 'dev') return true;
  // Only the code that a script's own chains need may run, never an export that a request picks.
  const isStyles = STYLE_FILE.test(owner) || owner.endsWith('?styles');
  return isStyles && isFileLoadingAllowed(environment.config, posix.normalize(fileOf(owner)));
}
