import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { importTokens } from '../../src/token-files/import.ts';
import type { Example } from './pages.ts';

const TOKEN_MODULE = 'tokens.css.ts';

/** The tokens of a page that uses the module of `mixcss tokens`, and shows no token file. */
const ASSUMED_TOKENS = {
  color: { surface: { $type: 'color', $value: '#fff' } },
  size: { 4: { $type: 'dimension', $value: '4px' } },
};

async function tokenModule(tokenFiles: readonly (readonly [string, string])[]): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'mixcss-manual-'));
  const assumed = ['tokens.json', JSON.stringify(ASSUMED_TOKENS)] as const;
  try {
    for (const [file, text] of tokenFiles.length > 0 ? tokenFiles : [assumed]) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
    const { code } = await importTokens([folder], ['mixcss', 'tokens'], (warning) => {
      throw new Error(warning);
    });
    return code;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * The files of an app after these examples, where a later one replaces an earlier of its name.
 * They include the module of `mixcss tokens`, if an example imports it.
 */
export async function filesOf(examples: readonly Example[]): Promise<Record<string, string>> {
  const files = Object.fromEntries(examples.map(({ file, code }) => [file, code]));
  const isImported = examples.some(({ code }) => code.includes(`'./${TOKEN_MODULE}'`));
  if (!isImported || TOKEN_MODULE in files) return files;
  const tokenFiles = Object.entries(files).filter(([, text]) => text.includes('"$value"'));
  return { ...files, [TOKEN_MODULE]: await tokenModule(tokenFiles) };
}
