import { expect, test } from 'vitest';
import { createThemeController } from './theme.ts';

test("on a server, one request's choice does not reach the next", () => {
  const controller = createThemeController({ themes: { ocean: 'a', forest: 'b' } });
  controller.set({ theme: 'forest', brightness: 'dark' });
  expect(controller.get()).toEqual({ theme: 'ocean', brightness: 'system' });
});
