import { mixWidget } from 'mixcss/react';
import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { useHost } from './overlays.tsx';
import { useLook } from './theme.tsx';
import { tooltip } from './tooltip.css.ts';

const Bubble = mixWidget(tooltip, { as: Radix.Content });

interface TooltipProps
  extends Radix.TooltipProps, Pick<Radix.TooltipContentProps, 'side' | 'align'> {
  text: string;
  children: ReactElement;
}

export const Tooltip = ({ text, side, align, children, ...props }: TooltipProps) => (
  <Radix.Root {...props}>
    <Radix.Trigger asChild>{children}</Radix.Trigger>
    <Radix.Portal container={useHost()}>
      <Bubble {...useLook()} side={side} align={align} sideOffset={6} collisionPadding={8}>
        {text}
      </Bubble>
    </Radix.Portal>
  </Radix.Root>
);
