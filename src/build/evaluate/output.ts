import { posix } from 'node:path';
import { printMappedRules, printRules, type MappedCss } from '../../core/emit/print.ts';
import type { SourceLocation } from '../../core/errors.ts';
import type { Evaluator } from './evaluator.ts';
import { locateThrown } from './failure.ts';
import { fileOf, isFile, relativeId } from './files.ts';
import type { ModuleResult } from './results.ts';
import { serializeExports } from './serialize.ts';
import { originalLocation, writtenText } from './source.ts';
import { cssRulesIn } from './styles.ts';

/** The CSS of one module. Its URLs are relative to that module's folder. */
export interface Stylesheet {
  readonly css: string;
  /** Makes its source map, as JSON. It is there if the host asks for source maps. */
  readonly map?: () => Promise<string>;
}

/** `module` and all that it imports, each after its own imports. Strings are plain stylesheets. */
export function importOrder(module: ModuleResult): (ModuleResult | string)[] {
  // By id, as a restored module may also have run, for a module that needs its values.
  const seen = new Set<string>();
  const order: (ModuleResult | string)[] = [];
  (function visit(item: ModuleResult | string): void {
    if (seen.size === seen.add(typeof item === 'string' ? item : item.source.id).size) return;
    if (typeof item !== 'string') item.imports.forEach(visit);
    order.push(item);
  })(module);
  return order;
}

/** The stylesheets that `module` needs, in order. `idOf` gives the id of a module's own CSS. */
export function stylesheetsOf(module: ModuleResult, idOf: (id: string) => string): string[] {
  return importOrder(module).flatMap((item) =>
    typeof item === 'string' ? item : hasStyles(item) ? idOf(item.source.id) : [],
  );
}

/** Whether any style was made while `module` ran. */
function hasStyles(module: ModuleResult): boolean {
  return module.rules.length > 0 || Boolean(module.vanillaStyles?.blocks.length);
}

/** The JavaScript that stands for `module` in the app, without imports of its CSS. */
export async function printExports(evaluator: Evaluator, module: ModuleResult): Promise<string> {
  const { printed, source } = module;
  if (printed.script !== undefined) return printed.script;
  // The earlier process had it only as an import of another module.
  if ('isRestored' in module)
    return (printed.script = await printExports(evaluator, await evaluator.evaluate(source.id)));
  const name = relativeId(evaluator.host.root, fileOf(source.id));
  return (printed.script = await located(evaluator, module, () =>
    serializeExports(module.exports, name, evaluator.loader.assets),
  ));
}

/**
 * The CSS that was made while `module` ran. A host that serves it from another folder says with
 * `urlOf` how to reach an asset.
 */
export async function printStylesheet(
  evaluator: Evaluator,
  module: ModuleResult,
  urlOf = (id: string): string => assetUrl(id, posix.dirname(fileOf(module.source.id))),
): Promise<Stylesheet> {
  const { host, loader } = evaluator;
  const rules = cssRulesIn(module.rules);
  const { css, lines } = host.sourceMaps
    ? printMappedRules(rules)
    : { css: printRules(rules), lines: undefined };
  const vanilla = await located(evaluator, module, () => printVanilla(evaluator, module));
  const parts = loader.assets.split(vanilla ? `${css}\n${vanilla}\n` : css);
  const text = parts.map((part, index) => (index % 2 ? urlOf(part) : part)).join('');
  if (!lines) return { css: text };
  return { css: text, map: async () => (module.printed.map ??= await sourceMap(evaluator, lines)) };
}

async function sourceMap({ host, loader }: Evaluator, lines: MappedCss['lines']): Promise<string> {
  const { SourceMapGenerator } = await import('source-map-js');
  const map = new SourceMapGenerator({ skipValidation: true });
  const originals = new Map<SourceLocation, SourceLocation>();
  for (const { line, source: call } of lines) {
    const source = loader.sources.get(call.file);
    if (!source) continue;
    const original = originals.get(call) ?? (await originalLocation(host, source, call));
    if (!originals.has(call)) map.setSourceContent(original.file, writtenText(source));
    originals.set(call, original);
    map.addMapping({
      source: original.file,
      generated: { line, column: 0 },
      original: { line: original.line, column: original.column - 1 },
    });
  }
  return map.toString();
}

function printVanilla({ loader }: Evaluator, module: ModuleResult): string {
  if (!module.vanillaStyles?.blocks.length) return '';
  const visible = importOrder(module).flatMap((item) =>
    typeof item === 'string' ? [] : (item.vanillaStyles ?? []),
  );
  return loader.vanillaExtract!.print(module.vanillaStyles, visible);
}

function assetUrl(id: string, folder: string): string {
  const file = fileOf(id);
  // A file of the public folder has no path of its own: its id is its URL.
  const path = isFile(file) ? `./${relativeId(folder, file)}` : file;
  const escaped = encodeURI(path).replace(/['()]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return escaped + id.slice(file.length).replace(/^\?url$/, '');
}

// Getters, serializers and vanilla-extract's checks run only now, and may throw.
async function located<T>(evaluator: Evaluator, module: ModuleResult, print: () => T): Promise<T> {
  try {
    return print();
  } catch (thrown) {
    const source = await evaluator.sourceOf(module);
    throw await locateThrown(evaluator.host, thrown, source, evaluator.loader.sources);
  }
}
