import { BoxShadowToken, ColorToken, RadiusToken, defineTheme } from 'mixcss';

export const color = {
  page: ColorToken('kit.page'),
  surface: ColorToken('kit.surface'),
  /** What floats over the page. */
  raised: ColorToken('kit.raised'),
  /** A quiet fill, and the same one step stronger. */
  wash: ColorToken('kit.wash'),
  washStrong: ColorToken('kit.washStrong'),
  line: ColorToken('kit.line'),
  /** The border of a control, which needs a contrast of 3 to 1. */
  edge: ColorToken('kit.edge'),
  scrim: ColorToken('kit.scrim'),
  ink: ColorToken('kit.ink'),
  muted: ColorToken('kit.muted'),
  accent: ColorToken('kit.accent'),
  accentStrong: ColorToken('kit.accentStrong'),
  onAccent: ColorToken('kit.onAccent'),
  accentWash: ColorToken('kit.accentWash'),
  accentInk: ColorToken('kit.accentInk'),
  danger: ColorToken('kit.danger'),
  dangerStrong: ColorToken('kit.dangerStrong'),
  onDanger: ColorToken('kit.onDanger'),
  dangerWash: ColorToken('kit.dangerWash'),
  dangerInk: ColorToken('kit.dangerInk'),
  successWash: ColorToken('kit.successWash'),
  successInk: ColorToken('kit.successInk'),
  warningWash: ColorToken('kit.warningWash'),
  warningInk: ColorToken('kit.warningInk'),
};

export const radius = {
  item: RadiusToken('kit.item'),
  field: RadiusToken('kit.field'),
  button: RadiusToken('kit.button'),
  panel: RadiusToken('kit.panel'),
};

export const shadow = { low: BoxShadowToken('kit.low'), high: BoxShadowToken('kit.high') };

const tokens = { color, radius, shadow };

const drop = (dy: number, blurRadius: number, spreadRadius: number, color: string) => ({
  offset: { dx: 0, dy },
  blurRadius,
  spreadRadius,
  color,
});

/** Indigo on cool greys, with tight corners. */
export const iris = defineTheme(
  tokens,
  {
    color: {
      page: '#f7f7fa',
      surface: '#ffffff',
      raised: '#ffffff',
      wash: '#f1f1f6',
      washStrong: '#e6e6ee',
      line: '#e3e3eb',
      edge: '#878799',
      scrim: '#14142b66',
      ink: '#191925',
      muted: '#5d5d70',
      accent: '#5446e0',
      accentStrong: '#4436c7',
      onAccent: '#ffffff',
      accentWash: '#efeeff',
      accentInk: '#4a3cce',
      danger: '#cc2a3d',
      dangerStrong: '#b01f31',
      onDanger: '#ffffff',
      dangerWash: '#fdecee',
      dangerInk: '#b81f33',
      successWash: '#e3f6eb',
      successInk: '#126c40',
      warningWash: '#fdf2d9',
      warningInk: '#855405',
    },
    radius: { item: 6, field: 8, button: 8, panel: 12 },
    shadow: {
      low: [drop(1, 2, 0, '#14142b0f')],
      high: [drop(16, 36, -8, '#14142b2e'), drop(2, 6, 0, '#14142b0f')],
    },
  },
  {
    dark: {
      color: {
        page: '#0e0e14',
        surface: '#16161f',
        raised: '#1d1d28',
        wash: '#252532',
        washStrong: '#303040',
        line: '#2b2b39',
        edge: '#6f6f84',
        scrim: '#000000a6',
        ink: '#efeff6',
        muted: '#a3a3b7',
        accent: '#9d95ff',
        accentStrong: '#b3adff',
        onAccent: '#14103a',
        accentWash: '#25224a',
        accentInk: '#b9b3ff',
        danger: '#ff8590',
        dangerStrong: '#ffa1aa',
        onDanger: '#38070e',
        dangerWash: '#3b1a22',
        dangerInk: '#ff9ba4',
        successWash: '#123024',
        successInk: '#6fdca3',
        warningWash: '#372a10',
        warningInk: '#f3c566',
      },
      shadow: {
        low: [drop(1, 2, 0, '#00000066')],
        high: [drop(16, 36, -8, '#000000b3'), drop(2, 6, 0, '#00000066')],
      },
    },
  },
);

/** Green on warm paper, with round corners. It keeps the status colours of `iris`. */
export const moss = defineTheme(
  tokens,
  {
    color: {
      page: '#f6f4ed',
      surface: '#fffefb',
      raised: '#fffefb',
      wash: '#f1eee4',
      washStrong: '#e6e2d4',
      line: '#e4e0d2',
      edge: '#8a8676',
      ink: '#1f231c',
      muted: '#5d6054',
      accent: '#22684a',
      accentStrong: '#18533a',
      onAccent: '#ffffff',
      accentWash: '#e8f1e2',
      accentInk: '#1f6044',
    },
    radius: { item: 9, field: 12, button: 20, panel: 20 },
  },
  {
    extends: iris,
    dark: {
      color: {
        page: '#0f120e',
        surface: '#171b15',
        raised: '#1e231b',
        wash: '#262c22',
        washStrong: '#323a2d',
        line: '#2c3327',
        edge: '#747e6c',
        ink: '#eef1e7',
        muted: '#a5ad9a',
        accent: '#b4dd7f',
        accentStrong: '#c8e99e',
        onAccent: '#16230a',
        accentWash: '#25321a',
        accentInk: '#bfe390',
      },
    },
  },
);
