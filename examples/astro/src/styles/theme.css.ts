import { ColorToken, SpaceToken, defineTheme } from 'mixcss';

export const tokens = {
  paper: ColorToken('paper'),
  card: ColorToken('card'),
  ink: ColorToken('ink'),
  muted: ColorToken('muted'),
  line: ColorToken('line'),
  accent: ColorToken('accent'),
  gap: SpaceToken('gap'),
};

export const theme = defineTheme(
  tokens,
  {
    paper: '#f7f4ec',
    card: '#fffdf8',
    ink: '#22302a',
    muted: '#5a675f',
    line: '#ddd7c8',
    accent: '#2f6b4f',
    gap: 20,
  },
  {
    dark: {
      paper: '#131a17',
      card: '#1b2420',
      ink: '#e9efe9',
      muted: '#a2b0a7',
      line: '#31403a',
      accent: '#8fd3ad',
    },
  },
);
