import { mixWidget } from 'mixcss/react';
import { Switch as Radix } from 'radix-ui';
import type { ComponentProps } from 'react';
import { switchMarker, switchThumb, switchTrack } from './switch.css.ts';

const Track = mixWidget(switchTrack, { as: Radix.Root, styleable: true });
const Thumb = mixWidget(switchThumb, { as: Radix.Thumb });

export const Switch = ({ className = '', ...props }: ComponentProps<typeof Track>) => (
  <Track {...props} className={`${switchMarker} ${className}`}>
    <Thumb />
  </Track>
);
