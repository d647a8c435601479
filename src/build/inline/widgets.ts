import type { Host } from '../evaluate/host.ts';
import { serializerOf } from '../evaluate/serialize.ts';
import type { Module } from './module.ts';
import type { Plan } from './plan.ts';
import { resultsOf, type Outcome, type Result } from './recorder.ts';
import { REACT } from './vocabulary.ts';

const SOLID = /(?:\bfrom\s*["']|@jsxImportSource\s+)solid-js\b/;

/** Refuses a value that only React can use, in a file that React does not render. */
export async function refuseWidgets(
  host: Host,
  plan: Plan,
  outcomes: readonly Outcome[],
): Promise<void> {
  const { module, sites } = plan;
  const uses = sites.flatMap(({ node, kept, ends = [] }, index) => {
    if (kept.length === 0 && !resultsOf(outcomes[index]!).some(needsReact)) return [];
    const end = plan.compiles(node)
      ? undefined
      : (ends.find(({ kind }) => kind === 'call') ?? ends.find(({ kind }) => kind === 'style'));
    return { node: end?.node ?? node, kind: end?.kind };
  });
  if (uses.length === 0) return;

  const framework = frameworkOf(host, module);
  const call = uses.find(({ kind }) => kind === 'call');
  // Astro renders React's components, but not its elements.
  const isForeign = framework === 'Astro' ? call !== undefined : framework !== undefined;
  if (!isForeign && (await hasReact(host, module.file))) return;
  const { node, kind } = call ?? uses[0]!;
  const what =
    kind === 'call'
      ? 'Calling a styler makes a React element'
      : kind === 'style'
        ? `A styler in a style prop is for React's widgets`
        : `This is a value for React's widgets`;
  const why = isForeign ? `${framework} renders this file` : 'react is not installed';
  const remedy =
    'Compile the styler with css() or recipe(), and give the result to an element as its class.';
  throw module.failure({ at: node, reason: `${what}, and ${why}. ${remedy}` });
}

function needsReact({ value, compiled }: Result): boolean {
  return [value, ...compiled.values()].some(
    (each) => Object(each) === each && serializerOf(each as object)?.importPath === REACT,
  );
}

function frameworkOf(host: Host, { parsed, text }: Module): string | undefined {
  return parsed.component?.framework ?? (SOLID.test(text) ? 'Solid' : host.jsxFramework);
}

/** A package of a workspace may leave React to the app. */
async function hasReact(host: Host, file: string): Promise<boolean> {
  const finds = (importer: string) => host.resolve('react', importer).catch(() => undefined);
  return ((await finds(file)) ?? (await finds(`${host.root}/package.json`))) !== undefined;
}
