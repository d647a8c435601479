import type { Brightness } from '../core/values/expression.ts';

/** The state of one element. The mouse and the focus are elsewhere unless this says otherwise. */
export interface ElementState {
  /** The mouse is over it. The default is the value of `press`. */
  readonly hover?: boolean;
  readonly press?: boolean;
  /** It has a focus that shows, as from the keyboard. */
  readonly focus?: boolean;
  /** Something inside it has the focus. */
  readonly focusWithin?: boolean;
  readonly disabled?: boolean;
  readonly selected?: boolean;
  readonly error?: boolean;
  /** Attributes to set, or with `null` to remove. */
  readonly attributes?: Readonly<Record<string, string | null>>;
  /** Classes to add, or with `false` to remove. */
  readonly classes?: Readonly<Record<string, boolean>>;
}

/** A page and an element, as one screenshot shows them. What it leaves out stays as the page has it. */
export interface VisualContext extends ElementState {
  /** Unique among the contexts of a style, and fit for a file name: `ocean-dark-hover`. */
  readonly name?: string;
  /** The viewport's width in px. */
  readonly width?: number;
  /** The viewport's height in px. */
  readonly height?: number;
  readonly brightness?: Brightness;
  readonly direction?: 'ltr' | 'rtl';
  /** The classes of a theme, for the root element. */
  readonly theme?: string;
  readonly print?: boolean;
  readonly reducedMotion?: boolean;
  readonly forcedColors?: boolean;
  readonly moreContrast?: boolean;
  /** The width in px of the nearest container with each name. `''` is any container. */
  readonly containers?: Readonly<Record<string, number>>;
  /** The state of the nearest ancestor that matches each selector. */
  readonly ancestors?: Readonly<Record<string, ElementState>>;
}

/** The keys of a context, in the order in which its name mentions them. */
export const CONTEXT_KEYS = [
  'name',
  'theme',
  'brightness',
  'direction',
  'width',
  'height',
  'containers',
  'print',
  'reducedMotion',
  'forcedColors',
  'moreContrast',
  'ancestors',
  'classes',
  'attributes',
  'selected',
  'error',
  'disabled',
  'focusWithin',
  'focus',
  'press',
  'hover',
] as const satisfies (keyof VisualContext)[];
