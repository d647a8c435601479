import { $icon } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { Portal, Select as Radix } from 'radix-ui';
import { useState, type ComponentProps } from 'react';
import { Icon } from './icon.tsx';
import { useHost } from './overlays.tsx';
import { selectBackdrop, selectList, selectOption, selectTrigger } from './select.css.ts';
import { color } from './theme.css.ts';
import { useLook } from './theme.tsx';

const Trigger = mixWidget(selectTrigger, { as: Radix.Trigger, styleable: true });
const Backdrop = mixWidget(selectBackdrop, { as: Portal.Root });
const List = mixWidget(selectList, { as: Radix.Content });
const Row = mixWidget(selectOption, { as: Radix.Item });

type RootProps = Pick<
  Radix.SelectProps,
  'value' | 'defaultValue' | 'onValueChange' | 'open' | 'onOpenChange' | 'name' | 'required'
>;
type SelectProps = RootProps &
  Omit<ComponentProps<typeof Trigger>, keyof RootProps> & { placeholder?: string };

/** Props that are not about its value go to the button, so a `Field` can label it. */
export function Select({ placeholder, children, ...props }: SelectProps) {
  const { value, defaultValue, onValueChange, open, onOpenChange, name, required, ...rest } = props;
  const root = { value, defaultValue, onValueChange, name, required, disabled: rest.disabled };
  const host = useHost();
  const [wasOpened, setOpened] = useState(false);
  const isOpen = open ?? wasOpened;
  const toggle = (next: boolean) => {
    setOpened(next);
    onOpenChange?.(next);
  };
  return (
    <Radix.Root {...root} open={isOpen} onOpenChange={toggle}>
      <Trigger {...rest}>
        <Radix.Value placeholder={placeholder} />
        <Icon name="chevron" style={$icon.color(color.muted())} />
      </Trigger>
      {isOpen && <Backdrop container={host} />}
      <Radix.Portal container={host}>
        <List {...useLook()} position="popper" sideOffset={6} collisionPadding={8}>
          <Radix.Viewport>{children}</Radix.Viewport>
        </List>
      </Radix.Portal>
    </Radix.Root>
  );
}

export const Option = ({ children, ...props }: ComponentProps<typeof Row>) => (
  <Row {...props}>
    <Radix.ItemText>{children}</Radix.ItemText>
    <Radix.ItemIndicator asChild>
      <Icon name="check" />
    </Radix.ItemIndicator>
  </Row>
);
