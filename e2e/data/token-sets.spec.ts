import { expect, test } from '../support/index.ts';
import { expectValues, open } from '../token-files/support.ts';
import { dataPath } from './support.ts';

const [BLACK, WHITE] = ['rgb(0, 0, 0)', 'rgb(255, 255, 255)'];

/** For each set: modes, a token, a property, its value, and the member of a composite. */
const LISTED = {
  'adobe-spectrum': [
    [
      'modes.theme.dark, modes.size.desktop',
      'yellow-background-color-default',
      'color',
      'rgb(218, 159, 0)',
    ],
    ['modes.size.desktop', 'tab-item-height-small', 'width', '40px'],
    ['modes.size.mobile', 'detail-serif-light-strong-emphasized-font-weight', 'font-weight', '400'],
  ],
  'figma-sds': [
    ['', 'color.background.brand.$root', 'color', 'rgb(44, 44, 44)'],
    ['modes.theme.dark', 'color.text.danger.secondary', 'color', 'rgb(244, 119, 106)'],
    ['', 'typography.heading.large', 'font-size', '32px', 'fontSize'],
    ['', 'typography.heading.large', 'font-family', 'inter, sans-serif', 'fontFamily'],
  ],
  'github-primer': [
    ['', 'border.closed.emphasis', 'color', 'rgb(207, 34, 46)', 'color'],
    ['', 'control.large.gap', 'width', '8px'],
    ['', 'viewportRange.wide', '--text', expect.stringMatching(/^\(min-width: ?1400px\)$/)],
    ['', 'base.color.transparent', 'color', 'rgba(255, 255, 255, 0)'],
  ],
  'terrazzo-extends': [
    ['modes.brand.brand2', 'input-amount.field.width', 'width', '15px'],
    ['modes.brand.brand1', 'input-amount.field.background', 'color', WHITE],
    ['modes.brand.brand2', 'color.primary', 'color', 'rgb(0, 128, 0)'],
  ],
  'terrazzo-refs/dark.json': [
    ['', 'base.color.inset', 'color', WHITE],
    ['', 'base.color.blue.0', 'color', 'rgb(199, 232, 255)'],
    ['', 'base.size.32', 'width', '32px'],
  ],
  'style-dictionary-demo': [
    ['', 'text.typography.heading', 'font-weight', '800', 'fontWeight'],
    ['', 'transitions.fade', 'transition', '0.6s cubic-bezier(0, 0, 0.5, 1)'],
    ['', 'shadows.multi', 'box-shadow', `${BLACK} 0px 4px 12px 0px, ${BLACK} 0px 8px 16px 0px`],
  ],
  'tokens-studio-designsystemet': [
    [`modes['Color scheme'].Dark`, 'color.info.surface-tinted', 'color', 'rgb(24, 47, 70)'],
    ['modes.Size.medium', 'size.7', 'width', '28px'],
    ['modes.Size.large', 'size.7', 'width', '32px'],
    ['', 'typography.body.xs', 'font-size', '14px', 'fontSize'],
    ['', 'typography.body.xs', 'line-height', '24px', 'height'],
  ],
  'figma-native-bison': [
    ['modes.theme.Dark', 'Border.Plain', 'color', 'rgb(72, 72, 72)'],
    ['', 'Corner.Medium', 'border-top-left-radius', '12px'],
    ['', 'Body Large.Font', 'font-family', '"Atkinson Hyperlegible Next"'],
  ],
};

for (const [set, values] of Object.entries(LISTED)) {
  test(`the public set ${set} shows its values`, async ({ page, createApp }) => {
    await open(page, await createApp({}), dataPath(`tokens/${set}`));
    await expectValues(page, values);
  });
}
