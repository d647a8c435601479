import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Entry } from 'yauzl';
import { MixError } from '../../../core/errors.ts';
import { failure, LIMITS, type Warn } from '../../problems.ts';
import { WRITTEN_TWICE } from './data.ts';

/** Whether bytes begin as a zip does, be it full or empty. */
export function isZip(bytes: Buffer): boolean {
  return ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4));
}

/** Many tools write names in UTF-8, and do not set the flag that says so. */
function nameOf({ fileName, fileNameRaw }: Entry): string {
  const name = isUtf8(fileNameRaw) ? fileNameRaw.toString().replaceAll('\\', '/') : fileName;
  // The library has checked only its own reading of the name.
  return name.split('/').includes('..') ? fileName : name;
}

/**
 * The files of a zip by their paths, in its order. It unpacks only those that are `wanted`, and only
 * into memory. The library stops an entry as soon as it outgrows the size that it declares.
 */
export async function unzip(
  file: string,
  bytes: Buffer,
  wanted: (path: string) => boolean,
  warn: Warn,
): Promise<Map<string, Buffer | undefined>> {
  const { fromBufferPromise } = await import('yauzl');
  const files = new Map<string, Buffer | undefined>();
  try {
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > LIMITS.zipEntries)
      throw failure({ file }, `holds more than the limit of ${LIMITS.zipEntries} files.`);
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) {
      const path = nameOf(entry);
      if (path.endsWith('/')) continue;
      if (files.has(path)) warn({ file, id: path }, WRITTEN_TWICE);
      files.set(path, undefined);
      if (wanted(path)) entries.set(path, entry);
    }
    const size = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (size > LIMITS.fileBytes)
      throw failure({ file }, `unpacks to more than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
    for (const [path, entry] of entries) {
      if (entry.isEncrypted())
        throw failure({ file, id: path }, 'has a password. Unpack the zip, and name the folder.');
      const content = await buffer(await zip.openReadStreamPromise(entry));
      if (crc32(content) !== entry.crc32) throw new Error(`the checksum of ${path} is wrong`);
      files.set(path, content);
    }
  } catch (error) {
    if (error instanceof MixError) throw error;
    const reason = (error as Error).message.replace(/\.$/, '');
    throw failure({ file }, `is not a sound zip: ${reason}. Export it again.`);
  }
  return files;
}
