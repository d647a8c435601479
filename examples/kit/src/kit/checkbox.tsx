import { mixWidget } from 'mixcss/react';
import { Checkbox as Radix } from 'radix-ui';
import type { ComponentProps } from 'react';
import { checkbox } from './checkbox.css.ts';

const Root = mixWidget(checkbox, { as: Radix.Root, styleable: true });

export const Checkbox = (props: ComponentProps<typeof Root>) => (
  <Root {...props}>
    <svg
      aria-hidden
      width={16}
      height={16}
      fill="none"
      stroke="currentColor"
      strokeWidth={2}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d="m4 8.5 2.75 2.75L12 5" />
      <path d="M4.5 8h7" />
    </svg>
  </Root>
);
