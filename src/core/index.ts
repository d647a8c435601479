import { useFallbackSheet } from './emit/sheet.ts';
import { vanillaExtractSheet } from './emit/vanilla-extract.ts';

// mix() hands style files the API directly, so only other hosts pay for loading vanilla-extract.
useFallbackSheet(vanillaExtractSheet);

export * from './api/index.ts';
