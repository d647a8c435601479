import { ColorToken, RadiusToken, defineTheme } from 'mixcss';

export const tokens = {
  page: ColorToken('page'),
  surface: ColorToken('surface'),
  text: ColorToken('text'),
  muted: ColorToken('muted'),
  line: ColorToken('line'),
  accent: ColorToken('accent'),
  radius: RadiusToken('control'),
};

export const iris = defineTheme(
  tokens,
  {
    page: '#f3f3f8',
    surface: '#ffffff',
    text: '#1e1e2a',
    muted: '#636377',
    line: '#dfdfe9',
    accent: '#5746d9',
    radius: 12,
  },
  {
    dark: {
      page: '#131318',
      surface: '#1e1e27',
      text: '#ededf5',
      muted: '#a0a0b4',
      line: '#343443',
      accent: '#a99dff',
    },
  },
);

export const ember = defineTheme(
  tokens,
  { accent: '#b8420f', radius: 4 },
  { extends: iris, dark: { accent: '#ffa070' } },
);
