import { extname } from 'node:path';
import { failure, type Place, type Warn } from '../../problems.ts';
import { Stylesheet } from './css.ts';
import { parseJson } from './json.ts';
import { parseJson5 } from './json5.ts';
import { parseYaml } from './yaml.ts';

const PARSERS = {
  JSON: parseJson,
  JSON5: parseJson5,
  YAML: parseYaml,
  CSS: (file: string, text: string) => new Stylesheet(file, text),
};

export type Syntax = keyof typeof PARSERS;

/** The syntax that the ending of a file's name stands for. */
export const ENDINGS: ReadonlyMap<string, Syntax> = new Map([
  ['.json', 'JSON'],
  ['.jsonc', 'JSON'],
  ['.tokens', 'JSON'],
  ['.json5', 'JSON5'],
  ['.yaml', 'YAML'],
  ['.yml', 'YAML'],
  ['.css', 'CSS'],
  ['.pcss', 'CSS'],
]);

/** Whether a file's name says that it is JSON, JSON5 or YAML. */
export function hasDataEnding(file: string): boolean {
  return (ENDINGS.get(extname(file).toLowerCase()) ?? 'CSS') !== 'CSS';
}

const COMMENTS = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;

/** The syntaxes that a text may be in, by how it looks. The likeliest is first. */
function syntaxesOf(text: string): Syntax[] {
  let start = (COMMENTS.lastIndex = 0);
  while (COMMENTS.test(text)) start = COMMENTS.lastIndex;
  const head = text.slice(start, start + 1000);
  if (/^(?:\{|\[(?!\s*[a-z])|$)/.test(head)) return ['JSON', 'JSON5'];
  const isYaml = /^(?:---|(?:["'][^\n{]*["']|[\w$][\w$. /-]*):(?:\s|$))/m.test(head);
  if (/[{;/]\s*--[^\s:;{}]{1,200}\s*:|^@import\s/.test(text))
    return isYaml ? ['YAML', 'CSS'] : ['CSS'];
  return isYaml ? ['YAML'] : [];
}

/**
 * Parses a file. The syntax that its name says is tried, and those that it looks like. `.json`
 * is often put on a file that is something else, so there the looks come first.
 */
export function parseFile(
  file: string,
  bytes: Uint8Array,
  warn: Warn,
): { syntax: Syntax; json: unknown } {
  const text = decode(file, bytes);
  const named = ENDINGS.get(extname(file).toLowerCase());
  const likely = syntaxesOf(text);
  const isTrusted =
    named === 'CSS' ? !/^\s*\{/.test(text) : named !== undefined && named !== 'JSON';
  const candidates = new Set<Syntax>(
    named && (isTrusted || likely.includes(named))
      ? [named, ...likely]
      : [...likely, named ?? 'JSON'],
  );
  const errors = new Map<Syntax, unknown>();
  for (const syntax of candidates) {
    const warnings: [Place, string][] = [];
    let json: unknown;
    try {
      json = PARSERS[syntax](file, text, (...warning) => warnings.push(warning));
    } catch (error) {
      errors.set(syntax, error);
      continue;
    }
    if (json === undefined && syntax !== 'YAML') throw failure({ file }, 'is empty.');
    if (json === undefined) warn({ file }, 'is empty.');
    for (const warning of warnings) warn(...warning);
    return { syntax, json: json ?? {} };
  }
  throw errors.get(named!) ?? [...errors.values()][0];
}

function decode(file: string, bytes: Uint8Array): string {
  // Each syntax starts with an ASCII character, which has a zero byte in UTF-16. That tells the
  // encoding of a file with no byte order mark.
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0
      ? 'utf-16be'
      : first === 0xff || second === 0
        ? 'utf-16le'
        : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/^\ufeff+/, '');
  } catch {
    // Reported below.
  }
  throw failure({ file }, 'is not UTF-8 or UTF-16 text. Save it as UTF-8.');
}
