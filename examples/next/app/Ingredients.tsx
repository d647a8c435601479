'use client';

import { RowBox } from 'mixcss/react';
import { useState } from 'react';
import { choice, choices, row } from './ingredients.css';

export function Ingredients({ gramsEach }: { gramsEach: Record<string, number> }) {
  const [people, setPeople] = useState(2);
  return (
    <>
      <RowBox style={choices}>
        {[2, 4, 6].map((count) => (
          <button
            key={count}
            className={choice({ chosen: count === people })}
            aria-pressed={count === people}
            onClick={() => setPeople(count)}
          >
            For {count}
          </button>
        ))}
      </RowBox>
      {Object.entries(gramsEach).map(([name, grams]) => (
        <div key={name} className={row}>
          {name} <b>{grams * people} g</b>
        </div>
      ))}
    </>
  );
}
