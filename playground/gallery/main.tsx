import { mount } from '../site/mount.tsx';
import { Page } from '../site/Page.tsx';
import { contents, jump } from './piece.css.ts';
import { Piece } from './Piece.tsx';
import { PIECES } from './pieces.tsx';

mount(
  <Page
    name="Gallery"
    title="Gallery"
    lead="Each piece stands beside the files that it is built from. Switch the theme, and they all follow."
  >
    <nav aria-label="Pieces" className={contents}>
      {PIECES.map(({ id, title }) => (
        <a key={id} href={`#${id}`} className={jump}>
          {title}
        </a>
      ))}
    </nav>
    {PIECES.map((piece) => (
      <Piece key={piece.id} {...piece} />
    ))}
  </Page>,
);
