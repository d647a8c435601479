import { spawn } from 'node:child_process';
import { once } from 'node:events';
import process from 'node:process';

/** Starts a fresh Node process, with no compile cache and none of this shell's Node settings. */
export function startNode(cwd, args) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^NODE_(ENV|OPTIONS|COMPILE_CACHE)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NODE_DISABLE_COMPILE_CACHE: '1', NO_COLOR: '1' };
  const child = spawn(process.execPath, args, { cwd, env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  const failure = (cause) => new Error(`${args.join(' ')} failed in ${cwd}\n${output}`, { cause });
  return {
    pid: child.pid,
    failure,

    /** Gives what the process has printed. */
    async succeeds() {
      const [code, signal] = await closed;
      if (code !== 0) throw failure(signal ?? code);
      return output;
    },

    /** Gives the first match of `pattern` in what the process prints. */
    prints: (pattern) =>
      new Promise((resolve, reject) => {
        child.stdout.on('data', () => pattern.test(output) && resolve(pattern.exec(output)[0]));
        closed.then(([code]) => reject(failure(code)), reject);
      }),

    async stop() {
      child.kill();
      await closed;
    },
  };
}
