import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, 'releases');

/** What each release promised, as `npm run freeze` wrote it. These files never change. */
export const releases = readdirSync(FOLDER).map((version) => {
  const text = (name: string): string => readFileSync(join(FOLDER, version, name), 'utf8');
  return { version, text, json: (name: string) => JSON.parse(text(name)) };
});
