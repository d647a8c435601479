import { readFileSync, statSync } from 'node:fs';
import { failure, LIMITS, type Warn } from '../problems.ts';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const COMMENT = new RegExp(String.raw`${STRING}|(//.*|/\*[^]*?(?:\*/|$))`, 'g');
const LAST_COMMA = new RegExp(String.raw`${STRING}|(,)(?=\s*[\]}])`, 'g');
const KEY_OR_BRACKET = new RegExp(String.raw`(${STRING})(\s*:)?|[[\]{}]`, 'g');
const STRAY = new RegExp(
  String.raw`${STRING}|true|false|null|-?\d[\d.eE+-]*|([:,]\s*[,\]}]|[^[\]{}:, \t\r\n])`,
  'g',
);

/** Reads JSON in UTF-8 or UTF-16. Comments and trailing commas are allowed. */
export function readJson(file: string, warn: Warn): unknown {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw failure({ file }, stats ? 'is not a file.' : 'does not exist.');
  if (stats.size > LIMITS.fileBytes)
    throw failure({ file }, `is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);

  // Blanks keep every position, for the error's line.
  const blank = (match: string, extra?: string): string =>
    extra ? extra.replace(/[^\r\n]/g, ' ') : match;
  const text = decode(file, readFileSync(file)).replace(COMMENT, blank).replace(LAST_COMMA, blank);
  if (text.trim() === '') throw failure({ file }, 'is empty.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    // V8 gives no position for an unexpected character.
    const position = /position (\d+)/.exec(message)?.[1] ?? strayPosition(text);
    const line = text.slice(0, Number(position)).split(/\r\n?|\n/).length;
    throw failure({ file: `${file}:${line}` }, `is not JSON: ${message.replace(/\s+/g, ' ')}`);
  }
  checkStructure(file, text, warn);
  return json;
}

function strayPosition(text: string): number {
  for (const match of text.matchAll(STRAY)) if (match[1]) return match.index;
  return text.length;
}

function decode(file: string, bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away when it has no mark.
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

/** `JSON.parse` drops the first of two equal keys without a word, and nests without end. */
function checkStructure(file: string, text: string, warn: Warn): void {
  const open: { keys: Set<string>; last?: string }[] = [];
  for (const [piece, quoted, colon] of text.matchAll(KEY_OR_BRACKET)) {
    if (colon) {
      const object = open.at(-1)!;
      object.last = quoted!.slice(1, -1);
      if (object.keys.has(object.last)) {
        const id = open.flatMap(({ last }) => last ?? []).join('.');
        warn({ file, id }, 'is written twice. The last one is used.');
      }
      object.keys.add(object.last);
    } else if (piece === '}' || piece === ']') open.pop();
    else if (!quoted && open.push({ keys: new Set() }) > LIMITS.nesting)
      throw failure({ file }, `nests deeper than the limit of ${LIMITS.nesting} levels.`);
  }
}
