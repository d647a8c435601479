import { importTokens } from '../../src/token-files/import.ts';
import { expect, pageFiles } from '../support/index.ts';

/** Imports `input`, builds an app with the module, and opens it with `tokens`, `theme` and `modes` as globals. */
export async function open(page, app, input, extra = '') {
  await openModule(page, app, (await importTokens([input], ['mixcss'], () => {})).code, extra);
}

/** The same, for the code of a token module. */
export async function openModule(page, app, code, extra = '') {
  const files = pageFiles(
    `import { css, DoubleToken, MixScope, Style } from 'mixcss';
    import { tokens, theme } from './tokens.css.ts'; export const extra = [${extra}];`,
    '',
  );
  await app.write({
    ...files,
    'tokens.css.ts': code,
    'main.ts': `import * as all from './tokens.css.ts'; import { extra } from './styles.css.ts';
      Object.assign(window, { ...all, extra });`,
  });
  await app.build();
  await page.goto(await app.preview());
}

/**
 * What `property` computes to with the value of a token. `classes` are expressions, one for each
 * nested element. A text style or a border is read by `member`. With no path, nothing is set.
 */
export function shown(page, classes, path, property, member = '') {
  return page.evaluate(
    ([classes, path, property, member]) => {
      let element = document.body;
      for (const names of classes) {
        element = element.appendChild(document.createElement('div'));
        element.className = window.eval(`[${names}]`).join(' ');
      }
      if (!path) return getComputedStyle(element).getPropertyValue(property);
      const { variable } = path.split('.').reduce((group, key) => group[key], window.tokens);
      const name = member ? variable.replace(/^--mix-[a-zA-Z]+/, `$&_${member}`) : variable;
      element.style.setProperty(property, `var(${name})`);
      return getComputedStyle(element).getPropertyValue(property);
    },
    [classes, path, property, member],
  );
}

/** Each row is modes, a token, a property, its value, and the member of a composite. */
export async function expectValues(page, rows) {
  for (const [modes, path, property, value, member] of rows) {
    const actual = await shown(page, [`theme, ${modes}`], path, property, member);
    expect.soft(actual, `${path} ${property} ${modes}`).toEqual(value);
  }
}
