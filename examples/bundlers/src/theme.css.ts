import { ColorToken, MixScope, SpaceToken, TextStyleToken } from 'mixcss';

export const $page = ColorToken('page');
export const $surface = ColorToken('surface');
export const $ink = ColorToken('ink');
export const $brand = ColorToken('brand');
export const $gap = SpaceToken('gap', 16);
export const $price = TextStyleToken('price');

export const theme = MixScope({
  colors: { page: '#eef3f6', surface: '#ffffff', ink: '#15242c', brand: '#00708f' },
  textStyles: { price: { fontSize: 40, fontWeight: 700, letterSpacing: -1 } },
  dark: { colors: { page: '#0e161b', surface: '#18242b', ink: '#e6f0f4', brand: '#5cc8e8' } },
});

/** Nested in `theme`, it changes one colour and inherits the rest. */
export const featured = MixScope({
  colors: { brand: '#a3358a' },
  dark: { colors: { brand: '#f29ade' } },
});
