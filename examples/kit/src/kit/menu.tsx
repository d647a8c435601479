import { mixWidget } from 'mixcss/react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { menu, menuItem, menuItemOptions, menuSeparator } from './menu.css.ts';
import { useHost } from './overlays.tsx';
import { useLook } from './theme.tsx';

const List = mixWidget(menu, { as: Radix.Content });

export const MenuItem = mixWidget(menuItem, { ...menuItemOptions, as: Radix.Item });
export const MenuSeparator = mixWidget(menuSeparator, { as: Radix.Separator });

interface MenuProps extends Radix.DropdownMenuProps {
  /** The button that opens it. */
  trigger: ReactElement;
  align?: 'start' | 'end';
}

export const Menu = ({ trigger, align = 'start', children, ...props }: MenuProps) => (
  <Radix.Root modal={false} {...props}>
    <Radix.Trigger asChild>{trigger}</Radix.Trigger>
    <Radix.Portal container={useHost()}>
      <List {...useLook()} align={align} sideOffset={6} collisionPadding={8} loop>
        {children}
      </List>
    </Radix.Portal>
  </Radix.Root>
);
