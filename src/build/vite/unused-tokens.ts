import type { Environment, Plugin, Rollup } from 'vite';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { digest, STYLESHEET } from '../evaluate/files.ts';
import type { Mentions } from '../optimise/tokens/mentions.ts';
import { removeUnusedTokens } from '../optimise/tokens/objects.ts';
import {
  hasIdleValue,
  hasManyTokens,
  TokenSheet,
  usedVariables,
} from '../optimise/tokens/stylesheet.ts';
import { codeOf, isCss, textOf } from './output-files.ts';
import {
  mentionsInBundle,
  parseScript,
  readProject,
  tokenModules,
  type TokenModule,
} from './token-usage.ts';

/*
 * Which tokens an app uses is known only when all its modules are, and by then Vite holds their CSS.
 * So the values leave the finished stylesheets. Vite has named those by then, and a name must change
 * with the content, so the hash in it covers the list of used tokens too.
 */

type Context = Rollup.PluginContext;

/** What one build has found out. */
interface Build {
  readonly modules: ReadonlyMap<string, TokenModule>;
  /** The CSS that names tokens, if its scopes have many, and some that it does not use. */
  readonly sheets: readonly TokenSheet[] | undefined;
  inScripts?: Mentions;
  /** Set where values may be left out of the CSS. */
  inPages?: { readonly mentions: Mentions; readonly variables: ReadonlySet<string> };
  readonly dropped: Set<string>;
}

const builds = new WeakMap<Environment, Build>();

/** The variables whose values the last build left out. */
export function droppedVariables(environment: Environment): string[] {
  return [...(builds.get(environment)?.dropped ?? [])];
}

/** Leaves the tokens that an app does not use out of its JavaScript and its CSS. */
export function unusedTokens(
  evaluatorOf: (context: Context) => Evaluator,
  workerCode: () => readonly string[],
): Plugin[] {
  /** By module id. A watching build transforms only the modules that changed, so this outlives it. */
  const stylesheets = new Map<string, string>();
  const applies = ({ environment: { mode, config } }: Pick<Context, 'environment'>): boolean =>
    mode === 'build' && config.consumer === 'client' && !config.build.lib;

  function decide(context: Context, build: Build, chunks: Rollup.RenderedChunk[]): void {
    build.inScripts = mentionsInBundle(chunks, build.modules);
    // With any other entry, something else makes the page, and may read any token.
    const isWholeApp = chunks.every(
      ({ isEntry, facadeModuleId }) => !isEntry || facadeModuleId?.endsWith('.html'),
    );
    if (!build.sheets || !isWholeApp) return;
    const mentions = build.inScripts.copy();
    for (const code of workerCode()) mentions.read(code);
    const sheets = [...build.sheets, ...readProject(context, evaluatorOf(context), mentions)];
    build.inPages = { mentions, variables: usedVariables(sheets, mentions) };
  }

  const scripts: Plugin = {
    name: 'mixcss:unused-tokens',
    apply: 'build',
    enforce: 'pre',

    async buildEnd(error) {
      builds.delete(this.environment);
      if (error || !applies(this)) return;
      const ids = [...this.getModuleIds()];
      const texts = ids.flatMap((id) => stylesheets.get(id) ?? []);
      const sheets = hasManyTokens(texts) ? texts.map((css) => new TokenSheet(css)) : [];
      builds.set(this.environment, {
        modules: await tokenModules(this, evaluatorOf(this), ids),
        sheets: hasIdleValue(sheets) ? sheets : undefined,
        dropped: new Set(),
      });
    },

    outputOptions(options) {
      const { assetFileNames: pattern } = options;
      if (!applies(this) || pattern === undefined) return null;
      const assetFileNames = (asset: Rollup.PreRenderedAsset): string => {
        const name = typeof pattern === 'string' ? pattern : pattern(asset);
        const used = builds.get(this.environment)?.inPages?.variables;
        const css = used && asset.names.some((each) => each.endsWith('.css')) ? textOf(asset) : '';
        if (!css.includes('--mix_dark-')) return name;
        const content = css + [...used!].sort().join();
        return name.replace(/\[hash(?::(\d+))?\]/g, (_, length = 8) => digest(content, +length));
      };
      return { ...options, assetFileNames };
    },

    async renderChunk(code, chunk, { sourcemap }, { chunks }) {
      const build = builds.get(this.environment);
      if (!build || (!build.sheets && build.modules.size === 0)) return null;
      if (!build.inScripts) decide(this, build, Object.values(chunks));
      const hasTokens = chunk.moduleIds.some((id) => build.modules.has(id));
      const program = hasTokens && code.includes('--mix-') && parseScript(this, code);
      if (!program) return null;
      const { default: MagicString } = await import('magic-string');
      const result = new MagicString(code);
      removeUnusedTokens(program, result, (variable) => build.inScripts!.has(variable));
      if (!result.hasChanged()) return null;
      const map = sourcemap ? result.generateMap({ hires: 'boundary' }) : null;
      return { code: result.toString(), map };
    },
  };

  // With no `enforce`, it sees CSS after Sass and `@import`.
  const record: Plugin = {
    name: 'mixcss:token-stylesheets',
    apply: 'build',
    transform: {
      filter: { id: STYLESHEET },
      handler(css, id) {
        if (!applies(this) || !STYLESHEET.test(id)) return;
        if (css.includes('--mix')) stylesheets.set(id, css);
        else stylesheets.delete(id);
      },
    },
  };

  function dropValues(this: Context, _: unknown, bundle: Rollup.OutputBundle): void {
    const build = builds.get(this.environment);
    if (!build?.inPages) return;
    const { mentions, variables } = build.inPages;
    const files = Object.values(bundle);
    const sheets = new Map(files.filter(isCss).map((file) => [file, new TokenSheet(textOf(file))]));
    // Later plugins may have added uses.
    for (const file of files) if (file.type === 'asset') mentions.read(codeOf(file));
    const used = new Set([...variables, ...usedVariables([...sheets.values()], mentions)]);
    for (const [file, sheet] of sheets) {
      for (const { variable } of sheet.values) if (!used.has(variable)) build.dropped.add(variable);
      if (sheet.values.length > 0) file.source = sheet.keepOnly(used);
    }
  }

  // After Vite has written all stylesheets and pages, and before it lists or compresses them.
  const values: Plugin = {
    name: 'mixcss:unused-token-values',
    apply: 'build',
    enforce: 'post',
    generateBundle: dropValues,
  };

  return [scripts, record, values];
}
