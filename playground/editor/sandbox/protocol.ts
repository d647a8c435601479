// What the page, the frame and the worker say to each other.

export const THEME_NAMES = ['lightBlue', 'darkPurple'] as const;
export const BRIGHTNESSES = ['light', 'dark'] as const;
export const DIRECTIONS = ['ltr', 'rtl'] as const;
export const STATES = ['hover', 'press', 'focus', 'selected', 'disabled', 'error'] as const;

export type State = (typeof STATES)[number];

/** The context that the frame shows its elements in. */
export interface Scene {
  readonly theme: (typeof THEME_NAMES)[number];
  readonly brightness: (typeof BRIGHTNESSES)[number];
  readonly direction: (typeof DIRECTIONS)[number];
  readonly states: readonly State[];
}

/** An element to show. User code chooses its classes and its text, and never any markup. */
export interface Specimen {
  readonly kind: 'box' | 'icon' | 'image';
  readonly className: string;
  readonly text: string;
  readonly children: readonly Specimen[];
}

/** Text with too little contrast, or a style that has too many contexts to check. */
export interface Finding {
  readonly message: string;
  /** The text's colour and the background's, as hex. */
  readonly colors?: readonly [text: string, background: string] | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** What the contrast check says. */
export interface Contrast {
  readonly summary: string;
  readonly findings: readonly Finding[];
}

/** What running the code gave. */
export interface Compiled {
  readonly css: string;
  /** The same rules, with selectors that a forced state matches too. */
  readonly forcibleCss: string;
  /** The classes of the exported scopes. */
  readonly scopes: string;
  readonly specimens: readonly Specimen[];
  readonly contrast: Contrast;
}

/** Why the code did not run. Its line and column count from 1, in the script. */
export interface Failure {
  readonly message: string;
  readonly isSyntax?: boolean;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export type Outcome = { readonly compiled: Compiled } | { readonly failure: Failure };

/** A way to a value from the global names. `null` is a call: `['BoxStyler', null, 'color', null]`. */
export type Path = readonly (string | null)[];

/** A name that can follow a dot. */
export interface Member {
  readonly label: string;
  readonly type: 'method' | 'function' | 'constant';
  /** The keys under which `hints.json` may describe it, the likeliest first. */
  readonly keys: readonly string[];
}

/** The frame's own styles. The worker compiles them before it sees any user code. */
export interface Stage {
  readonly css: string;
  readonly themes: Readonly<Record<Scene['theme'], Record<Scene['brightness'], string>>>;
}

export interface Font {
  readonly family: string;
  readonly weight: string;
  readonly bytes: ArrayBuffer;
}

/** From the page to the frame. A request that has an answer comes with a port for it. */
export type Request =
  | { readonly type: 'start'; readonly workerScript: string }
  | { readonly type: 'fonts'; readonly fonts: readonly Font[] }
  | { readonly type: 'scene'; readonly scene: Scene }
  | Job;

/** A request that the frame passes on to a worker. */
export type Job =
  | { readonly type: 'run'; readonly script: string }
  | { readonly type: 'members'; readonly path: Path };

/** The functions that a script calls, beside the API. */
export const HOOKS = { import: '__import', name: '__name', show: '__show' } as const;

/** Has `send` post a message with a port, and gives the answer that comes back on it. */
export function ask<Answer>(send: (ports: MessagePort[]) => void): Promise<Answer> {
  const { port1, port2 } = new MessageChannel();
  send([port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Answer>) => {
      port1.close();
      resolve(data);
    };
  });
}
