import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './global.css.ts';

/** Shows a page. It renders at once, so that the browser finds the target of a link to `#id`. */
export function mount(page: ReactNode): void {
  const root = createRoot(document.getElementById('root')!);
  flushSync(() => root.render(<StrictMode>{page}</StrictMode>));
}
