// What browsers do beyond the extracts. e2e/cascade/properties.spec.ts finds what is missing here.

/** Parts of names, and how a vendor's older property spells them. */
export const RENAMED_PARTS: readonly (readonly [part: RegExp, old: string])[] = [
  [/^(margin|padding|border)-inline-(start|end)(?=$|-(?:width|style|color))/, '$1-$2'],
  [/^(margin|padding|border)-block-start(?=$|-(?:width|style|color))/, '$1-before'],
  [/^(margin|padding|border)-block-end(?=$|-(?:width|style|color))/, '$1-after'],
  [/^(min-|max-)?inline-size$/, '$1logical-width'],
  [/^(min-|max-)?block-size$/, '$1logical-height'],
  [/^break-(?=before|after|inside)/, 'page-break-'],
  [/^break-(?=before|after|inside)/, 'column-break-'],
  [/^scroll-margin(?=$|-(?:top|right|bottom|left))/, 'scroll-snap-margin'],
  [/^color-scheme$/, 'supported-color-schemes'],
];

/** What else a property sets in some browser. Names have no vendor prefix. */
export const ALSO_SETS: Readonly<Record<string, readonly string[]>> = {
  // `transform` does not set these, but minifiers fold them into it when they share a rule.
  transform: ['translate', 'rotate', 'scale'],
  'border-spacing': ['border-horizontal-spacing', 'border-vertical-spacing'],
  columns: ['column-wrap'],
  'rule-inset-cap': ['row-rule-inset-cap'],
  'rule-inset-junction': ['row-rule-inset-junction'],
  'rule-visibility-items': ['row-rule-visibility-items'],
};

/** Properties that take a plain number, and that have no published grammar. */
export const ALSO_NUMBERS: readonly string[] = ['hyphenate-limit-after', 'hyphenate-limit-before'];
