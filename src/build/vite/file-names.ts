import type { Rollup } from 'vite';

/** Matches what is left of the id of a shared sheet, a stylesheet or a list. It captures the file's stem. */
const OURS = /^_?([\w-]+)\..*?(?:\.shared-\d+(?:\.mix)?|\.mix(?:-query\.\w+.*)?)(?:\.css)?$/;

function withPlainName<File>(
  pattern: string | ((file: File) => string),
  nameOf: (file: File) => string | undefined,
): (file: File) => string {
  return (file) => {
    const text = typeof pattern === 'string' ? pattern : pattern(file);
    const [name, stem] = OURS.exec(nameOf(file) ?? '') ?? [];
    return name ? text.replaceAll('[name]', name.includes('.shared-') ? 'shared' : stem!) : text;
  };
}

/** A bundler names a common chunk after one of its modules, whose id may be one that we made up. */
export function withPlainNames(options: Rollup.OutputOptions): Rollup.OutputOptions | null {
  const { chunkFileNames, assetFileNames } = options;
  if (chunkFileNames === undefined || assetFileNames === undefined) return null;
  return {
    ...options,
    chunkFileNames: withPlainName<Rollup.PreRenderedChunk>(chunkFileNames, ({ name }) => name),
    assetFileNames: withPlainName<Rollup.PreRenderedAsset>(assetFileNames, ({ names }) =>
      names.find((name) => name.endsWith('.css')),
    ),
  };
}
