import type { CssRule, NamedRules } from '../../../core/emit/sheet.ts';
import type { Evaluator } from '../evaluator.ts';
import { fileOf, stampOf } from '../files.ts';
import type { Fact, Inputs } from '../inputs.ts';
import type { Target } from '../loader.ts';
import { printStylesheet } from '../output.ts';
import { isOwnFile } from '../packages.ts';
import type { EvaluatedModule, Kept, ModuleResult } from '../results.ts';
import { WholeStyle } from '../styles.ts';
import type { Entry, Origin } from './entry.ts';
import { resolveFact, stampOfTarget } from './freshness.ts';
import { shadowOf } from './shadow.ts';
import { changesIn, mayChange, type Changes } from './state.ts';

/** What this process has made of one id: a run of the module, a script's compiler's value, or both. */
export interface Made {
  run?: {
    readonly module: EvaluatedModule;
    readonly targets: readonly Target[];
    readonly inputs: Inputs;
  };
  kept?: Kept & { readonly text: string };
}

/** The entry for what was made, if all that it came from is known. */
export async function entryOf(
  evaluator: Evaluator,
  { run, kept }: Made,
  { keepsState }: Partial<Changes>,
): Promise<Entry | undefined> {
  const origin = originOf(evaluator, { run, kept } as Made);
  if (!origin) return undefined;
  const value = kept?.value();
  if (kept && value === undefined) return undefined;
  if (!run) return { origin, value };
  const { module, inputs } = run;
  // The exports of a script's slice are the compiler's own, and its value stands for them.
  const exports = shadowOf(kept ? {} : module.exports);
  if (!exports) return undefined;
  const hasMap = evaluator.host.sourceMaps && module.rules.length > 0;
  return {
    origin,
    keepsState: keepsState || undefined,
    rules: rulesOf(module),
    exports,
    classes: inputs.classes.length > 0 ? inputs.classes : undefined,
    script: module.printed.script,
    map: hasMap
      ? (module.printed.map ?? (await (await printStylesheet(evaluator, module)).map!()))
      : undefined,
    notes: module.notes,
    value,
  };
}

/** The only TypeScript that a script can still have. */
const AS_CONST = /\bas[ \t]+const\b/g;

/** What the code of a module may change. The inline compiler refuses such changes in its excerpts. */
export function changesBy({ source }: EvaluatedModule): Promise<Changes> | undefined {
  const isSuspect = !source.excerpt && mayChange(source.script) && !isOwnFile(source.id);
  return isSuspect ? changesIn(source.script.replace(AS_CONST, '')) : undefined;
}

function originOf({ host, loader }: Evaluator, { run, kept }: Made): Origin | undefined {
  const text = kept?.text ?? run!.module.source.text;
  const facts: Fact[] = run?.inputs.facts() ?? [];
  const imports: Origin['imports'][number][] = [];
  const needs = [...(kept?.modules ?? [])];
  if (run) {
    const { source, vanillaStyles } = run.module;
    if (!run.inputs.isTracked || source.code.isAsync || vanillaStyles?.blocks.length)
      return undefined;
    // Only its compiler knows what a script's slice came from.
    if (source.excerpt && !kept && !loader.excerpts?.has(source.id)) return undefined;
    source.assets.forEach((placeholder, path) => facts.push(['asset', path, placeholder]));
    for (const [index, target] of run.targets.entries()) {
      const { specifier } = source.code.requests[index]!;
      const stamp = stampOfTarget(target);
      // The widgets import React, but no style depends on it.
      if (stamp === undefined && !isOwnFile(fileOf(source.id))) return undefined;
      if (stamp === undefined || specifier === 'mixcss') continue;
      imports.push([specifier, target.kind, target.id, stamp]);
      if (target.kind === 'script') needs.push(target.id);
    }
  }
  for (const [name, code] of Object.entries(host.constants ?? {}))
    if (text.includes(name)) facts.push(['define', name, code]);
  for (const [file, content] of kept?.files ?? []) facts.push(['file', file, stampOf(content)]);
  for (const each of kept?.imports ?? []) facts.push(resolveFact(...each));
  return { text: stampOf(text), imports, facts, needs };
}

/** A module's rules, with each class in the place of those that it owns. */
function rulesOf({ rules, named }: ModuleResult): (CssRule | NamedRules)[] {
  let byName: Map<string, NamedRules> | undefined;
  const result: (CssRule | NamedRules)[] = [];
  rules.forEach((rule) => {
    if (rule instanceof WholeStyle) return void result.push(rule);
    const { atRules, selector, declarations, owner } = rule;
    if (owner !== undefined) byName ??= new Map(named.map((each) => [each.name, each]));
    const entry = byName?.get(owner!) ?? { atRules, selector, declarations, owner };
    if (entry !== result.at(-1)) result.push(entry);
  });
  return result;
}
