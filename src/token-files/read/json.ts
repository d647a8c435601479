import { readFileSync, statSync } from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { show } from '../../core/errors.ts';
import { failure, LIMITS, type Warn } from '../problems.ts';

/** Reads JSON in UTF-8 or UTF-16. Comments and trailing commas are allowed. */
export function readJson(file: string, warn: Warn): unknown {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw failure({ file }, stats ? 'is not a file.' : 'does not exist.');
  if (stats.size > LIMITS.fileBytes)
    throw failure({ file }, `is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);

  const json = parse(file, decode(file, readFileSync(file)), warn);
  if (json === undefined) throw failure({ file }, 'is empty.');
  return json;
}

/** An object or array that is being read. `key` is the object's latest key. */
interface Parent {
  readonly value: object;
  key?: string;
}

/**
 * Builds the value from the parser's events. The library's own `parse` would drop the first of two
 * equal keys in silence, lose a key named `__proto__`, and overflow the stack on deep nesting.
 */
function parse(file: string, text: string, warn: Warn): unknown {
  const top: unknown[] = [];
  const parents: Parent[] = [];

  function add(value: unknown): void {
    const { value: parent, key } = parents.at(-1) ?? { value: top };
    if (Array.isArray(parent)) parent.push(value);
    else
      Object.defineProperty(parent, key!, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }

  function open(value: object): void {
    add(value);
    if (parents.push({ value }) > LIMITS.nesting)
      throw failure({ file }, `nests deeper than the limit of ${LIMITS.nesting} levels.`);
  }

  visit(
    text,
    {
      onObjectBegin: () => open({}),
      onArrayBegin: () => open([]),
      onObjectEnd: () => parents.pop(),
      onArrayEnd: () => parents.pop(),
      onLiteralValue: add,
      onObjectProperty(key) {
        const parent = parents.at(-1)!;
        parent.key = key;
        if (!Object.hasOwn(parent.value, key)) return;
        const id = parents.flatMap((each) => each.key ?? []).join('.');
        warn({ file, id }, 'is written twice. The last one is used.');
      },
      onError(code, offset, length, line) {
        const name = printParseErrorCode(code);
        // A comment may run to the end of the file. If it hides a bracket, that is the next error.
        if (name === 'UnexpectedEndOfComment') return;
        // `CommaExpected` → `comma expected`
        const reason = name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        const found =
          length > 0
            ? show(text.slice(offset, offset + Math.min(length, 40)))
            : 'the end of the file';
        throw failure({ file: `${file}:${line + 1}` }, `is not JSON: ${reason} at ${found}.`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}

function decode(file: string, bytes: Uint8Array): string {
  // JSON starts with an ASCII character, which has a zero byte in UTF-16. That tells the encoding
  // of a file with no byte order mark.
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
