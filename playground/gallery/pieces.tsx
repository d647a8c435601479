import { Fragment } from 'react';
import { MOTION } from '../motion/pieces.tsx';
import { Profile } from '../profile/Profile.tsx';
import { phone } from './piece.css.ts';
import type { PieceProps } from './Piece.tsx';
import { Buttons } from './pieces/Buttons.tsx';
import { Cards } from './pieces/Cards.tsx';
import { Chips } from './pieces/Chips.tsx';
import { Container } from './pieces/Container.tsx';
import { Form } from './pieces/Form.tsx';
import { NestedThemes } from './pieces/NestedThemes.tsx';
import { Switches } from './pieces/Switches.tsx';
import { Viewport } from './pieces/Viewport.tsx';

const FILES = import.meta.glob<string>(['./pieces/*', '../profile/[A-Z]*.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

function sources(...names: string[]): PieceProps['sources'] {
  const textOf = (name: string) => FILES[`./pieces/${name}`] ?? FILES[`../profile/${name}`]!;
  return Object.fromEntries(names.map((name) => [name, textOf(name)]));
}

export const PIECES: readonly PieceProps[] = [
  {
    id: 'buttons',
    title: 'Buttons',
    about: 'Three looks from one base. Point at them, press them, and reach them with Tab.',
    sources: sources('button.ts', 'Buttons.tsx'),
    demo: <Buttons />,
  },
  {
    id: 'chips',
    title: 'Chips',
    about: 'Variants combine with and, or and not.',
    sources: sources('chip.ts', 'Chips.tsx'),
    demo: <Chips />,
  },
  {
    id: 'switches',
    title: 'Switches',
    about: 'One element, with a pseudo-element for the thumb.',
    sources: sources('switch.ts', 'Switches.tsx'),
    demo: <Switches />,
  },
  {
    id: 'cards',
    title: 'Cards',
    about: 'Corners, gradients and shades are worked out from tokens, so they follow the theme.',
    sources: sources('card.ts', 'Cards.tsx'),
    demo: <Cards />,
  },
  {
    id: 'form',
    title: 'Form',
    about: 'Native inputs, with hover, focus and error as variants.',
    sources: sources('field.ts', 'Form.tsx'),
    demo: <Form />,
  },
  {
    id: 'viewport',
    title: 'Breakpoints',
    about:
      'Resize the window. The tile for its width lights up, and on a phone the row is a column.',
    sources: sources('Viewport.tsx'),
    demo: <Viewport />,
  },
  {
    id: 'container',
    title: 'Containers',
    about: 'The same component twice. Its layout depends on its container, not on the window.',
    sources: sources('Container.tsx'),
    demo: <Container />,
  },
  {
    id: 'themes',
    title: 'Nested themes',
    about: 'The same panel three times. A scope is one class, and the nearest wins.',
    sources: sources('NestedThemes.tsx'),
    demo: <NestedThemes />,
  },
  {
    id: 'animations',
    title: 'Animations',
    about: (
      <>
        A spring, phases and keyframes, all in CSS. <a href="./motion.html">See them one by one.</a>
      </>
    ),
    sources: Object.fromEntries(MOTION.flatMap((piece) => Object.entries(piece.sources))),
    demo: MOTION.map(({ id, demo }) => <Fragment key={id}>{demo}</Fragment>),
  },
  {
    id: 'profile',
    title: 'Profile screen',
    about: (
      <>
        A whole screen, with its stylers written inside its components.{' '}
        <a href="./profile.html">Open it on its own.</a>
      </>
    ),
    sources: sources('Profile.tsx', 'ProfileButton.tsx', 'Quote.tsx'),
    demo: (
      <div className={phone}>
        <Profile isEmbedded />
      </div>
    ),
  },
];
