import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { fileOf, relativeId, toId } from '../evaluate/files.ts';

/** The built loader. Both bundlers take a loader by its path. */
export const LOADER = fileURLToPath(new URL('next-loader.js', import.meta.url));

/**
 * Turbopack has no virtual modules, so every stylesheet is this empty file with a query. It lies in
 * a package, from where the Pages Router too allows global CSS.
 */
export const CARRIER = toId(fileURLToPath(new URL('next.mix.css', import.meta.url)));

/** The built `hot.ts`. */
export const HOT_CLIENT = toId(fileURLToPath(new URL('next-hot.js', import.meta.url)));

/** The query that asks for an asset's URL, where Next.js would give an object for an image. */
export const URL_QUERY = '?mixcss-url';

/** The id of a stylesheet that carries `text`. The name keeps equal CSS of two files apart. */
export function carrierOf(name: string, text: string): string {
  const data = deflateRawSync(text).toString('base64url');
  return `${CARRIER}?${name.replace(/[^\w-]+/g, '-')}=${data}`;
}

/** The text in the query of such an id. */
export function carriedBy(query: string): string {
  const data = query.slice(query.indexOf('=') + 1);
  return inflateRawSync(Buffer.from(data, 'base64url')).toString();
}

/** How `importer` imports the module `id`. Turbopack takes no absolute paths. */
export function relativeRequest(id: string, importer: string): string {
  const file = fileOf(id);
  const path = relativeId(posix.dirname(importer), file);
  return (path.startsWith('../') ? path : `./${path}`) + id.slice(file.length);
}

/** The URL of an asset in packed CSS. Turbopack reads CSS escapes in it, but not `%20`. */
export function urlInCarrier(id: string): string {
  return relativeRequest(fileOf(id), CARRIER).replace(/[ '"()]/g, '\\$&');
}
