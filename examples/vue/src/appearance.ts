import { createThemeController } from 'mixcss/runtime';
import { shallowRef } from 'vue';
import { ember, iris } from './theme.css';

export const appearance = createThemeController({ themes: { iris, ember } });

/** The current choice, for templates. It follows other tabs too. */
export const choice = shallowRef(appearance.get());
appearance.subscribe((next) => (choice.value = next));
