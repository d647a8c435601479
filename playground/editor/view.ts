import { BRIGHTNESSES, DIRECTIONS, STATES, THEME_NAMES, type Scene } from './sandbox/protocol.ts';

/** The widths of the preview's viewport. `fit` is that of its panel. */
export const WIDTHS = ['fit', '375', '800', '1280'] as const;

/** What the switches are set to. With no theme or brightness, the preview follows the site's. */
export interface View extends Pick<Scene, 'direction' | 'states'> {
  readonly theme?: Scene['theme'] | undefined;
  readonly brightness?: Scene['brightness'] | undefined;
  readonly width: (typeof WIDTHS)[number];
}

export const DEFAULT_VIEW: View = { direction: 'ltr', width: 'fit', states: [] };

/** A view from stored data. What is missing or unknown takes its default. */
export function readView(data: unknown): View {
  const { theme, brightness, direction, width, states } = Object(data) as Record<string, unknown>;
  const oneOf = <T>(options: readonly T[], value: unknown) => options.find((it) => it === value);
  return {
    theme: oneOf(THEME_NAMES, theme),
    brightness: oneOf(BRIGHTNESSES, brightness),
    direction: oneOf(DIRECTIONS, direction) ?? DEFAULT_VIEW.direction,
    width: oneOf(WIDTHS, width) ?? DEFAULT_VIEW.width,
    states: STATES.filter((state) => Array.isArray(states) && states.includes(state)),
  };
}
