import { execFile } from 'node:child_process';
import { mkdir, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { repository } from '../../tooling/sources.ts';

// A user's shell has none of what npm, git hooks and our own builds leave in the environment.
const INHERITED = /^(npm_(package|lifecycle|config_local)_|GIT_(DIR|INDEX|WORK)|NODE_ENV$)/;

/**
 * Runs a command in `cwd` and gives what it printed, without the colours that Playwright's workers
 * force. A failure carries all of its output.
 */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
  );
  try {
    const { stdout } = await promisify(execFile)(command, args, { cwd, env });
    return stripVTControlCharacters(stdout);
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout: string };
    throw new Error(stripVTControlCharacters(`${message}\n${stdout}`), { cause });
  }
}

/** Makes `folder` a git repository that holds the working tree, uncommitted changes included. */
export async function snapshotRepository(folder: string): Promise<void> {
  const author = ['-c', 'user.name=mixcss', '-c', 'user.email=', '-c', 'commit.gpgSign=false'];
  await mkdir(folder);
  await run(folder, 'git', 'init');
  await run(folder, 'git', `--work-tree=${repository}`, 'add', '--all');
  await run(folder, 'git', ...author, 'commit', '--message', 'Snapshot');
  await run(folder, 'git', 'checkout-index', '--all');
}

/** Builds and packs a snapshot with the tools installed here, and gives the tarball's path. */
export async function pack(snapshot: string): Promise<string> {
  const modules = join(snapshot, 'node_modules');
  await symlink(join(repository, 'node_modules'), modules, 'junction');
  const printed = await run(snapshot, 'npm', 'pack');
  await rm(modules);
  return join(snapshot, printed.trim().split('\n').at(-1)!);
}
