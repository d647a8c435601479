import { readFileSync } from 'node:fs';
import type { Plugin, Rollup } from 'vite';
import type { SourceLocation } from '../../core/errors.ts';
import { fileOf, isFile, STYLESHEET } from '../evaluate/files.ts';
import { positionAt } from '../evaluate/source.ts';
import { findMissingTokens } from '../optimise/missing-tokens.ts';
import { checkPassOptions, type PassOptions } from '../optimise/options.ts';
import { expandTokens, TOKEN_FUNCTION } from '../optimise/token-function.ts';
import { codeOf, isCss, textOf } from './output-files.ts';
import { droppedVariables } from './unused-tokens.ts';

export type { PassOptions } from '../optimise/options.ts';

const AS_SCRIPT = /[?&](?:raw|url|worker|sharedworker|commonjs-proxy)\b/;
const STYLE_END = /<\/(?=style)/gi;

/** `Features.LightDark` of Lightning CSS, which only Vite 8 installs. */
const LIGHT_DARK = 1 << 20;

/** Browsers that need next to nothing rewritten, but that know `stretch` only by its older names. */
const RECENT_BROWSERS = ['chrome140', 'firefox140', 'safari26'];

/** The passes over stylesheets: tokens by name, the check for missing ones, and safe inlining. */
export function passes(options: PassOptions = {}): Plugin[] {
  checkPassOptions('mix', options);
  // Astro builds its pages for the server first, and then only their islands for the browser.
  let server: { sheets: string[]; code: string[] } = { sheets: [], code: [] };
  return [
    {
      // With no browser to build for, the minifier drops every fallback, though some are needed.
      name: 'mixcss:css-target',
      config: {
        order: 'post',
        handler: ({ build: { target, cssTarget } = {} }) =>
          cssTarget === undefined &&
          [target].flat().every((one) => one === 'esnext' || one === false)
            ? { build: { cssTarget: RECENT_BROWSERS } }
            : undefined,
      },
    },
    {
      // Before Astro takes the stylesheets that it inlines out of the bundle.
      name: 'mixcss:server-styles',
      generateBundle(_, bundle) {
        if (this.environment.config.consumer !== 'server') return;
        const files = Object.values(bundle);
        const sheets = files.filter(isCss).map(textOf);
        server = { sheets, code: sheets.length > 0 ? files.map(codeOf) : [] };
      },
    },
    {
      // With no `enforce`, it runs after Sass and `@import`, and before CSS becomes a script.
      name: 'mixcss:passes',

      // The minifier would replace `light-dark()` with variables that follow only a `color-scheme`
      // from a stylesheet that it has seen, and that resolve where a token is set.
      config({ css }) {
        const { include = 0, exclude = 0 } = css?.lightningcss ?? {};
        if (include & LIGHT_DARK) return undefined;
        return { css: { lightningcss: { exclude: exclude | LIGHT_DARK } } };
      },

      transform: {
        filter: { id: { include: STYLESHEET, exclude: AS_SCRIPT }, code: TOKEN_FUNCTION },
        handler(css, id) {
          // Vite before 6.3 ignores filters.
          if (!STYLESHEET.test(id) || AS_SCRIPT.test(id) || !css.includes(TOKEN_FUNCTION)) return;
          const code = expandTokens(css, options, (reason, start, end) => {
            const call = css.slice(start, end);
            const loc = locate(call, fileOf(id));
            const place = loc ? `${loc.file}:${loc.line}:${loc.column}` : `the CSS of ${id}`;
            return this.error({ message: `${reason}\n  ${call} in ${place}`, ...(loc && { loc }) });
          });
          return { code, map: null };
        },
      },

      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const files = Object.values(bundle);
          const sheets = files.filter(isCss).map(escapeStyleEnd);

          const { missingTokens = 'warn' } = options;
          const { build, consumer } = this.environment.config;
          if (missingTokens === 'off' || build.lib || consumer === 'server') return;
          const code = (): string[] => [...server.code, ...files.map(codeOf)];
          // A misspelt name's nearest token is likely to be an unused one.
          const dropped = droppedVariables(this.environment).map((variable) => `${variable}:0;`);
          const all = [...server.sheets, ...sheets, dropped.join('')];
          const messages = findMissingTokens(all, options, code).map(({ message }) => message);
          if (missingTokens === 'error' && messages.length > 0) this.error(messages.join('\n'));
          for (const message of messages) this.warn(message);
        },
      },
    },
  ];
}

/** Minifiers undo escapes in strings, and a framework may put the file in a `<style>` element. */
function escapeStyleEnd(asset: Rollup.OutputAsset): string {
  const css = textOf(asset);
  const escaped = css.replace(STYLE_END, '<\\/');
  if (escaped !== css) asset.source = escaped;
  return escaped;
}

/** Where a call stands in the user's file. Sass and `@import` have moved it in the text we get. */
function locate(call: string, file: string): SourceLocation | undefined {
  const unify = (text: string): string => text.replaceAll('"', "'");
  const source = isFile(file) ? unify(readFileSync(file, 'utf8')) : '';
  const index = source.indexOf(unify(call));
  return index < 0 ? undefined : { file, ...positionAt(source, index) };
}
