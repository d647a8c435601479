import { expect, test } from './support.ts';

/** WCAG 2's contrast ratio of two hex colours, worked out apart from the page's own code. */
function contrast(...colors: string[]): string {
  const [darker, lighter] = colors
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const value = parseInt(hex.slice(1 + index * 2, 3 + index * 2), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => a - b);
  return `${(Math.floor((lighter / darker) * 100) / 100).toFixed(2)}:1`;
}

const SHEETS = {
  LightBlue: [
    'primary #007798',
    'onSurfaceVariant #405473',
    'large 100 px',
    'medium 16 px',
    'headline1 Roboto 22 px, 700',
    `onPrimary on primary ${contrast('#fafafa', '#007798')} AA`,
    `onSurface on surface ${contrast('#141c24', '#fafafa')} AAA`,
  ],
  DarkPurple: [
    'primary #8FA1FF',
    'large 12 px',
    'callout Courier Prime 14 px, 400',
    `onPrimary on primary ${contrast('#0b0b1e', '#8fa1ff')} AAA`,
    `primary on surface ${contrast('#8fa1ff', '#1c1c21')} AAA`,
  ],
  'Material 3, light': ['primary #6750A4', 'full Fully round'],
  'Material 3, dark': [`onPrimary on primary ${contrast('#381e72', '#d0bcff')} AAA`],
};

test("each sheet has its own theme's values and true ratios, whatever the site's", async ({
  page,
}) => {
  await page.goto('./tokens.html');
  for (const siteTheme of ['light', 'dark']) {
    await expect(page.locator('html')).toHaveCSS('color-scheme', siteTheme);
    for (const [name, expected] of Object.entries(SHEETS)) {
      const rows = page.locator('section', { hasText: name }).locator('li');
      const texts = async () =>
        (await rows.allInnerTexts()).map((text) =>
          text
            .replace(/^A[ag]\s+/, '')
            .replace(/\s+/g, ' ')
            .trim(),
        );
      await expect.poll(texts).toEqual(expect.arrayContaining(expected));
    }
    await page.getByRole('button', { name: 'Dark theme' }).click();
  }
});
