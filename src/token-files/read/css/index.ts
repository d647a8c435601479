import { replacesValueIn, type Warn } from '../../problems.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import type { InputFile } from '../files.ts';
import { brightnessOf, brightnessOfPath, clusters, overlap, variantOf } from '../modes.ts';
import { fixedCollection, tokenSetOf, type Collection, type Definition } from '../token-set.ts';
import { placeOf, readSheets, type Setting } from './declarations.ts';
import { withFallbacks } from './fallbacks.ts';
import { referencesIn } from './functions.ts';
import { modesOf, onPage, scopeClassOf, withValues, type Mode, type Settings } from './page.ts';
import { CssValues } from './values.ts';

type Sheet = InputFile & LocatedJson;

/** The collections of some stylesheets, which are read as one. */
export function readStylesheets(files: readonly Sheet[], documents: Documents): Collection[] {
  documents.formats.add('CSS custom properties');
  const { warn } = documents;
  let sheets = readSheets(files, documents);
  const scopeClass = scopeClassOf(sheets.settings);
  if (scopeClass !== undefined) sheets = readSheets(files, documents, scopeClass);
  for (const warning of sheets.warnings) warn(...warning);
  const own = withDarkFiles(withValues(onPage(sheets.settings, warn), warn), files);
  warnOfClashes(own, files, warn);
  const packages = withValues(readSheets(sheets.packages, documents).settings, () => {});
  const [page, ...modes] = modesOf(withFallbacks([...own, ...borrowed(own, packages)]));
  const shown = [page, ...modes].flatMap(({ light, dark }) => [
    ...light.values(),
    ...dark.values(),
  ]);
  return collectionsOf(page, modes, new CssValues(shown, sheets, warn));
}

/** The page's tokens, the modifier `theme` for the brightness, and one for each other choice. */
function collectionsOf(page: Mode, modes: readonly Mode[], values: CssValues): Collection[] {
  const tokensOf = (settings: Settings): Definition[] =>
    Array.from(settings.values(), (setting) => values.definition(setting));

  const light = tokensOf(page.light);
  const theme = new Map<string, Definition[]>();
  if (page.dark.size > 0) {
    if (light.length > 0) theme.set('light', []);
    theme.set('dark', tokensOf(page.dark));
  }

  // A mode that replaces all that dark does is another theme. Any other combines with dark.
  const isTheme = ({ name, attribute, light: given, dark }: Mode): boolean => {
    const hasBrightness = brightnessOf(name) !== undefined;
    if (page.dark.size > 0) {
      const share = overlap(page.dark, given) / page.dark.size;
      return hasBrightness ? share > 0.5 : share === 1 && dark.size === 0;
    }
    if (!hasBrightness) return dark.size === 0 && /theme/i.test(attribute ?? name);
    return (
      variantOf(name) === '' ||
      /theme|mode|scheme/i.test(attribute ?? name) ||
      given.size * 4 >= page.light.size
    );
  };
  const themes = modes.filter(isTheme);
  const initial = themes.some(({ name }) => brightnessOf(name)) ? 'light' : 'default';
  for (const mode of themes) {
    if (theme.size === 0 && light.length > 0) theme.set(initial, []);
    theme.set(mode.name, tokensOf(new Map([...mode.light, ...mode.dark])));
  }

  /** A token that a mode changes in the dark too refers to a helper, which follows the brightness. */
  function contextOf(mode: Mode): Definition[] {
    const tokens = new Map(tokensOf(mode.light).map((token) => [token.id, token]));
    for (const dark of tokensOf(mode.dark)) {
      const id = `${dark.id} (${mode.name})`;
      const helper = (token: Definition): Definition => ({
        ...token,
        id,
        path: [id],
        isHelper: true,
      });
      const beneath = page.light.get(dark.id);
      const inLight = tokens.get(dark.id) ?? (beneath && values.definition(beneath));
      if (inLight) light.push(helper(inLight));
      if (theme.size === 0) theme.set('light', []);
      if (!theme.get('dark')?.push(helper(dark))) theme.set('dark', [helper(dark)]);
      tokens.set(dark.id, { ...dark, value: `{${id}}`, fault: undefined });
    }
    return [...tokens.values()];
  }

  const all = ({ light, dark }: Mode): Settings => new Map([...light, ...dark]);
  const others = clusters(
    modes.filter((mode) => !isTheme(mode)),
    (a, b) =>
      a.attribute === b.attribute && (a.attribute !== undefined || overlap(all(a), all(b)) > 0),
  ).map((group): Collection => {
    const name = group[0]!.attribute?.replace(/^data-/, '') ?? 'mode';
    const contexts = group.map((mode) => [mode.name, tokenSetOf(contextOf(mode))] as const);
    // Tokens that the page does not have take their defaults from the first mode.
    const hasDefaults = group.some((mode) => overlap(all(mode), all(page)) > 0);
    return {
      name: name === 'theme' ? 'mode' : name,
      default: hasDefaults ? 'default' : undefined,
      contexts: new Map([
        ...(hasDefaults ? [['default', tokenSetOf([])] as const] : []),
        ...contexts,
      ]),
    };
  });
  const contexts = new Map(Array.from(theme, ([name, tokens]) => [name, tokenSetOf(tokens)]));
  return [
    fixedCollection(tokenSetOf(light)),
    ...(contexts.size > 0 ? [{ name: 'theme', contexts }] : []),
    ...others,
  ];
}

/** `dark.css` is for the dark where it sets what another file sets too. */
function withDarkFiles(settings: readonly Setting[], files: readonly Sheet[]): Setting[] {
  const dark = new Set(
    files.filter(({ label }) => brightnessOfPath(label) === 'dark').map(({ file }) => file),
  );
  const isPlain = ({ mode, brightness }: Setting): boolean => !mode && brightness !== 'dark';
  const elsewhere = new Set(
    settings.filter((s) => isPlain(s) && !dark.has(s.file)).map(({ name }) => name),
  );
  return settings.map((setting) =>
    dark.has(setting.file) && !setting.brightness && isPlain(setting) && elsewhere.has(setting.name)
      ? { ...setting, brightness: 'dark' }
      : setting,
  );
}

/** The files of a folder come in no chosen order, so one should not replace another in silence. */
function warnOfClashes(settings: readonly Setting[], files: readonly Sheet[], warn: Warn): void {
  const found = new Set(files.filter(({ foundIn }) => foundIn).map(({ file }) => file));
  const seen = new Map<string, Setting>();
  for (const setting of settings.filter(({ file }) => found.has(file))) {
    const { name, mode, brightness, rank, file, value } = setting;
    const key = JSON.stringify([name, mode, brightness, rank]);
    const earlier = seen.get(key);
    if (earlier && earlier.file !== file && earlier.value !== value)
      warn(placeOf(setting), replacesValueIn(earlier.file));
    seen.set(key, setting);
  }
}

/** The settings of imported packages that the user's own refer to, directly or through others. */
function borrowed(own: readonly Setting[], packages: readonly Setting[]): Setting[] {
  const defined = new Set(own.filter(({ mode }) => !mode).map(({ name }) => name));
  const offered = packages.filter(({ name, mode }) => !mode && !defined.has(name));
  const needed = new Set(own.flatMap(({ value }) => referencesIn(value)));
  for (const name of needed)
    for (const { value } of offered.filter((each) => each.name === name))
      for (const target of referencesIn(value)) needed.add(target);
  return offered.filter(({ name }) => needed.has(name));
}
