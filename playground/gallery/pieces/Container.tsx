import { $box, $flex, ContextVariant, FlexBoxStyler } from 'mixcss';
import { Box, ColumnBox, FlexBox } from 'mixcss/react';
import { card, cardCover, cardText, cardTitle } from './card.ts';

const wide = ContextVariant.container('slot (width > 280px)');

const slot = $box.asContainer('slot');
const teaser = card
  .width('100%')
  .variant(wide, $flex.row().crossAxisAlignment('center').spacing(16));
const cover = cardCover
  .height(56)
  .variant(wide, $box.size(72).marginBottom(0));

function Teaser() {
  return (
    <FlexBox style={teaser}>
      {cover()}
      <ColumnBox
        style={FlexBoxStyler()
          .crossAxisAlignment('start')
          .mainAxisAlignment('center')
          .spacing(4)}
      >
        {cardTitle('One style')}
        {cardText('It reads the room it has.')}
      </ColumnBox>
    </FlexBox>
  );
}

export function Container() {
  return (
    <>
      <Box style={slot.width(180)}>
        <Teaser />
      </Box>
      <Box style={slot.width(330).maxWidth('100%')}>
        <Teaser />
      </Box>
    </>
  );
}
