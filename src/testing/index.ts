import { allowWithoutBundler } from '../core/emit/vanilla-extract.ts';

// A test imports style files for their stylers and themes. The page has their CSS already.
allowWithoutBundler();

export { applyContext } from './apply.ts';
export type { ElementState, VisualContext } from './context.ts';
export { contextsOf, type ContextsOptions, type Coverage } from './contexts.ts';
