import type { Container } from 'postcss';
import { show } from '../../../core/errors.ts';
import { LIMITS, type Warn } from '../../problems.ts';
import { brightnessOf, overlap, type Brightness } from '../modes.ts';
import { leftOut, placeOf, type Setting } from './declarations.ts';
import { forBrightness, soleReference, withoutTailwind } from './functions.ts';

/** The winning setting of each token. */
export type Settings = Map<string, Setting>;

/** The settings that win on the page, or under one class or attribute. */
export interface Mode extends Record<Brightness, Settings> {
  readonly name: string;
  readonly attribute: string | undefined;
}

const isRoot = ({ mode }: Setting): boolean => mode === undefined;

function groupBy<Key>(
  settings: readonly Setting[],
  keyOf: (setting: Setting) => Key,
): Map<Key, Setting[]> {
  const groups = new Map<Key, Setting[]>();
  for (const setting of settings)
    if (!groups.get(keyOf(setting))?.push(setting)) groups.set(keyOf(setting), [setting]);
  return groups;
}

const byName = (settings: readonly Setting[]): Settings =>
  new Map(settings.map((setting) => [setting.name, setting]));

/** The class that stands for the page, if the stylesheets keep their tokens off `:root`. */
export function scopeClassOf(settings: readonly Setting[]): string | undefined {
  const root = byName(settings.filter(isRoot));
  const inClass = settings.filter(
    ({ mode, attribute }) => mode && !attribute && !brightnessOf(mode),
  );
  const [largest, ...others] = Array.from(groupBy(inClass, ({ mode }) => mode!))
    .filter(([, own]) => root.size === 0 || own[0]!.isPage)
    .map(([name, own]) => ({ name, own: byName(own) }))
    .sort((a, b) => b.own.size - a.own.size || a.name.length - b.name.length);
  if (!largest) return undefined;
  const { name, own } = largest;
  const hasRival = others.some(
    (other) => !other.name.startsWith(name) && overlap(own, other.own) * 2 > own.size,
  );

  const stylesElement = [...own.values()].every(({ block }) => hasStyles(block));
  return !hasRival && overlap(own, root) * 2 < own.size && (root.size === 0 || !stylesElement)
    ? name
    : undefined;
}

function hasStyles({ nodes = [] }: Container): boolean {
  return nodes.some((node) => node.type === 'decl' && !/^(?:--|color-scheme$)/.test(node.prop));
}

/**
 * Leaves out what a component sets for itself. A class is taken as a mode if its rule holds only
 * custom properties, and mostly those of the page. One that is named like a theme needs less, and
 * so does an attribute that has several values.
 */
export function onPage(all: readonly Setting[], warn: Warn): Setting[] {
  // `[data-size]` holds for each value of `[data-size=…]`.
  const attributes = new Set(all.map(({ attribute }) => attribute));
  const settings = all.map((setting) =>
    !setting.attribute && attributes.has(`data-${setting.mode}`)
      ? { ...setting, mode: undefined }
      : setting,
  );
  const root = byName(settings.filter(isRoot));
  if (root.size === 0) return settings;
  const rootBlocks = new Set(settings.filter(isRoot).map(({ block }) => block));
  const others = settings.filter((setting) => !isRoot(setting));
  const byAttribute = groupBy(others, ({ attribute, name }) => `${attribute}\0${name}`);
  const isChoice = ({ attribute, name, mode }: Setting): boolean =>
    attribute !== undefined &&
    byAttribute.get(`${attribute}\0${name}`)!.some((each) => each.mode !== mode);
  const local = new Set<Setting>();
  for (const [block, own] of groupBy(others, (setting) => setting.block)) {
    const known = own.filter(({ name }) => root.has(name));
    const isMode = own.some((setting) => setting.isPage || isChoice(setting))
      ? !hasStyles(block) || known.length > 0
      : !hasStyles(block) && known.length * 2 > own.length;
    if (isMode) continue;
    for (const setting of own) local.add(setting);
    if (!rootBlocks.has(block))
      warn(
        ...leftOut(
          own[0]!.file,
          block,
          block,
          own.map(({ name }) => name),
        ),
      );
  }
  return settings.filter((setting) => !local.has(setting));
}

/** The settings that give a value, with Tailwind's functions written as CSS. */
export function withValues(settings: readonly Setting[], warn: Warn): Setting[] {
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

/** Runs the cascade for the page, which comes first, and for each other mode. */
export function modesOf(settings: readonly Setting[]): [Mode, ...Mode[]] {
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
    const { rank, specificity = 0 } = winners.get(setting.name) ?? setting;
    if ((setting.rank - rank || (setting.specificity ?? 0) - specificity) >= 0)
      winners.set(setting.name, setting);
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
