import animation from './presets/animation.css.ts?raw';
import button from './presets/button.css.ts?raw';
import card from './presets/card.css.ts?raw';
import layout from './presets/layout.css.ts?raw';
import recipe from './presets/recipe.css.ts?raw';
import slots from './presets/slots.css.ts?raw';
import theme from './presets/theme.css.ts?raw';

/** The examples. They are real style files, so the type checker and the linter see them. */
export const PRESETS = Object.entries({
  Button: button,
  Card: card,
  Recipe: recipe,
  Layout: layout,
  Tokens: theme,
  Slots: slots,
  Animation: animation,
}).map(([name, code]) => ({ name, code: code.replaceAll('\r\n', '\n') }));
