import type { Container } from 'postcss';
import { show } from '../../../core/errors.ts';
import { LIMITS, listed } from '../../problems.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import { brightnessOf, clusters, overlap, variantOf, type Brightness } from '../modes.ts';
import { fixedCollection, tokenSetOf, type Collection, type Definition } from '../token-set.ts';
import { headOf, readSheets, type Setting } from './declarations.ts';
import { forBrightness, soleReference, withoutTailwind } from './functions.ts';
import { CssValues, placeOf } from './values.ts';

type Settings = Map<string, Setting>;

/** The settings that win on the page, or under one class or attribute. */
interface Mode extends Record<Brightness, Settings> {
  readonly name: string;
  readonly attribute: string | undefined;
}

type Sheet = LocatedJson & { readonly label: string };

/** The collections of some stylesheets, which are read as one. */
export function readStylesheets(files: readonly Sheet[], documents: Documents): Collection[] {
  documents.formats.add('CSS custom properties');
  const sheets = readSheets(files, documents);
  const usable = withValues(sheets.settings, documents);
  const [page, ...modes] = modesOf(onPage(withDarkFiles(usable, files), documents));
  const shown = [page, ...modes].flatMap(({ light, dark }) => [
    ...light.values(),
    ...dark.values(),
  ]);
  const values = new CssValues(shown, sheets, documents.warn);
  const tokensOf = (settings: Settings): Definition[] =>
    Array.from(settings.values(), (setting) => values.definition(setting));

  const light = tokensOf(page.light);
  const theme = new Map<string, Definition[]>();
  if (page.dark.size > 0) {
    if (light.length > 0) theme.set('light', []);
    theme.set('dark', tokensOf(page.dark));
  }

  // A mode that replaces all that dark does is another theme. Any other combines with dark.
  const isTheme = ({ name, attribute, light: own, dark }: Mode): boolean => {
    const hasBrightness = brightnessOf(name) !== undefined;
    if (page.dark.size > 0) {
      const share = overlap(page.dark, own) / page.dark.size;
      return hasBrightness ? share > 0.5 : share === 1 && dark.size === 0;
    }
    if (!hasBrightness) return dark.size === 0 && /theme/i.test(attribute ?? name);
    return (
      variantOf(name) === '' ||
      /theme|mode|scheme/i.test(attribute ?? name) ||
      own.size * 4 >= page.light.size
    );
  };
  for (const mode of modes.filter(isTheme)) {
    if (theme.size === 0 && light.length > 0) theme.set('light', []);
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
      const own = tokens.get(dark.id) ?? (beneath && values.definition(beneath));
      if (own) light.push(helper(own));
      if (!theme.has('light')) theme.set('light', []);
      theme.set('dark', [...(theme.get('dark') ?? []), helper(dark)]);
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

/** The settings that give a value, with Tailwind's functions written as CSS. */
function withValues(settings: readonly Setting[], { warn }: Documents): Setting[] {
  const circular: Setting[] = [];
  const usable = settings.flatMap((setting) => {
    const depth = setting.value.split('(').length;
    const isLong = setting.value.length > LIMITS.valueLength || depth > LIMITS.nesting * 5;
    const value = isLong ? '' : withoutTailwind(setting.value);
    if (isLong)
      warn(placeOf(setting), `left out: it passes the limit of ${LIMITS.valueLength} characters.`);
    else if (/^(?:initial|inherit|unset|revert(?:-layer)?|)$/i.test(value))
      warn(placeOf(setting), `left out: ${show(value)} gives it no value.`);
    else if (soleReference(value) === setting.name) circular.push(setting);
    else return { ...setting, value };
    return [];
  });
  // `@theme inline { --radius: var(--radius) }` only hands Tailwind a token that is set elsewhere.
  const names = new Set(usable.map(({ name }) => name));
  for (const setting of circular.filter(({ name }) => !names.has(name)))
    warn(placeOf(setting), 'left out: it refers to itself, and no file gives it a value.');
  return usable;
}

/** `dark.css` is for the dark where it sets what another file sets too. */
function withDarkFiles(settings: readonly Setting[], files: readonly Sheet[]): Setting[] {
  const dark = new Set(
    files.filter(({ label }) => brightnessOf(label) === 'dark').map(({ file }) => file),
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

/**
 * Leaves out what a component sets for itself. A class is taken as a mode if its rule holds only
 * custom properties, and mostly those of the page. One that is named like a theme needs less.
 */
function onPage(settings: readonly Setting[], { warn }: Documents): Setting[] {
  const isRoot = ({ mode }: Setting): boolean => mode === undefined;
  const pageNames = new Set(settings.filter(isRoot).map(({ name }) => name));
  const pageBlocks = new Set(settings.filter(isRoot).map(({ block }) => block));
  const blocks = new Map<Container, Setting[]>();
  for (const setting of settings.filter((each) => !isRoot(each)))
    if (!blocks.get(setting.block)?.push(setting)) blocks.set(setting.block, [setting]);
  const local = new Set<Setting>();
  for (const [block, own] of blocks) {
    const stylesElement = block.nodes!.some(
      (node) => node.type === 'decl' && !/^(?:--|color-scheme$)/.test(node.prop),
    );
    const known = own.filter(({ name }) => pageNames.has(name));
    const isMode = own.some(({ isPage }) => isPage)
      ? !stylesElement || known.length > 0
      : !stylesElement && known.length * 2 > own.length;
    if (isMode || pageNames.size === 0) continue;
    for (const setting of own) local.add(setting);
    if (pageBlocks.has(block)) continue;
    const names = listed(own.map(({ name }) => name));
    warn(
      { file: `${own[0]!.file}:${block.source?.start?.line}` },
      `left out, as a token cannot depend on ${headOf(block)}: what it gives ${names}.`,
    );
  }
  return settings.filter((setting) => !local.has(setting));
}

/** Runs the cascade for the page, which comes first, and for each other mode. */
function modesOf(settings: readonly Setting[]): [Mode, ...Mode[]] {
  const empty = (name = '', attribute?: string): Mode => ({
    name,
    attribute,
    light: new Map(),
    dark: new Map(),
  });
  const page = empty();
  const modes = new Map<string, Mode>();
  // A value for the light beats one for any brightness, and must not show in the dark in its place.
  const always = new Map<Mode, Settings>();
  const put = (winners: Settings, setting: Setting): void => {
    if (setting.rank >= (winners.get(setting.name)?.rank ?? 0)) winners.set(setting.name, setting);
  };
  for (const setting of settings) {
    const { mode: name, attribute, brightness } = setting;
    const key = `${attribute}=${name}`;
    if (name !== undefined && !modes.has(key)) modes.set(key, empty(name, attribute));
    const mode = name === undefined ? page : modes.get(key)!;
    if (!always.has(mode)) always.set(mode, new Map());
    put(brightness ? mode[brightness] : always.get(mode)!, setting);
  }
  for (const [mode, plain] of always) {
    const own = [...mode.light];
    mode.light.clear();
    for (const [name, setting] of [...plain, ...own]) mode.light.set(name, setting);
    for (const [name, light] of mode.light) {
      const dark = mode.dark.get(name) ?? plain.get(name) ?? light;
      const [inLight, inDark] = [
        forBrightness(light.value, 'light'),
        forBrightness(dark.value, 'dark'),
      ];
      mode.light.set(name, { ...light, value: inLight });
      if (mode.dark.has(name) || inDark !== inLight)
        mode.dark.set(name, { ...dark, value: inDark });
    }
  }
  return [page, ...modes.values()];
}
