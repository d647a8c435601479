import { posix } from 'node:path';
import * as api from '../../core/api/index.ts';
import type { Sheet } from '../../core/emit/sheet.ts';
import type { SourceLocation } from '../../core/errors.ts';
import { directFrame } from './direct/index.ts';
import { digest, fileOf, relativeId } from './files.ts';
import type { Host } from './host.ts';
import type { Source } from './source.ts';

const STATEMENT_START = /^[^\s)\]}]/;
const DECLARED = /^(?:export )?(?:(?:const|let|var) ([^\s=;,[{]+)|(default)\b)/;

const ENGINE = new Set<unknown>(Object.values(api));

/** The stack of the call that was last given a name. Its rules are added next, and need it too. */
let lastNamed: NodeJS.CallSite[] | undefined;

/**
 * Names classes after the variable that they end up in: `card_title_3fa2c1`. A name depends on
 * neither the style nor its line, so editing a style leaves the file's JavaScript as it was.
 */
export function debugNamer(
  source: Source,
  { root, sourceMaps: isLocated }: Host,
  givenLabel: () => string | undefined,
): NonNullable<Sheet['debugName']> {
  const stem = posix.basename(fileOf(source.id)).replace(/\..*/, '');
  // Excerpts of one file may run the same declaration, and must then agree on its name.
  const owner = source.excerpt ? source.id.replace(/\?(?:styles|mix.*)$/s, '?') : source.id;
  const hash = digest(relativeId(root, owner), 6);
  const uses = new Map<string, number>();
  let lines: string[] | undefined;

  const declaredName = (): string | undefined => {
    if (source.isDirect) return directFrame()?.declared();
    lines ??= source.script.split('\n');
    const sites = callSites();
    if (isLocated) lastNamed = sites;
    // The outermost frame is the top-level statement, even when a helper makes the call.
    const frame = sites.findLast((site) => site.getFileName() === source.id);
    let index = (frame?.getLineNumber() ?? 1) - 1;
    while (index > 0 && !STATEMENT_START.test(lines[index]!)) index--;
    const [, variable, keyword] = DECLARED.exec(lines[index]!) ?? [];
    return variable ? (source.code.exportNames.get(variable) ?? variable) : keyword;
  };

  return (kind) => {
    const label = givenLabel() ?? declaredName() ?? kind;
    const name = `${stem}_${label}`.replace(/[^\w-]/g, '-').replace(/^(?=[\d-])/, '_');
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count === 1 ? `${name}_${hash}` : `${name}_${hash}-${count}`;
  };
}

/** The innermost call from one of the `sources`, as a place in its script. */
export function locateCall(sources: ReadonlyMap<string, Source>): SourceLocation | undefined {
  const direct = directFrame();
  // No helper stands between such a frame and the engine.
  if (direct && ENGINE.has(direct.callee)) return direct.location();
  const sites = lastNamed ?? callSites();
  lastNamed = undefined;
  for (const site of sites) {
    const file = site.getFileName();
    if (file && sources.has(file)) {
      return { file, line: site.getLineNumber() ?? 1, column: site.getColumnNumber() ?? 1 };
    }
  }
  return direct?.location();
}

// Call sites cost a fraction of a printed stack, and no other tool's source maps rewrite them.
export function callSites(below: () => void = callSites): NodeJS.CallSite[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  const holder = { stack: [] as NodeJS.CallSite[] };
  Error.captureStackTrace(holder, below);
  const sites = holder.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return sites;
}
