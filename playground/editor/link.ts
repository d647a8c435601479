// A link ends in `#v1.<data>`: the JSON of `Shared`, deflated (zlib), in base64url. People keep
// links, so a change to this format needs a new version, and a reader for the old one.

import { readView, type View } from './view.ts';

const VERSION = '1';

/** A short link can inflate to gigabytes. */
const MAX_BYTES = 100_000;

/** What a link holds. */
export interface Shared {
  readonly code: string;
  readonly view: View;
}

/** Why a link cannot be made or read, in words for the user. */
export class LinkError extends Error {}

/** The fragment of a link to `shared`. */
export async function toFragment(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MAX_BYTES) throw new LinkError('This code is too long for a link.');
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function inflate(data: string): Promise<unknown> {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > MAX_BYTES) throw new RangeError();
      controller.enqueue(chunk);
    },
  });
  const deflated = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
  return new Response(
    deflated.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).json();
}

/** What the fragment of a link holds. */
export async function fromFragment(fragment: string): Promise<Shared> {
  const [, version, data = ''] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (version !== undefined && version !== VERSION) {
    throw new LinkError('This link was made by another version of the playground.');
  }
  try {
    const { code, view } = (await inflate(data)) as Record<string, unknown>;
    if (typeof code === 'string') return { code, view: readView(view) };
  } catch {
    // Whichever step refused it, the advice is the same.
  }
  throw new LinkError('This link is damaged or cut short, so it cannot be opened.');
}
