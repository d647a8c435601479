import { appearance, DARK, LIGHT } from './appearance.ts';
import { Icon } from './Icon.tsx';
import { toggle } from './page.css.ts';
import { useAppearance } from './use-appearance.ts';

/** Switches between the two themes. It only swaps classes on the root element. */
export function ThemeToggle() {
  const isDark = useAppearance() === DARK;
  return (
    <button
      type="button"
      className={toggle}
      aria-pressed={isDark}
      onClick={() => appearance.set(isDark ? LIGHT : DARK)}
    >
      <Icon name="contrast" /> Dark theme
    </button>
  );
}
