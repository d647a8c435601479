import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a file or folder in the data folder. A missing one fails the test that asks. */
export function dataPath(path: string): string {
  const folder = process.env.MIXCSS_DATA;
  if (!folder) throw new Error('Run these tests with `npm run test:data -- <folder>`.');
  const full = join(folder, path);
  if (!existsSync(full)) throw new Error(`The data folder ${folder} has no ${path}.`);
  return full;
}
