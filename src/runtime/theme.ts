/** Light, dark, or whatever the system prefers. */
export type BrightnessChoice = 'light' | 'dark' | 'system';

/** The themes to choose from, and what holds until the user chooses. */
export interface ThemeControllerOptions<Name extends string = string> {
  /** The class of each theme, by the name that is stored. */
  readonly themes?: Readonly<Record<Name, string>> | undefined;
  /** The default is the first of `themes`. */
  readonly theme?: NoInfer<Name> | undefined;
  /** The default is `'system'`. */
  readonly brightness?: BrightnessChoice | undefined;
  /** The key in `localStorage`. The default is `'mixcss-theme'`. */
  readonly storageKey?: string | undefined;
}

/** What the user has chosen. */
export interface ThemeChoice<Name extends string = string> {
  readonly theme: Name;
  readonly brightness: BrightnessChoice;
}

/** Keeps the root element's classes, the stored choice and other tabs in step. */
export interface ThemeController<Name extends string = string> {
  /** The choice that holds until the user makes one, which is all that a server knows. */
  readonly defaults: ThemeChoice<Name>;
  /** The current choice. It is the same object until the choice changes. */
  get(): ThemeChoice<Name>;
  /** Changes the theme, the brightness or both, and stores the choice. */
  set(choice: Partial<ThemeChoice<Name>>): void;
  /** Calls `listener` after each change, also one from another tab. Returns a function that stops it. */
  subscribe(listener: (choice: ThemeChoice<Name>) => void): () => void;
}

/** Version 1 of the stored choice. `class` lets a head script that knows no themes act on it. */
interface Stored {
  readonly v?: 1;
  readonly theme?: string | undefined;
  readonly brightness?: string | undefined;
  readonly class?: string | undefined;
}

const STORAGE_KEY = 'mixcss-theme';

/**
 * Applies the stored theme and brightness to `<html>`, and returns the means to change them.
 * On a server it only holds the defaults.
 *
 * @example
 * const appearance = createThemeController({ themes: { ocean, forest } });
 * appearance.set({ theme: 'forest', brightness: 'dark' });
 */
export function createThemeController<Name extends string>({
  themes = {} as Record<Name, string>,
  theme = Object.keys(themes)[0] as Name,
  brightness = 'system',
  storageKey = STORAGE_KEY,
}: ThemeControllerOptions<Name> = {}): ThemeController<Name> {
  const listeners = new Set<(choice: ThemeChoice<Name>) => void>();
  const classes = (globalThis.document as Document | undefined)?.documentElement.classList;
  const defaults = { theme, brightness };
  let choice: ThemeChoice<Name> = defaults;

  const apply = (next: Stored, otherwise: ThemeChoice<Name>): void => {
    choice = {
      theme: Object.hasOwn(themes, next.theme!) ? (next.theme as Name) : otherwise.theme,
      brightness: ['light', 'dark', 'system'].includes(next.brightness!)
        ? (next.brightness as BrightnessChoice)
        : otherwise.brightness,
    };
    for (const name of [...Object.values<string>(themes), 'light', 'dark']) {
      classes?.toggle(name, name === themes[choice.theme] || name === choice.brightness);
    }
    for (const listener of listeners) listener(choice);
  };
  const load = (): void => {
    let stored: Stored = {};
    try {
      stored = { ...(JSON.parse(localStorage.getItem(storageKey)!) as Stored) };
      // The head script may have added a class from before the last deploy.
      classes?.remove(stored.class!);
    } catch {
      // Storage is blocked, or holds junk.
    }
    apply(stored, defaults);
  };
  if (classes) {
    load();
    addEventListener('storage', ({ key }) => (key ?? storageKey) === storageKey && load());
  }

  return {
    defaults,
    get: () => choice,
    set(next) {
      // On a server, one controller serves every visitor.
      if (!classes) return;
      apply(next, choice);
      try {
        localStorage.setItem(
          storageKey,
          JSON.stringify({ v: 1, ...choice, class: themes[choice.theme] } satisfies Stored),
        );
      } catch {
        // The choice still holds for this page.
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/**
 * The text of a script for `<head>` that applies the stored choice before the first paint. It
 * takes the controller's options. Without `themes`, it uses the class that was stored last.
 */
export function themeScript({
  themes,
  theme = Object.keys({ ...themes })[0],
  brightness,
  storageKey = STORAGE_KEY,
}: ThemeControllerOptions = {}): string {
  const data = JSON.stringify([
    storageKey,
    themes && Object.entries(themes),
    theme,
    brightness,
  ]).replace(/</g, '\\x3c');
  return (
    `{let[k,t,n,b]=${data},s={},c=document.documentElement.classList,m=new Map(t);` +
    `try{s={...JSON.parse(localStorage.getItem(k))}}catch{}` +
    `if(["light","dark","system"].includes(s.brightness))b=s.brightness;` +
    `b&&c.remove("light","dark");c.remove(...m.values());` +
    `for(n of[m.get(s.theme)??m.get(n)??s.class,b])` +
    `/^(?!system$)\\S+$/.test(n??"")&&c.add(n)}`
  );
}
