import { useFallbackSheet } from './emit/sheet.ts';
import { vanillaExtractSheet } from './emit/vanilla-extract.ts';

// Each entry does this itself. In a chunk that two of them share, bundlers would drop it as unused.
useFallbackSheet(vanillaExtractSheet);

export * from './classic/index.ts';
