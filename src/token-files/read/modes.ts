export type Brightness = 'light' | 'dark';

/** The name of the mode for each brightness. */
export type BrightnessPair = Partial<Record<Brightness, string>>;

const BRIGHTNESS = new Map<string, Brightness>([
  ['light', 'light'],
  ['day', 'light'],
  ['dark', 'dark'],
  ['night', 'dark'],
]);

/** Words that add nothing to the name of a mode. */
const FILLER = /^(?:modes?|themes?|schemes?|colou?rs?|default|base|standard|tokens)$/;

/** `Dark mode`, `darkMode` and `darkmode` all give `['dark', 'mode']`. */
function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ')
      .toLowerCase()
      .replace(/(?<=light|dark|day|night)(?=mode|theme)/g, ' ')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** What the last such word in a name says. `on-dark` is about a surface, and says nothing. */
export function brightnessOf(name: string): Brightness | undefined {
  const words = wordsOf(name);
  return BRIGHTNESS.get(
    words.findLast((word, index) => BRIGHTNESS.has(word) && words[index - 1] !== 'on')!,
  );
}

/** Whether a name is `light` or `dark`, give or take words such as `mode`. */
export function isPlainBrightness(name: string): boolean {
  return brightnessOf(name) !== undefined && variantOf(name) === '';
}

/** The brightness of a path, in which a part such as `dark/` counts for more than `light-blue.json`. */
export function brightnessOfPath(path: string): Brightness | undefined {
  return brightnessOf(path.split(/[/.]/).findLast(isPlainBrightness) ?? path);
}

/** Whether a path says that it is for the dark. In `dark-green`, the word is about a colour. */
export function namesDarkMode(path: string): boolean {
  const lastWord = (part: string): string =>
    wordsOf(part).findLast((word) => !FILLER.test(word)) ?? '';
  return (
    brightnessOfPath(path) === 'dark' &&
    path.split(/[/.]/).some((part) => BRIGHTNESS.has(lastWord(part)))
  );
}

/** What a name says besides the brightness: `Dark high contrast mode` gives `high-contrast`. */
export function variantOf(name: string): string {
  return wordsOf(name)
    .filter((word) => !BRIGHTNESS.has(word) && !FILLER.test(word))
    .join('-');
}

/**
 * Which of a modifier's contexts show for each brightness. A longer name such as `Dark blue` is the
 * dark one only beside a light twin, and the twin of the `preferred` context comes first.
 */
export function brightnessPair(names: readonly string[], preferred?: string): BrightnessPair {
  const darks = names.filter((name) => brightnessOf(name) === 'dark');
  const lights = names.filter((name) => brightnessOf(name) === 'light');
  const others = names.filter((name) => brightnessOf(name) === undefined);
  const like = (list: readonly string[], name: string | undefined): string | undefined =>
    name === undefined ? undefined : list.find((each) => variantOf(each) === variantOf(name));
  const plain = (list: readonly string[], word: Brightness): string | undefined =>
    list.find((name) => name.toLowerCase() === word) ?? like(list, '');
  const byTwin =
    darks.find((name) => like([...lights, ...others], name)) ??
    (plain(lights, 'light') && darks[0]);
  const dark =
    (variantOf(preferred ?? '') ? like(darks, preferred) : undefined) ??
    plain(darks, 'dark') ??
    (preferred !== undefined && brightnessOf(preferred) === undefined ? undefined : byTwin);
  const twin = dark && variantOf(dark) ? like([...lights, ...others], dark) : undefined;
  const light = twin ?? plain(lights, 'light') ?? (dark && like(others, ''));
  return { ...(dark !== undefined && { dark }), ...(light !== undefined && { light }) };
}

/** Sorts items into groups, such that linked items share a group. The order is kept. */
export function clusters<T>(items: readonly T[], areLinked: (a: T, b: T) => boolean): T[][] {
  const free = new Set(items);
  const groups: T[][] = [];
  for (const first of free) {
    const group = new Set([first]);
    for (const member of group) {
      free.delete(member);
      for (const other of free) if (!group.has(other) && areLinked(member, other)) group.add(other);
    }
    groups.push(group.size === 1 ? [first] : items.filter((item) => group.has(item)));
  }
  return groups;
}

type Keyed = ReadonlyMap<string, unknown>;

/** How many keys two maps share. */
export function overlap(a: Keyed, b: Keyed): number {
  let count = 0;
  for (const key of a.keys()) if (b.has(key)) count++;
  return count;
}

/** Whether two sets mostly hold the same tokens, so that they are alternatives to each other. */
export function holdSameTokens(a: Keyed, b: Keyed): boolean {
  return overlap(a, b) * 2 > Math.min(a.size, b.size);
}
