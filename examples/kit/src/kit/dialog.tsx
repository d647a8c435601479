import { $box } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { IconButton } from './button.tsx';
import { CardHeader } from './card.tsx';
import { dialog, dialogScrim } from './dialog.css.ts';
import { useHost } from './overlays.tsx';
import { heading, note } from './shared.css.ts';
import { useLook } from './theme.tsx';

const Scrim = mixWidget(dialogScrim, { as: Radix.Overlay });
const Panel = mixWidget(dialog, { as: Radix.Content });
const Title = mixWidget(heading.paddingEnd(24), { as: Radix.Title });
const Description = mixWidget(note, { as: Radix.Description });

export const DialogClose = Radix.Close;

interface DialogProps extends Radix.DialogProps {
  /** The button that opens it. */
  trigger?: ReactElement;
  title: string;
  description: string;
}

export function Dialog({ trigger, title, description, children, ...props }: DialogProps) {
  const look = useLook();
  return (
    <Radix.Root {...props}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal container={useHost()}>
        <Scrim {...look} />
        <Panel {...look}>
          <CardHeader>
            <Title>{title}</Title>
            <Description>{description}</Description>
          </CardHeader>
          {children}
          <Radix.Close asChild>
            <IconButton
              icon="close"
              label="Close"
              size="small"
              style={$box.position('absolute').inset({ top: 16, end: 16 })}
            />
          </Radix.Close>
        </Panel>
      </Radix.Portal>
    </Radix.Root>
  );
}
