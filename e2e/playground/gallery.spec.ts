import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { computed, expect, PLAYGROUND, test } from './support.ts';

test.describe('the gallery', () => {
  test.beforeEach(({ page }) => page.goto('./gallery.html'));

  test('shows the real files of each piece', async ({ page }) => {
    for (const [id, folder, name] of [
      ['buttons', 'gallery/pieces', 'button.ts'],
      ['buttons', 'gallery/pieces', 'Buttons.tsx'],
      ['animations', 'motion/pieces', 'CompressButton.tsx'],
      ['profile', 'profile', 'ProfileButton.tsx'],
    ]) {
      await page.locator(`#${id}`).getByRole('button', { name }).click();
      const file = await readFile(join(PLAYGROUND.root!, folder, name), 'utf8');
      expect(await page.locator(`#${id} pre`).textContent()).toBe(file);
    }
  });

  test('has chips, switches and a form that work', async ({ page }) => {
    const chip = page.getByRole('button', { name: 'Variants' });
    await chip.press('Space');
    await expect(chip).toHaveCSS('color', 'rgb(250, 250, 250)');

    const sounds = page.getByRole('switch', { name: 'Sounds' });
    await page.locator('label', { hasText: 'Sounds' }).click({ position: { x: 4, y: 16 } });
    await expect(sounds).toHaveCSS('background-color', 'rgb(0, 119, 152)');

    const email = page.getByRole('textbox', { name: 'Email' });
    await page.getByRole('textbox', { name: 'Project' }).fill('mixcss');
    await email.press('Enter');
    await expect(email).toHaveCSS('border-color', 'rgb(229, 57, 53)');
    await email.fill('hello@example.com');
    await email.press('Enter');
    await expect(page.locator('#form-stage').getByRole('status')).toContainText('It is valid');
  });

  test('has layouts that follow the window and the container', async ({ page }) => {
    const cards = page.locator('#container-stage > * > *');
    await expect(cards.first()).toHaveCSS('flex-direction', 'column');
    await expect(cards.last()).toHaveCSS('flex-direction', 'row');

    const layout = page.locator('#viewport-stage > *');
    for (const [width, lit, direction] of [
      [1280, 'Desktop', 'row'],
      [800, 'Tablet', 'row'],
      [375, 'Mobile', 'column'],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      await expect(layout).toHaveCSS('flex-direction', direction);
      await expect(layout.getByText(lit)).toHaveCSS('color', 'rgb(250, 250, 250)');
    }
  });

  test('has nested themes, where the nearest wins', async ({ page }) => {
    const buttons = await page.locator('#themes-stage button').all();
    expect(
      await Promise.all(buttons.map((it) => computed(it, 'border-radius', 'font-family'))),
    ).toEqual([
      { 'border-radius': '100px', 'font-family': expect.stringMatching(/^Roboto/) },
      { 'border-radius': '12px', 'font-family': expect.stringMatching(/^"Courier/) },
      { 'border-radius': '0px', 'font-family': expect.stringMatching(/^"Courier/) },
    ]);
  });
});

/** Clicks if asked to, then steps through the animations that run and reads a property at each step. */
function track(element: Locator, options: { click: boolean; pseudo?: string; property: string }) {
  return element.evaluate(async (node: HTMLElement, { click, pseudo, property }) => {
    if (click) node.click();
    // React commits a click's update in a microtask.
    await Promise.resolve();
    const animations = node.getAnimations({ subtree: true });
    return Array.from({ length: 100 }, (_, step) => {
      for (const animation of animations) {
        animation.pause();
        animation.currentTime = (Number(animation.effect!.getTiming().duration) * step) / 100;
      }
      const numbers = getComputedStyle(node, pseudo).getPropertyValue(property).split(' ');
      return parseFloat(numbers.at(-1)!);
    });
  }, options);
}

test.describe('the motion page', () => {
  test.beforeEach(({ page }) => page.goto('./motion.html'));

  test('the switch overshoots, and settles', async ({ page }) => {
    const xs = await track(page.getByRole('switch'), {
      click: true,
      pseudo: '::after',
      property: 'translate',
    });
    // A damping ratio of 0.5 overshoots by 16.3%.
    expect(Math.max(...xs) / 52).toBeCloseTo(1.163, 1);
    expect(xs.at(-1)).toBeCloseTo(52, 0);
  });

  test('a tap compresses the button, stretches it and lets it go', async ({ page }) => {
    const ys = await track(page.getByRole('button', { name: 'Tap me' }), {
      click: true,
      property: 'scale',
    });
    expect(Math.min(...ys)).toBeCloseTo(0.78, 1);
    expect(Math.max(...ys)).toBeCloseTo(1.12, 1);
    expect(ys.at(-1)).toBeCloseTo(1, 1);
  });

  test('the block loops, can be paused, and stands still for reduced motion', async ({ page }) => {
    const block = page.getByRole('button', { name: 'Pause the loop' });
    const states = () =>
      block.evaluate((node) => [
        ...new Set(
          node
            .getAnimations({ subtree: true })
            .map((it) => `${it.playState} ${it.effect!.getTiming().iterations}`),
        ),
      ]);
    expect(await states()).toEqual(['running Infinity']);
    await block.click();
    await expect.poll(states).toEqual(['paused Infinity']);
    await block.click();
    const ys = await track(block, { click: false, pseudo: '::after', property: 'translate' });
    expect(Math.min(...ys)).toBeCloseTo(-64, 0);

    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(states).toEqual([]);
  });
});
