import { Scope } from 'mixcss/react';
import { Direction } from 'radix-ui';
import { createContext, use, type ComponentProps } from 'react';

type Look = Pick<ComponentProps<typeof Scope>, 'theme' | 'brightness'> & {
  dir?: 'ltr' | 'rtl';
};

const LookContext = createContext<Look>({});

/** Gives a part of the page another theme, brightness or direction, and its overlays too. */
export function Theme({ theme, brightness, dir, ...props }: Look & ComponentProps<typeof Scope>) {
  const outer = use(LookContext);
  const direction = Direction.useDirection(dir);
  const look = {
    theme: theme ?? outer.theme,
    brightness: brightness === 'light' || brightness === 'dark' ? brightness : outer.brightness,
    dir: dir ?? outer.dir,
  };
  return (
    <LookContext value={look}>
      <Direction.Provider dir={direction}>
        <Scope {...props} theme={theme} brightness={brightness} dir={dir} />
      </Direction.Provider>
    </LookContext>
  );
}

/**
 * The props that carry the nearest `Theme` into a portal. They go on the overlay itself: around a
 * wrapper, Radix would not wait for the exit animation.
 */
export function useLook(className?: string) {
  const { theme, brightness, dir } = use(LookContext);
  return {
    className: [theme, brightness, className].filter(Boolean).join(' '),
    ...(dir && { dir }),
  };
}
