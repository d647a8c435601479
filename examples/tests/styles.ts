import type { Page } from '@playwright/test';

/**
 * Every computed property of `<body>`, the elements in it and their `::before` and `::after`.
 * Transitions count as finished, and endless animations as 300 ms in.
 */
export async function stylesOf(page: Page): Promise<Record<string, string>> {
  // Playwright carries one string far faster than thousands of keys.
  const json = await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) {
        animation.finish();
      } else {
        animation.pause();
        animation.currentTime = 300;
      }
    }
    const styles: Record<string, string> = {};
    document.querySelectorAll('body, body *').forEach((element, index) => {
      for (const pseudo of ['', '::before', '::after']) {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === 'none') continue;
        for (const name of style) {
          if (name.startsWith('--')) continue;
          styles[`${index} ${element.localName}${pseudo} ${name}`] = style.getPropertyValue(name);
        }
      }
    });
    return JSON.stringify(styles);
  });
  return JSON.parse(json) as Record<string, string>;
}
