import { Box } from 'mixcss/react';
import { card, cardCover, cardText, cardTitle } from './card.ts';

// Calling a styler gives its element, as in Mix.
function Card({ title, text }: { title: string; text: string }) {
  return (
    <Box as="article" style={card}>
      {cardCover()}
      {cardTitle(title)}
      {cardText(text)}
    </Box>
  );
}

export function Cards() {
  return (
    <>
      <Card
        title="Immutable"
        text="Each method returns a new styler, so sharing one is safe."
      />
      <Card
        title="Static"
        text="Chains run in the build, and leave only CSS behind."
      />
    </>
  );
}
