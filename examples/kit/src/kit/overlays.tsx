import { mixWidget } from 'mixcss/react';
import { Direction, Toast, Tooltip } from 'radix-ui';
import { createContext, use, useState, type ReactNode } from 'react';
import { toastStack } from './toast.css.ts';

const ToastStack = mixWidget(toastStack, { as: Toast.Viewport });

const HostContext = createContext<HTMLElement | null>(null);

/** The element that portals open in. */
export const useHost = () => use(HostContext);

/** Holds the overlays of all inside it. Put it in `<main>`, so that they are in a landmark too. */
export function Overlays({ children }: { children: ReactNode }) {
  const [host, setHost] = useState<HTMLElement | null>(null);
  const isRtl = Direction.useDirection() === 'rtl';
  return (
    <HostContext value={host}>
      <Toast.Provider swipeDirection={isRtl ? 'left' : 'right'}>
        <Tooltip.Provider delayDuration={400}>{children}</Tooltip.Provider>
        <ToastStack />
      </Toast.Provider>
      <div ref={setHost} />
    </HostContext>
  );
}
