import { $icon } from 'mixcss';
import { StyledIcon } from 'mixcss/react';
import type { ComponentProps } from 'react';

const PATHS = {
  alert: 'M8 14.25a6.25 6.25 0 1 0 0-12.5 6.25 6.25 0 0 0 0 12.5ZM8 5v3.25M8 11h.01',
  check: 'm3.5 8.5 3 3 6-7',
  chevron: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M6 6h7.5v7.5H6ZM10 3.5v-1H2.5V10h1',
  done: 'M8 14.25a6.25 6.25 0 1 0 0-12.5 6.25 6.25 0 0 0 0 12.5ZM5.5 8.25 7.25 10l3.25-3.75',
  layers: 'm8 2 6 3.25L8 8.5 2 5.25ZM2 8.25l6 3.25 6-3.25M2 11l6 3.25L14 11',
  moon: 'M13.5 9.5a5.75 5.75 0 1 1-7-7 5 5 0 0 0 7 7Z',
  more: 'M3 7.6a.4.4 0 1 0 .01 0M8 7.6a.4.4 0 1 0 .01 0M13 7.6a.4.4 0 1 0 .01 0',
  plus: 'M8 3v10M3 8h10',
  redo: 'M13.25 9A5.3 5.3 0 1 1 12 4.5L13.5 6m0-3.5V6H10',
  sun: 'M8 10.75a2.75 2.75 0 1 0 0-5.5 2.75 2.75 0 0 0 0 5.5ZM8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7',
  swap: 'M13 5H3m2.5-2.5L3 5l2.5 2.5M3 11h10m-2.5-2.5L13 11l-2.5 2.5',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
};

export type IconName = keyof typeof PATHS;

type IconProps = { name: IconName } & ComponentProps<typeof StyledIcon>;

export function Icon({ name, style, ...props }: IconProps) {
  const drawing = (
    <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth={1.5}>
      <path d={PATHS[name]} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
  return <StyledIcon {...props} icon={drawing} style={[$icon.size(16), style]} />;
}
