import { $box } from 'mixcss';
import { useThemeController } from 'mixcss/react';
import { createThemeController } from 'mixcss/runtime';
import { useSyncExternalStore } from 'react';
import { IconButton, Option, Select, Tooltip } from '../kit/index.ts';
import { iris, moss } from '../kit/theme.css.ts';
import { Cluster } from './layout.tsx';

const themes = { iris, moss };
const appearance = createThemeController({ themes, storageKey: 'kit-theme' });

const system = matchMedia('(prefers-color-scheme: dark)');
function watchSystem(onChange: () => void) {
  system.addEventListener('change', onChange);
  return () => system.removeEventListener('change', onChange);
}

export function useAppearance() {
  const { theme, brightness, set } = useThemeController(appearance);
  const prefersDark = useSyncExternalStore(watchSystem, () => system.matches);
  const isDark = brightness === 'system' ? prefersDark : brightness === 'dark';
  return { theme, isDark, set };
}

export function AppearanceControls({ onFlip }: { onFlip: () => void }) {
  const { theme, isDark, set } = useAppearance();
  const brightnessLabel = isDark ? 'Switch to light' : 'Switch to dark';
  return (
    <Cluster style={$box.shrink(0)}>
      <Select
        aria-label="Theme"
        value={theme}
        onValueChange={(name) => set({ theme: name as keyof typeof themes })}
        style={$box.width(96)}
      >
        <Option value="iris">Iris</Option>
        <Option value="moss">Moss</Option>
      </Select>
      <Tooltip text={brightnessLabel}>
        <IconButton
          icon={isDark ? 'sun' : 'moon'}
          label={brightnessLabel}
          onPress={() => set({ brightness: isDark ? 'light' : 'dark' })}
        />
      </Tooltip>
      <Tooltip text="Flip the direction">
        <IconButton icon="swap" label="Flip the direction" onPress={onFlip} />
      </Tooltip>
    </Cluster>
  );
}
