import { printParseErrorCode, visit } from 'jsonc-parser';
import { show } from '../../../core/errors.ts';
import { failure, LIMITS, type Warn } from '../../problems.ts';
import { setMember, tooDeep, WRITTEN_TWICE } from './data.ts';

/** An object or array that is being read. `key` is the object's latest key. */
interface Parent {
  readonly value: object;
  key?: string;
}

/**
 * Reads JSON with comments and trailing commas, from the parser's events. The library's own `parse`
 * would drop the first of two equal keys in silence, lose a key named `__proto__`, and overflow the
 * stack on deep nesting.
 */
export function parseJson(file: string, text: string, warn: Warn): unknown {
  const top: unknown[] = [];
  const parents: Parent[] = [];

  function add(value: unknown): void {
    const { value: parent, key } = parents.at(-1) ?? { value: top };
    if (Array.isArray(parent)) parent.push(value);
    else setMember(parent, key!, value);
  }

  function open(value: object): void {
    add(value);
    if (parents.push({ value }) > LIMITS.nesting) throw tooDeep(file);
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
        warn({ file, id }, WRITTEN_TWICE);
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
