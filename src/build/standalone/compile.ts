import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as vite from 'vite';
import { MixError } from '../../core/errors.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { fileOf, isFile, relativeId } from '../evaluate/files.ts';
import { importOrder, printStylesheet } from '../evaluate/output.ts';
import { START } from '../optimise/app-graph.ts';
import { STYLE_NAME } from '../optimise/classes.ts';
import { sharedRules } from '../optimise/layout.ts';
import { Plan } from '../optimise/plan.ts';
import { buildHost } from '../vite/host.ts';
import { stylesheetId } from '../host/modules.ts';
import { passes, type PassOptions } from '../vite/passes.ts';
import { entryOf } from './classes.ts';
import { CLASSES, STYLESHEET, type Output } from './output.ts';

/** One run of the compiler. */
export interface Job extends PassOptions {
  /** The ids of the style files. */
  readonly inputs: readonly string[];
  readonly warn: (message: string) => void;
  /** Turns the contrast check on, and takes its summary. */
  readonly contrast?:
    { readonly fails: boolean; readonly log: (summary: string) => void } | undefined;
  /** Told of each file that the run reads, even if it then fails. */
  readonly onRead?: ((file: string) => void) | undefined;
}

const ENTRY = '\0mixcss-build';
const VITE_MARKER = /\/\*\$vite\$:\d+\*\//;

/** Compiles style files in memory. Vite resolves, transpiles and minifies, as it does for `mix()`. */
export async function compile(job: Job): Promise<Output> {
  const state: State = {};
  try {
    const result = await vite.build({
      configFile: false,
      publicDir: false,
      base: './',
      logLevel: 'warn',
      customLogger: loggerFor(job),
      plugins: [styles(job, state), passes(job)],
      resolve: 'rolldownVersion' in vite ? { tsconfigPaths: true } : {},
      css: { postcss: {} },
      build: {
        write: false,
        cssCodeSplit: false,
        assetsInlineLimit: 0,
        modulePreload: false,
        rollupOptions: { input: ENTRY, output: { assetFileNames } },
      },
    });
    const files = (result as vite.Rollup.RollupOutput).output;
    const output = new Map<string, string | Uint8Array>([
      [STYLESHEET, ''],
      [CLASSES, ''],
    ]);
    for (const file of files) if (file.type === 'asset') output.set(file.fileName, file.source);
    const css = Buffer.from(output.get(STYLESHEET)!).toString();
    return output.set(STYLESHEET, css.replace(VITE_MARKER, ''));
  } catch (error) {
    throw state.failure ?? bundlerFailure(error as Error);
  }
}

interface State {
  /** The bundler wraps what a plugin throws, and so the original is kept here. */
  failure?: unknown;
}

function assetFileNames({ names }: vite.Rollup.PreRenderedAsset): string {
  return names[0] === 'style.css' ? STYLESHEET : 'assets/[name]-[hash][extname]';
}

/** The classes for one stylesheet that holds all of `modules`. */
function planOf(modules: readonly ModuleResult[]): Plan {
  const members = modules
    .toSorted((a, b) => (a.source.id < b.source.id ? -1 : 1))
    .map((module) => ({ module, part: START }));
  return new Plan(members, { choosesAtoms: true });
}

