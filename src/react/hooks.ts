// React's build for server components has no hooks, so importing them by name would fail there.
import * as React from 'react';
import type { MixToken } from '../core/tokens/token.ts';
import type { ThemeChoice, ThemeController } from '../runtime/theme.ts';

/**
 * The current choice of a theme controller, and the means to change it. A server and the render
 * that hydrates its page get the controller's defaults.
 *
 * @example
 * const { brightness, set } = useThemeController(appearance);
 */
export function useThemeController<Name extends string>(
  controller: ThemeController<Name>,
): ThemeChoice<Name> & Pick<ThemeController<Name>, 'set'> {
  const { subscribe, get, set, defaults } = controller;
  return { ...React.useSyncExternalStore(subscribe, get, () => defaults), set };
}

/** Calls `listener` when a token may have changed at `element`. Returns a function that stops it. */
function watchScopes(element: Element, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host)
    observer.observe(node, { attributes: true });
  const system = matchMedia('(prefers-color-scheme: dark)');
  system.addEventListener('change', listener);
  addEventListener('resize', listener);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', listener);
    removeEventListener('resize', listener);
  };
}

/**
 * The value of a token at an element, or else at `<html>`, for code that CSS cannot reach, such as
 * a canvas. It follows the theme, and is `undefined` on a server and in the first render.
 *
 * @example
 * const ink = useToken($primary, canvasRef);
 */
export function useToken<Value>(
  token: MixToken<unknown, unknown, Value>,
  ref?: { readonly current: Element | null },
): Value | undefined {
  const [value, setValue] = React.useState<Value>();
  const [element, setElement] = React.useState<Element | null>(null);
  // React does not report a change of a ref, so it is read after each render.
  React.useEffect(() => setElement(ref ? ref.current : document.documentElement));
  React.useEffect(() => {
    if (!element) return;
    const read = (): void => {
      const next = token.resolve(element);
      setValue((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    read();
    return watchScopes(element, read);
  }, [token, element]);
  return value;
}
