import { useEffect, useState } from 'react';
import type { Compiled } from './sandbox/protocol.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import { toScript, type Range, type Script } from './script.ts';

/** Long enough to skip the keystrokes within a word. */
const PAUSE_MS = 120;

/** Why some code does not compile. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly range: Range | undefined;
}

interface Result {
  /** The last result that compiled. It stays while the code has a problem. */
  readonly compiled?: Compiled | undefined;
  readonly problem?: Problem;
}

/** `compiled` with its findings on the lines of the user's code, and not of the script. */
function withLinesOf(code: string, script: Script, compiled: Compiled): Compiled {
  const findings = compiled.contrast.findings.map((finding) => {
    const { range } = script.explain(finding);
    return { ...finding, line: range && code.slice(0, range.from).split('\n').length };
  });
  return { ...compiled, contrast: { ...compiled.contrast, findings } };
}

/** Compiles `code` in the sandbox whenever it changes. */
export function useCompiler(sandbox: Sandbox | undefined, code: string): Result {
  const [result, setResult] = useState<Result>({});

  useEffect(() => {
    if (!sandbox) return undefined;
    const timer = setTimeout(async () => {
      const script = toScript(code);
      const outcome = await sandbox.run(script.text);
      if (!outcome) return;
      if ('compiled' in outcome)
        return setResult({ compiled: withLinesOf(code, script, outcome.compiled) });
      const problem = { code, ...script.explain(outcome.failure) };
      setResult(({ compiled }) => ({ compiled, problem }));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [sandbox, code]);

  return result;
}