/** Gives the bundler one script that imports every stylesheet, and adds classes.json. */
function styles({ inputs, onRead, contrast, warn }: Job, state: State): vite.Plugin {
  const stylesheets = new Map<string, string>();
  const exportedAssets = new Map<string, string>();
  let classes: string[] = [];

  async function evaluate(context: vite.Rollup.PluginContext): Promise<string> {
    const checker = contrast && (await import('../contrast/report.ts'));
    const observe = checker?.observe;
    const evaluator = new Evaluator({ ...buildHost(context), atomicInBuilds: true, observe });
    const { root } = evaluator.host;
    const modules: ModuleResult[] = [];
    try {
      for (const id of inputs) modules.push(await evaluator.evaluate(id));
    } finally {
      if (onRead) for (const id of inputs) evaluator.filesOf(id).forEach((file) => onRead(file));
    }

    if (checker) {
      const report = await checker.reportContrast(evaluator, evaluator.results());
      const { warnings, failure } = checker.verdictOf(report, contrast.fails);
      for (const warning of warnings) warn(warning);
      if (failure) throw new MixError(failure);
      contrast.log(report.summary);
    }

    const items = [...new Set(modules.flatMap(importOrder))];
    const plan = planOf(items.filter((item) => typeof item !== 'string'));
    const ids: string[] = [];
    const add = async (id: string, module: ModuleResult): Promise<void> => {
      ids.push(id);
      stylesheets.set(id, (await printStylesheet(evaluator, module)).css);
    };
    for (const item of items) {
      if (typeof item === 'string') {
        ids.push(item);
        if (onRead) (await importsOf(context, item)).forEach((file) => onRead(file));
      } else await add(stylesheetId(item.source.id), { ...item, rules: plan.rulesOf(item) });
    }
    for (const sheet of plan.sharedSheets) {
      const [beside] = sheet.users;
      const shared = { ...beside!, rules: sharedRules(sheet), vanillaStyles: undefined };
      await add(stylesheetId(`${beside!.source.id}.shared`), shared);
    }

    const entries = modules.map(({ source, exports }) => [
      relativeId(root, source.id),
      entryOf(exports) ?? {},
    ]);
    const json = JSON.stringify(Object.fromEntries(entries), null, 2);
    classes = evaluator.loader.assets.split(json.replace(STYLE_NAME, plan.classesOf));
    for (const id of classes.filter((_, index) => index % 2)) {
      const file = fileOf(id);
      const asset = { name: posix.basename(file), source: readFileSync(file) };
      exportedAssets.set(id, context.emitFile({ type: 'asset', ...asset }));
    }
    return ids.map((id) => `import ${JSON.stringify(id)};\n`).join('');
  }

  return {
    name: 'mixcss:build',
    enforce: 'pre',
    resolveId: (id) => (id === ENTRY || stylesheets.has(id) ? id : undefined),
    async load(id) {
      try {
        return id === ENTRY ? await evaluate(this) : stylesheets.get(id);
      } catch (error) {
        if (error instanceof MixError) state.failure = error;
        throw error;
      }
    },
    generateBundle(_, bundle) {
      const urlOf = (id: string): string => encodeURI(this.getFileName(exportedAssets.get(id)!));
      const source = classes.map((part, index) => (index % 2 ? urlOf(part) : part)).join('');
      this.emitFile({ type: 'asset', fileName: CLASSES, source: `${source}\n` });
      const { root } = this.environment.config;
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset') continue;
        for (const name of file.originalFileNames) onRead?.(posix.resolve(root, name));
      }
    },
  };
}

/** The files that a plain stylesheet takes in with `@import` or `@use`. */
async function importsOf(context: vite.Rollup.PluginContext, id: string): Promise<string[]> {
  const file = fileOf(id);
  if (!isFile(file)) return [];
  const config = context.environment.getTopLevelConfig();
  const { deps = [] } = await vite.preprocessCSS(readFileSync(file, 'utf8'), file, config);
  return [...deps];
}

// Two kinds of warning from Vite do not apply here. A URL that starts with a slash is served by the
// site, so it need not resolve. And the entry is meant to hold only CSS.
const EXPECTED = /^\s*\/\S* referenced in .* didn't resolve|Generated an empty chunk/;

function loggerFor({ warn }: Job): vite.Logger {
  const report = (message: string): void => {
    const text = plainText(message);
    if (!EXPECTED.test(text)) warn(text);
  };
  return { ...vite.createLogger('silent'), warn: report, warnOnce: report };
}

/** An error of Vite's own, such as a syntax error in a plain stylesheet. */
function bundlerFailure(error: Error & { errors?: readonly Error[] }): MixError {
  return new MixError(
    (error.errors ?? [error]).map(({ message }) => plainText(message)).join('\n'),
  );
}

function plainText(message: string): string {
  return stripVTControlCharacters(message)
    .replace(/^\s*\[plugin [^\]]*\]/, '')
    .replaceAll('.mix.css', '')
    .replaceAll('list it in the option suppliedTokens', 'name it with --supplied-token')
    .trim();
}
