import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import Card from './Card';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const styleOf = (selector: string) => getComputedStyle(document.querySelector(selector)!);

test('the card is styled', () => {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  act(() => root.render(<Card />));
  expect(styleOf('#card').padding).toBe('16px');
  expect(styleOf('#label').fontSize).toBe('20px');
  expect(styleOf('button').padding).toBe('3px');
  act(() => document.querySelector('button')!.click());
  expect(styleOf('button').padding).toBe('9px');
});
