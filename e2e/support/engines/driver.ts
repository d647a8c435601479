export type EngineName = 'chromium' | 'firefox' | 'webkit';

/** The settings of the user's system that a page can read. */
export interface System {
  readonly colorScheme: 'light' | 'dark';
  readonly reducedMotion: boolean;
  /** Only Chromium can show a page as print. */
  readonly print: boolean;
}

export type Key = 'Tab' | ' ' | 'a';

/** A browser window. Each engine supplies this much, and `Tab` builds the rest on it. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression that gives a string, or a promise of one. */
  evaluate(expression: string): Promise<unknown>;
  readonly mouse: {
    move(x: number, y: number): Promise<unknown>;
    down(): Promise<unknown>;
    up(): Promise<unknown>;
  };
  readonly keyboard: {
    down(key: Key): Promise<unknown>;
    up(key: Key): Promise<unknown>;
  };
  /** Ends the use of the window, and lets go of any button or key. */
  close(): Promise<unknown>;
}

/** Starts browsers when they are first needed, and keeps them for later tests. */
export interface Engine {
  open(system: System): Promise<Driver>;
  quit(): Promise<unknown>;
}

/** Larger than any viewport that a test asks for. */
export const WINDOW = { width: 1500, height: 1000 };

/** For an engine that reads the system's settings only as it starts: one browser for each set. */
export function browserPerSystem(
  name: string,
  launch: (system: System) => Promise<Browser>,
): Engine {
  const browsers = new Map<string, Browser>();
  return {
    async open(system) {
      if (system.print) throw new Error(`${name} cannot emulate print. Tag the test @chromium.`);
      const key = `${system.colorScheme} ${system.reducedMotion}`;
      if (!browsers.has(key)) browsers.set(key, await launch(system));
      return browsers.get(key)!.open();
    },
    quit: () => Promise.all(Array.from(browsers.values(), (browser) => browser.quit())),
  };
}

/** A running browser whose system settings are fixed. */
export interface Browser {
  open(): Promise<Driver>;
  quit(): Promise<unknown>;
}
