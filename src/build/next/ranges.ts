const MEDIA = /^\s*@media .*\{$/gm;
const VALUE = String.raw`-?\.?\d[\w./ ]*?`;
const RANGE = new RegExp(
  String.raw`\(\s*(?:(${VALUE})\s*([<>]=?)\s*)?([a-z-]+)\s*(?:([<>]=?)\s*(${VALUE})\s*)?\)`,
  'gi',
);

/** `feature operator value` as a query. */
function bound(feature: string, operator: string, value: string): string {
  const side = operator === '>=' || operator === '<' ? 'min' : 'max';
  const query = `(${side}-${feature}: ${value})`;
  return operator.endsWith('=') ? query : `(not ${query})`;
}

const flipped = (operator: string): string => (operator[0] === '<' ? '>' : '<') + operator.slice(1);

/**
 * Writes the ranges in media queries with `min-` and `max-`, and the same meaning. Under webpack,
 * Next.js would do that itself, but with gaps at fractions of a pixel, and wrongly after a `not`.
 */
export function withoutRanges(css: string): string {
  return css.replace(MEDIA, (prelude) =>
    prelude.replace(RANGE, (whole, ...[left, before, feature, after, right]: string[]) => {
      const bounds = [
        ...(before ? [bound(feature!, flipped(before), left!)] : []),
        ...(after ? [bound(feature!, after, right!)] : []),
      ];
      return bounds.length === 2 ? `(${bounds.join(' and ')})` : (bounds[0] ?? whole);
    }),
  );
}
