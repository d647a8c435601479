import { createRequire } from 'node:module';
import type { LoaderContext } from './context.ts';
import type * as Load from './load.ts';

// For its cache, webpack would follow an `import` through all of Vite, and warn of what it finds.
const { load } = createRequire(import.meta.url)('./next-load.js') as typeof Load;

/** The loader gets bytes, as it also serves assets. */
export const raw = true;

/** The loader behind `withMix`, for Turbopack and webpack. */
export default function loader(this: LoaderContext, content: Buffer, map?: object): void {
  const done = this.async();
  load(this, content).then(
    (output) => (output ? done(null, output.code, output.map) : done(null, content, map)),
    done,
  );
}
