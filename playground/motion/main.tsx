import { Piece } from '../gallery/Piece.tsx';
import { mount } from '../site/mount.tsx';
import { Page } from '../site/Page.tsx';
import { MOTION } from './pieces.tsx';

mount(
  <Page
    name="Motion"
    title="Motion, with no script behind it"
    lead="Springs, phases and keyframes compile to CSS transitions and animations. If your system asks for reduced motion, they stand still."
  >
    {MOTION.map((piece) => (
      <Piece key={piece.id} {...piece} />
    ))}
  </Page>,
);
