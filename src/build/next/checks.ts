import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { MixError } from '../../core/errors.ts';
import { toId } from '../evaluate/files.ts';
import { findMissingTokens } from '../optimise/missing-tokens.ts';
import type { PassOptions } from '../optimise/options.ts';
import { TEXT } from '../optimise/scan.ts';
import { TOKEN_FUNCTION } from '../optimise/token-function.ts';
import type { LoaderOptions } from './context.ts';
import { recorded } from './journal.ts';

/** What Next.js says of a build once it is compiled. */
export interface Build {
  readonly projectDir: string;
  readonly distDir: string;
}

const NOT_IN_THE_APP = [
  '**/{node_modules,out,public,__tests__,__mocks__}/**',
  '**/*.{test,spec,stories,d}.*',
];

const TOKEN_CALL = new RegExp(String.raw`${TEXT}|(mix-token\([^)]*\))`, 'g');

const filesIn = (cwd: string, pattern: string, ignore: string[] = []): string[] =>
  globSync(pattern, { cwd, ignore, absolute: true });

const read = (file: string): string => readFileSync(file, 'utf8');

/** The checks that need the whole app, which no loader sees. */
export async function checkBuild(
  build: Build,
  { constants }: LoaderOptions,
  options: PassOptions,
): Promise<void> {
  checkStylesheets(build, options);
  await checkChanges(build, constants);
}

function checkStylesheets({ distDir }: Build, options: PassOptions): void {
  const sheets = filesIn(distDir, 'static/**/*.css').map(read);
  for (const css of sheets.filter((each) => each.includes(TOKEN_FUNCTION))) {
    const call = [...css.matchAll(TOKEN_CALL)].find((match) => match[1])?.[1];
    if (call === undefined) continue;
    throw new MixError(`A stylesheet holds ${call}. Add 'mixcss/postcss' to your PostCSS config.`);
  }

  const { missingTokens = 'warn' } = options;
  if (missingTokens === 'off') return;
  const code = (): string[] => filesIn(distDir, '{static,server}/**/*.js').map(read);
  const messages = findMissingTokens(sheets, options, code).map(({ message }) => message);
  if (missingTokens === 'error' && messages.length > 0) throw new MixError(messages.join('\n'));
  for (const message of messages) console.warn(`[mixcss] ${message}`);
}

/** Compiles the inline stylers again, together, and refuses any script that changes what they read. */
async function checkChanges(
  { projectDir, distDir }: Build,
  constants: LoaderOptions['constants'],
): Promise<void> {
  const scripts: string[] = [];
  const resolved = new Map<string, string>();
  for (const entry of recorded()) {
    if ('script' in entry) scripts.push(entry.script);
    else resolved.set(`${entry.folder}\0${entry.specifier}`, entry.id);
  }
  if (scripts.length === 0) return;

  const { createCompilers } = await import('../host/modules.ts');
  const { createHost, ownResolver } = await import('./host.ts');
  const root = toId(projectDir);
  const resolve = ownResolver(root);
  const { inline } = createCompilers(
    createHost(root, constants, async (specifier, importer) => {
      const known = resolved.get(`${posix.dirname(importer)}\0${specifier}`);
      return known ?? resolve(specifier, importer);
    }),
  );
  await Promise.all(scripts.map((script) => inline.compile(script)));

  // Next.js shows no graph of modules, so any script that names a file may import it.
  let texts: (readonly [file: string, text: string])[] | undefined;
  await inline.verify((imported) => {
    const ignore = [...NOT_IN_THE_APP, `${posix.relative(root, toId(distDir))}/**`];
    texts ??= [...new Set([...scripts, ...filesIn(root, '**/*.{js,jsx,mjs,ts,tsx,mts}', ignore)])]
      .sort()
      .map((file) => [file, read(file)]);
    const name = posix.basename(imported.replace(/(?:\/index)?\.\w+$/, ''));
    const mayImport = (text: string): boolean => text.includes(name) || /['"][./]+['"]/.test(text);
    return texts.filter(([, text]) => mayImport(text)).map(([file]) => file);
  });
}
