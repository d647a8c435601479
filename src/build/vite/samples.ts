import { preprocessCSS, type ResolvedConfig, type Rollup } from 'vite';
import { printRules } from '../../core/emit/print.ts';
import { hasUrl } from '../../core/emit/pinned.ts';
import type { CssRule } from '../../core/emit/sheet.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { fileOf } from '../evaluate/files.ts';
import type { SharedSheet } from '../optimise/layout.ts';
import { sampleId } from './ids.ts';

/** Matches the names of the plugins that do the same to every stylesheet, PostCSS aside. */
const EVEN_HANDED = /^(?:vite|builtin|native|mixcss)(?::|$)|^commonjs$/;

/** The most rules in a sample. */
const SAMPLE_SIZE = 50;

/**
 * A plugin may transform the CSS of only some files, as one with an `include` option does. Rules from
 * those cannot share a sheet with the others. To find them, one sample goes through in each file's place.
 */
export class Samples {
  /** The sample, once there is one. */
  css = '';

  /** The users of `sheets` whose CSS does not come out as that of most of them does. */
  async treatedApart(
    context: Rollup.PluginContext,
    sheets: readonly SharedSheet[],
  ): Promise<Set<ModuleResult>> {
    const modules = [...new Set(sheets.flatMap(({ users }) => [...users]))];
    if (modules.length === 0) return new Set();
    const { environment } = context;
    const hasOthers = environment.plugins.some(
      ({ name, transform }) => transform && !EVEN_HANDED.test(name),
    );
    const config = environment.getTopLevelConfig();
    const first = fileOf(sampleId(modules[0]!.source.id));
    if (!hasOthers && !(await isParsed(first, config))) return new Set();
    this.css = sampleOf(sheets);
    // Loading a module costs far more than asking PostCSS alone.
    const transformed = async (id: string): Promise<{ code: string | null }> =>
      hasOthers ? context.load({ id }) : preprocessCSS(this.css, fileOf(id), config);
    const results = await Promise.all(
      modules.map(({ source }) =>
        transformed(sampleId(source.id)).then(
          ({ code }) => code,
          () => null,
        ),
      ),
    );

    const counts = new Map<string | null, number>();
    for (const result of results) counts.set(result, (counts.get(result) ?? 0) + 1);
    const [usual] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
    return new Set(modules.filter((_, index) => results[index] !== usual));
  }
}

/** Whether PostCSS or Lightning CSS reads the project's stylesheets. Either would refuse this one. */
function isParsed(file: string, config: ResolvedConfig): Promise<boolean> {
  const broken = 'a { ( "';
  return preprocessCSS(broken, file, config).then(
    ({ code }) => code !== broken,
    () => true,
  );
}

/** One rule for each property, condition and kind of value. */
function sampleOf(sheets: readonly SharedSheet[]): string {
  const rules = new Map<string, CssRule>();
  for (const rule of sheets.flatMap(({ classes }) => classes.flatMap((each) => each.rules))) {
    if (hasUrl(rule.declarations)) continue;
    const kinds = rule.declarations.join().replace(/\(.*\)|#\w+|[\d.]+/g, '');
    rules.set(rule.atRules.length + kinds, rule);
  }
  const step = Math.ceil(rules.size / SAMPLE_SIZE);
  return printRules([...rules.values()].filter((_, index) => index % step === 0));
}
