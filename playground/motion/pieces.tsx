import type { PieceProps } from '../gallery/Piece.tsx';
import { BouncingBlock } from './pieces/BouncingBlock.tsx';
import bouncingBlock from './pieces/BouncingBlock.tsx?raw';
import { CompressButton } from './pieces/CompressButton.tsx';
import compressButton from './pieces/CompressButton.tsx?raw';
import { SpringSwitch } from './pieces/SpringSwitch.tsx';
import springSwitch from './pieces/SpringSwitch.tsx?raw';

export const MOTION: readonly PieceProps[] = [
  {
    id: 'spring',
    title: 'Spring',
    about: 'Flip the switch. The spring is solved in the build, and ships as a linear() easing.',
    sources: { 'SpringSwitch.tsx': springSwitch },
    demo: <SpringSwitch />,
  },
  {
    id: 'phases',
    title: 'Phases',
    about: 'Tap the button. It runs through its phases, each leg with a curve of its own.',
    sources: { 'CompressButton.tsx': compressButton },
    demo: <CompressButton />,
  },
  {
    id: 'keyframes',
    title: 'Keyframes',
    about: 'Three tracks of different lengths run side by side. Press the block to pause it.',
    sources: { 'BouncingBlock.tsx': bouncingBlock },
    demo: <BouncingBlock />,
  },
];
