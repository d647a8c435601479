import type { Rollup } from 'vite';

type OutputFile = Rollup.OutputAsset | Rollup.OutputChunk;

export function isCss(file: OutputFile): file is Rollup.OutputAsset {
  return file.type === 'asset' && file.fileName.endsWith('.css');
}

export function textOf({ source }: Pick<Rollup.OutputAsset, 'source'>): string {
  return typeof source === 'string' ? source : new TextDecoder().decode(source);
}

/** The text of a script or of markup. Other files have none. */
export function codeOf(file: OutputFile): string {
  if (file.type === 'chunk') return file.code;
  return /\.(?:html|svg|m?js)$/.test(file.fileName) ? textOf(file) : '';
}
