import type { Page } from '@playwright/test';
import { build, mergeConfig, type InlineConfig } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { sourceAliases } from '../../tooling/sources.ts';
import { expect, type App, type Files } from '../support/index.ts';

export const IMPORTS = `import { BoxStyler, ColorToken, MixScope, css, globalCss } from 'mixcss';\n`;
export const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

/** A style file whose `card` has this colour. */
export const cardStyle = (color: string): string =>
  `${IMPORTS}export const card = css(BoxStyler().color('${color}'));`;

export const INDEX = '<!doctype html><script type="module" src="/main.ts"></script>';

/** An app that shows the `card` of card.css.ts as `#card`. */
export function cardApp(files: Files, main = ''): Files {
  return {
    'index.html': INDEX,
    'main.ts': `
      import { card } from './card.css.ts';
      document.body.innerHTML = '<p id="card" class="' + card + '">Card</p>';
      ${main}`,
    ...files,
  };
}

export function expectColor(page: Page, color: string, selector = '#card'): Promise<void> {
  return expect(page.locator(selector)).toHaveCSS('background-color', color);
}

/** The two ways to serve an app. Each gives its URL. */
export const MODES: Record<string, (app: App) => Promise<string>> = {
  dev: (app) => app.dev(),
  build: (app) => app.build().then(() => app.preview()),
};

/** Saves files as an editor would. Vite's watcher drops a second change within 50 ms. */
export async function edit(app: App, files: Files): Promise<void> {
  await new Promise((done) => setTimeout(done, 120));
  await app.write(files);
}

/**
 * A style file with enough alike styles that a build gives them atoms. It exports `<name>0` and so on,
 * and all of them as `<name>s`. The first has a padding of 10px and a margin of 20px.
 */
export function alikeStyles(name: string, count = 40, more = ''): string {
  const names = Array.from({ length: count }, (_, index) => name + index);
  const styles = names.map(
    (each, i) => `export const ${each} = css(BoxStyler().paddingTop(${10 + (i % 3)})
      .marginTop(${20 + (i % 4)}).borderRounded(${1 + (i % 5)}).color('${i % 2 ? 'blue' : 'red'}')
      .onHovered(BoxStyler().marginLeft(${30 + (i % 2)})).onDark(BoxStyler().paddingLeft(${40 + (i % 3)})));`,
  );
  return `${IMPORTS}${styles.join('\n')}\nexport const ${name}s = [${names.join()}];\n${more}`;
}

/** Builds an app that is laid out already, with another config. */
export function buildWith(app: App, config: InlineConfig): ReturnType<typeof build> {
  const base = { root: app.root, configFile: false, logLevel: 'silent' } as const;
  return build(
    mergeConfig(
      { ...base, plugins: config.plugins ? [] : [mix()], resolve: { alias: sourceAliases } },
      config,
    ),
  );
}
