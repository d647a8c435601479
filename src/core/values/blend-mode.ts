import { kebabCase } from './css-text.ts';
import { keywords } from './scalars.ts';

// prettier-ignore
const SAME_IN_CSS = [
  'multiply', 'screen', 'overlay', 'darken', 'lighten', 'colorDodge', 'colorBurn', 'hardLight',
  'softLight', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity',
] as const;

/** Flutter's blend modes, without the compositing ones that CSS lacks. */
export type BlendMode = (typeof SAME_IN_CSS)[number] | 'srcOver' | 'modulate';

export const blendMode = keywords({
  srcOver: 'normal',
  modulate: 'multiply',
  ...Object.fromEntries(SAME_IN_CSS.map((name) => [name, kebabCase(name)])),
} as Record<BlendMode, string>);
