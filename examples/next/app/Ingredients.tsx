'use client';

import { $box, $text, $with, FlexBoxStyler, Style, css } from 'mixcss';
import { FlexBox, RowBox } from 'mixcss/react';
import { useState } from 'react';
import { $accent, $card, $ink } from './theme.css';

const choice = Style(
  $box.color($card()).paddingX(14).paddingY(8).borderAll({ color: $accent() }).borderRounded(99),
  $text.color($accent()).fontSize(14).fontWeight(600),
  $with.mouseCursor('pointer'),
);

const chosen = Style(choice, $box.color($accent()), $text.color($card()));

const row = FlexBoxStyler.row()
  .mainAxisAlignment('spaceBetween')
  .paddingTop(16)
  .borderTop({ color: $ink().withOpacity(0.15) });

export function Ingredients({ gramsEach }: { gramsEach: Record<string, number> }) {
  const [people, setPeople] = useState(2);
  return (
    <>
      <RowBox style={FlexBoxStyler.spacing(8)}>
        {[2, 4, 6].map((count) => (
          <button
            key={count}
            className={css(count === people ? chosen : choice)}
            aria-pressed={count === people}
            onClick={() => setPeople(count)}
          >
            For {count}
          </button>
        ))}
      </RowBox>
      {Object.entries(gramsEach).map(([name, grams]) => (
        <FlexBox key={name} style={row}>
          {name} <b>{grams * people} g</b>
        </FlexBox>
      ))}
    </>
  );
}
