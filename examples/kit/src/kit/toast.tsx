import { $box, $icon } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { Toast as Radix } from 'radix-ui';
import type { ComponentProps } from 'react';
import { IconButton } from './button.tsx';
import { Icon } from './icon.tsx';
import { column, note, type } from './shared.css.ts';
import { color } from './theme.css.ts';
import { useLook } from './theme.tsx';
import { toast } from './toast.css.ts';

const Root = mixWidget(toast, { as: Radix.Root });
const Words = mixWidget(column.spacing(2).grow(1));
const Title = mixWidget(type.label, { as: Radix.Title });
const Description = mixWidget(note, { as: Radix.Description });

const mark = $icon.size(20);

type ToastProps = ComponentProps<typeof Root> & { title: string; tone?: 'success' | 'danger' };

/** It shows in the stack of the nearest `Overlays`, which F8 takes the focus to. */
export const Toast = ({ title, tone, className, children, ...props }: ToastProps) => (
  <Root {...props} {...useLook(className)}>
    <Icon
      name={tone === 'danger' ? 'alert' : 'done'}
      style={tone === 'danger' ? mark.color(color.dangerInk()) : mark.color(color.successInk())}
    />
    <Words>
      <Title>{title}</Title>
      {children && <Description>{children}</Description>}
    </Words>
    <Radix.Close asChild>
      <IconButton icon="close" label="Dismiss" size="small" style={$box.marginAll(-5)} />
    </Radix.Close>
  </Root>
);
