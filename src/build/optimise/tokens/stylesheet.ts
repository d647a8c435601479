import { TEXT } from '../scan.ts';
import { SMALL_SET, variablesIn, variableWith, Mentions } from './mentions.ts';

/** A scope sets this for each of its tokens, which tells its declarations from anyone else's. */
const DARK_VALUE = /--mix_dark-([a-zA-Z\d]+)\w*(-[^\s:;,)]+)\s*:/g;
const DELIMITER = new RegExp(`${TEXT}|[{};]`, 'g');
/** Matches a token's declaration. It also captures a value that is only a light or a dark variable. */
const SET = /^\s*--mix(_light|_dark)?(-[^:]+):\s*(?:var\(--mix_(?:light|dark)(-[^,()]+)\)[\s;]*$)?/;

/** Whether the scopes in `sheets` give values to enough tokens to leave some out. */
export function hasManyTokens(sheets: readonly string[]): boolean {
  const tokens = new Set<string>();
  for (const css of sheets)
    for (const [, kind, name] of css.matchAll(DARK_VALUE))
      if (tokens.add(kind! + name!).size > SMALL_SET) return true;
  return false;
}

/** A value that a scope gives to a variable. */
interface Value {
  readonly variable: string;
  /** The whole declaration, with its semicolon. */
  readonly text: string;
}

/** A rule or an at-rule. `head` ends with its opening brace, and plain strings are other statements. */
interface Block {
  readonly head: string;
  items: (Block | Value | string)[];
  tail: string;
}

/** What one stylesheet does with tokens. */
export class TokenSheet {
  /** The variables that it names outside the values of scopes. */
  readonly named: readonly string[];
  readonly values: Value[] = [];
  readonly #root: Block = { head: '', items: [], tail: '' };

  // A large set is a megabyte of CSS, and cutting it at its delimiters is faster than parsing it.
  constructor(css: string) {
    const open = [this.#root];
    let start = 0;
    for (const { 0: found, index } of css.includes('--mix_dark-') ? css.matchAll(DELIMITER) : []) {
      const block = open.at(-1)!;
      if (found === ';') block.items.push(css.slice(start, index + 1));
      else if (found === '{') {
        open.push({ head: css.slice(start, index + 1), items: [], tail: '' });
        block.items.push(open.at(-1)!);
      } else if (found === '}' && open.length > 1) {
        block.items.push(css.slice(start, index));
        block.tail = found;
        this.#findValues(open.pop()!);
      } else continue;
      start = index + 1;
    }
    this.#root.tail = css.slice(start);
    this.named = variablesIn(this.keepOnly(new Set()));
  }

  #findValues(block: Block): void {
    const settings = block.items.map((item) => (typeof item === 'string' ? SET.exec(item) : null));
    const own = new Set(settings.map((found) => found?.[1] === '_dark' && found[2]));
    block.items = block.items.map((item, index) => {
      const [, , tail, picked] = settings[index] ?? [];
      if (tail === undefined || !(own.has(tail) || picked === tail)) return item;
      this.values.push({ variable: variableWith(tail), text: item as string });
      return this.values.at(-1)!;
    });
  }

  /** The CSS without the values of variables that are not `used`, or the rules that this empties. */
  keepOnly(used: ReadonlySet<string>): string {
    const print = (item: Block['items'][number]): string => {
      if (typeof item === 'string') return item;
      if ('variable' in item) return used.has(item.variable) ? item.text : '';
      const texts = item.items.map(print);
      const body = texts.join('');
      const isEmptied = !body.trim() && texts.some((text, at) => !text && item.items[at]);
      // An empty `@layer` still gives the layer its place.
      return isEmptied && item.head && !item.head.includes('@layer')
        ? ''
        : item.head + body + item.tail;
    };
    return print(this.#root);
  }
}

/** The variables that `sheets` or `code` name, with all that they alias in any theme or mode. */
export function usedVariables(sheets: readonly TokenSheet[], code: Mentions): Set<string> {
  const texts = new Map<string, string>();
  for (const { values } of sheets)
    for (const { variable, text } of values)
      texts.set(variable, `${texts.get(variable) ?? ''};${text}`);
  const used = new Set([
    ...sheets.flatMap(({ named }) => named),
    ...code.among(new Set(texts.keys())),
  ]);
  for (const variable of used)
    for (const target of variablesIn(texts.get(variable) ?? '')) used.add(target);
  return used;
}

/** Whether `sheets` give a value to a variable that they do not use themselves. */
export function hasIdleValue(sheets: readonly TokenSheet[]): boolean {
  const used = usedVariables(sheets, new Mentions());
  return sheets.some(({ values }) => values.some(({ variable }) => !used.has(variable)));
}
