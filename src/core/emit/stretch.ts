import type { Pair } from '../compile/rules.ts';

const SIZE = /^(?:(?:min-|max-)?(?:width|height|inline-size|block-size)|flex-basis)$/;

/**
 * Puts the older names of the size `stretch` before it. Only some minifiers add them, and no dev
 * server does.
 */
export function withStretchFallbacks(declarations: readonly Pair[]): readonly Pair[] {
  const isStretch = (pair: Pair): boolean => pair[1] === 'stretch' && SIZE.test(pair[0]);
  if (!declarations.some(isStretch)) return declarations;
  return declarations.flatMap((pair): Pair[] =>
    isStretch(pair)
      ? [[pair[0], '-webkit-fill-available'], [pair[0], '-moz-available'], pair]
      : [pair],
  );
}
