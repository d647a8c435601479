import { checkContrast, type Finding } from '../../core/contrast/check.ts';
import type { ScopeNote, StyleNote } from '../../core/contrast/notes.ts';
import { summaryOf, TOO_MANY, wordingOf } from '../../core/contrast/words.ts';
import type { SourceLocation } from '../../core/errors.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { fileOf, relativeId } from '../evaluate/files.ts';
import { originalLocation, writtenText, type Source } from '../evaluate/source.ts';
import { Replay } from './replay.ts';

export { observe } from './observe.ts';

/** What the contrast check has to say. */
export interface Report {
  /** The findings that the app can mend. */
  readonly failures: string[];
  /** Styles that were checked only in part, and findings that lie wholly in packages. */
  readonly warnings: string[];
  readonly summary: string;
}

/** A place may cost a second run and a source map of its file, and nobody reads more than this in one go. */
const MAX_FINDINGS = 100;
const MAX_OTHER_PLACES = 5;
/** With more findings than this, the other places of each are only counted. */
const FEW_FINDINGS = 50;

/** Matches the code before a call whose result gets a name. */
const ASSIGNED = /([\p{L}_$][\p{L}\p{N}_$]*)(?:\s*:\s*\w+)?\s*[=:]\s*(?:[\w$]+\.?)?$/u;

type Note = StyleNote | ScopeNote;

/** Checks the styles of modules that have run. `evaluatorOf` is for those of another build. */
export async function reportContrast(
  evaluator: Evaluator,
  all: Iterable<ModuleResult>,
  evaluatorOf: (module: ModuleResult) => Evaluator = () => evaluator,
): Promise<Report> {
  const { host } = evaluator;
  const ran = [...all];
  // The order in which modules ran differs from build to build.
  const modules = ran
    .filter(({ notes }) => notes)
    .sort((a, b) => (a.source.id < b.source.id ? -1 : 1));
  const results = checkContrast(modules.map(({ notes }) => notes!));
  const owners = new Map<Note, ModuleResult>();
  for (const module of modules)
    for (const note of [...module.notes!.styles, ...module.notes!.scopes]) owners.set(note, module);

  const sourceOf = (note: Note): Promise<Source> => {
    const module = owners.get(note)!;
    return evaluatorOf(module).sourceOf(module);
  };
  const replay = new Replay(host, ran);
  async function locate(note: Note): Promise<SourceLocation> {
    const twin = !note.place && 'cases' in note && (await replay.twinOf(owners.get(note)!, note));
    const [source, place] = twin
      ? [twin.module.source, twin.style.place]
      : [await sourceOf(note), note.place];
    return originalLocation(host, source, place ?? { line: 1, column: 1 });
  }

  async function placeOf(note: Note): Promise<string> {
    const { file, line, column } = await locate(note);
    return `${relativeId(host.root, file)}:${line}:${column}`;
  }

  const names = new Map<ScopeNote, string>();
  async function nameOf(scope: ScopeNote): Promise<string> {
    const source = await sourceOf(scope);
    // The exports of an excerpt are the compiler's, and not the user's.
    if (scope.path && !source.excerpt && scope.path[0] !== 'default') return scope.path.join('.');
    const { line, column } = await locate(scope);
    const lines = writtenText(source).split('\n');
    const before = lines[line - 1]?.slice(0, column - 1) ?? '';
    return ASSIGNED.exec(before)?.[1] ?? scope.selector ?? `at ${await placeOf(scope)}`;
  }

  const mostOthers = results.findings.length > FEW_FINDINGS ? 0 : MAX_OTHER_PLACES;
  async function describe(finding: Finding): Promise<string> {
    for (const scope of [...finding.themes].flatMap(({ elements }) => elements.flat()))
      if (!names.has(scope)) names.set(scope, await nameOf(scope));
    const { problem, where, remedy } = wordingOf(finding, (scope) => names.get(scope)!);
    const places = new Set<string>();
    const styles = new Set([finding.simplest.style, ...finding.styles]);
    let unlisted = styles.size;
    for (const style of styles) {
      if (places.size > mostOthers) break;
      places.add(await placeOf(style));
      unlisted--;
    }
    const [first, ...others] = [...places, ...(unlisted > 0 ? [`${unlisted} more`] : [])];
    const also =
      others.length > 0 ? [`Other styles with these colours: ${others.join(', ')}.`] : [];
    return [`${first}: ${problem}`, where, remedy, ...also].join('\n  ');
  }

  const inPackages = new Set(
    modules.filter(({ source }) =>
      relativeId(host.root, fileOf(source.id)).includes('node_modules/'),
    ),
  );
  const isOwn = (note: Note | undefined): boolean =>
    note !== undefined && !inPackages.has(owners.get(note)!);
  const canMend = ({ styles, simplest: { measure } }: Finding): boolean =>
    inPackages.size === 0 ||
    [...styles, measure.text.from.scope, measure.background.from.scope].some(isOwn);

  async function list(findings: readonly Finding[]): Promise<string[]> {
    const messages: string[] = [];
    for (const finding of findings.slice(0, MAX_FINDINGS)) messages.push(await describe(finding));
    const rest = findings.length - MAX_FINDINGS;
    return rest > 0 ? [...messages, `${rest} more findings are not shown.`] : messages;
  }

  const order = new Map<Note, number>();
  owners.forEach((_, note) => order.set(note, order.size));
  const findings = results.findings.sort(
    (a, b) => order.get(a.simplest.style)! - order.get(b.simplest.style)!,
  );
  const warnings = await list(findings.filter((finding) => !canMend(finding)));
  for (const style of results.cutShort) warnings.push(`${await placeOf(style)}: ${TOO_MANY}`);
  return {
    failures: await list(findings.filter(canMend)),
    warnings: [...new Set(warnings)],
    summary: `Contrast: ${summaryOf(results)}`,
  };
}

/** What a build says of a report. If findings make it fail, they are one error, with the summary. */
export function verdictOf(
  { failures, warnings, summary }: Report,
  fails: boolean,
): { warnings: string[]; failure?: string } {
  if (!fails || failures.length === 0) return { warnings: [...warnings, ...failures] };
  const advice = 'Change a colour, or leave a style out with .ignoreContrast().';
  return { warnings, failure: [...failures, `${summary}\n${advice}`].join('\n\n') };
}
