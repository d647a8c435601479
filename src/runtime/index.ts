export { trackLongPress } from './long-press.ts';
export { markPlatform } from './platform.ts';
