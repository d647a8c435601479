const NAMES = {
  100: ['thin', 'hairline'],
  200: ['extralight', 'ultralight', 'extraleicht'],
  300: ['light', 'leicht'],
  400: ['normal', 'regular', 'book', 'roman', 'buch'],
  500: ['medium', 'kräftig', 'kraeftig'],
  600: ['semibold', 'demibold', 'halbfett'],
  700: ['bold', 'dreiviertelfett'],
  800: ['extrabold', 'ultrabold', 'fett'],
  900: ['black', 'heavy', 'super', 'extrafett'],
  950: ['extrablack', 'ultrablack', 'ultra'],
};

const WEIGHTS = new Map(
  Object.entries(NAMES).flatMap(([weight, names]) => names.map((name) => [name, Number(weight)])),
);

/** Design tools put the slant in the weight: `Semi Bold Italic`. */
export const ITALIC = /italic|oblique/i;

/** The number of a font weight, however it is spelled. */
export function weightOf(value: unknown): number | undefined {
  if (typeof value === 'number') return value >= 1 && value <= 1000 ? value : undefined;
  if (typeof value !== 'string' || value.trim() === '') return undefined;
  const name = value
    .replace(ITALIC, '')
    .replace(/[\s_]|(?<=[a-z])-/gi, '')
    .toLowerCase();
  return WEIGHTS.get(name || 'normal') ?? weightOf(Number(name));
}
