import { PATHS } from './icons.ts';

interface Props {
  readonly name: keyof typeof PATHS;
  readonly size?: number;
}

/** A decorative line icon, in the colour of the text around it. */
export function Icon({ name, size = 18 }: Props) {
  return (
    <svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={size > 24 ? 1.25 : 2}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
