import { inner, keyOf, topStatement, type Node, type NodeOf } from '../../build/inline/ast.ts';
import type { Module } from '../../build/inline/module.ts';
import { footprintOf } from '../../core/compile/properties.ts';
import { cssPropertyName } from '../../core/stylers/css-fields.ts';
import { methodFor, UNKNOWN, type Method } from '../methods.ts';
import { ruleOver } from '../rule.ts';
import { locationOf } from '../script.ts';

type Call = NodeOf<'CallExpression'>;

/** A property of the argument of `.css()`, and the method for it if there is one. */
interface Entry {
  readonly node: Node;
  /** As CSS spells it. It is `undefined` for a spread or a computed key, which could be any. */
  readonly property: string | undefined;
  readonly method: Method | undefined;
}

/** The methods that read another method's field, by that one's name. `.css()` is hidden from them. */
const READERS: readonly (readonly [method: RegExp, reader: RegExp])[] = [
  [/^padding(?:All|Y|Top|Bottom)$/, /\b(?:maxHeight|constraints\w*)\b/],
  [/^borderRounded/, /\b(?:stroke|shape)\w*\b/],
  [/^margin/, /\b(?:align\w*|rotatedBox|\w*(?:[fF]lex|[sS]tack|[gG]rid|Wrap)\w*)\b/],
];

/** Whether something near the call would see a difference between the method and the property. */
function isWatched(module: Module, call: Call, method: string, isText: boolean): boolean {
  const statement = topStatement(call);
  // `Prop.current()` and a text style token show what is beneath them in their own field.
  return (
    /\.current\s*\(/.test(module.text) ||
    (isText && /\.style\s*\(/.test(module.codeOf({ start: call.end, end: statement.end }))) ||
    READERS.some(([name, reader]) => name.test(method) && reader.test(module.codeOf(statement)))
  );
}

function overlap({ property: a }: Entry, { property: b }: Entry): boolean {
  return a === undefined || b === undefined || footprintOf(a).overlaps.has(footprintOf(b));
}

/** Those of `wanted` that can move to the front of `entries`, past no property that they overlap. */
function movable(entries: readonly Entry[], wanted: readonly Entry[]): Entry[] {
  const staying: Entry[] = [];
  return entries.filter((entry) => {
    const moves = wanted.includes(entry) && !staying.some((other) => overlap(entry, other));
    if (!moves) staying.push(entry);
    return moves;
  });
}

/** The text from `css` to the end of the call, with methods for as many of `wanted` as can move. */
function rewritten(
  module: Module,
  call: Call,
  entries: readonly Entry[],
  wanted: readonly Entry[],
) {
  const before = movable(entries, wanted);
  const rest = entries.filter((entry) => !before.includes(entry));
  const after = movable(rest.toReversed(), wanted).reverse();
  const staying = rest.filter((entry) => !after.includes(entry));
  const { object, property: name } = inner(call.callee) as NodeOf<'MemberExpression'>;

  const text = (start: number, end: number): string => module.codeOf({ start, end });
  const callOf = ({ node, method }: Entry): string =>
    `${method!.name}(${module.codeOf((node as NodeOf<'Property'>).value)})`;
  const [first, second] = entries.map(({ node }) => node);
  const remainder = (): string =>
    text(name.start, first!.start) +
    staying.map(({ node }) => module.codeOf(node)).join(text(first!.end, second!.start)) +
    text(entries.at(-1)!.node.end, call.end);
  const calls = [
    ...before.map(callOf),
    ...(staying.length > 0 ? [remainder] : []),
    ...after.map(callOf),
  ];
  // A chain that has a line for each call keeps that layout.
  const dot = /\r?\n[ \t]*\.$/.exec(text(object.end, name.start))?.[0] ?? '.';
  return {
    moved: [...before, ...after],
    range: [name.start, call.end] as [number, number],
    text: () => calls.map((each) => (typeof each === 'string' ? each : each())).join(dot),
  };
}

/** Reports a property of `.css()` that a method of the same styler sets. */
export const preferMethod = ruleOver(
  {
    type: 'suggestion',
    docs: { description: 'Prefer a method to the same property in .css()' },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      prefer: 'Use .{{method}}() for {{key}}.',
      replace:
        'Replace it with .{{method}}(), and check the result: it may not mean quite the same.',
    },
  },
  (call, { context, module, meaningOf }) => {
    if (call.type !== 'CallExpression' || call.arguments.length !== 1) return;
    const callee = inner(call.callee);
    const object = inner(call.arguments[0]!);
    if (keyOf(callee) !== 'css' || object.type !== 'ObjectExpression') return;
    const meaning = meaningOf(callee);
    if (meaning?.kind !== 'method' || meaning.name !== 'css' || !meaning.of.sample) return;

    const entries = object.properties.map((node): Entry => {
      const key = node.type === 'Property' && node.kind === 'init' ? keyOf(node) : undefined;
      if (node.type !== 'Property' || key === undefined)
        return { node, property: undefined, method: undefined };
      const known = meaningOf(node.value);
      const isList = known?.kind === 'code' && known.node.type === 'ArrayExpression';
      const camelCase = key.replace(/(?<=\w)-(\w)/g, (_, next: string) => next.toUpperCase());
      const value = known?.kind === 'value' ? known.value : UNKNOWN;
      const method = isList ? undefined : methodFor(meaning.of.sample, camelCase, value);
      return { node, property: cssPropertyName(key), method };
    });

    const isText = 'fontSize' in (meaning.of.sample as object);
    const safe = entries.filter(
      ({ method }) => method?.isSame && !isWatched(module, call, method.name, isText),
    );
    const code = module.codeOf({ start: callee.end, end: call.end });
    // A rewrite would lose or misplace a comment.
    const canRewrite =
      !/\/[/*]/.test(code.replace(/'[^'\n]*'|"[^"\n]*"/g, '')) &&
      !(callee as NodeOf<'MemberExpression'>).computed;
    const fixFor = (entry: Entry, wanted: readonly Entry[]) => {
      const { moved, range, text } = rewritten(module, call, entries, wanted);
      return canRewrite && moved.includes(entry) ? () => ({ range, text: text() }) : null;
    };

    for (const entry of entries) {
      const { node, method } = entry;
      if (!method) continue;
      const data = { method: method.name, key: keyOf(node)! };
      const fix = safe.includes(entry) ? fixFor(entry, safe) : null;
      const suggested = fix ? null : fixFor(entry, [entry]);
      context.report({
        loc: locationOf(context, node),
        messageId: 'prefer',
        data,
        fix,
        suggest: suggested ? [{ messageId: 'replace', data, fix: suggested }] : [],
      });
    }
  },
);
