import { $icon } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { Select as Radix } from 'radix-ui';
import type { ComponentProps } from 'react';
import { Icon } from './icon.tsx';
import { useHost } from './overlays.tsx';
import { selectList, selectOption, selectTrigger } from './select.css.ts';
import { color } from './theme.css.ts';
import { useLook } from './theme.tsx';

const Trigger = mixWidget(selectTrigger, { as: Radix.Trigger, styleable: true });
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
  const root = { value, defaultValue, onValueChange, open, onOpenChange, name, required };
  return (
    <Radix.Root {...root} disabled={rest.disabled}>
      <Trigger {...rest}>
        <Radix.Value placeholder={placeholder} />
        <Icon name="chevron" style={$icon.color(color.muted())} />
      </Trigger>
      <Radix.Portal container={useHost()}>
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
