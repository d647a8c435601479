import { parser as css } from '@lezer/css';
import { tagHighlighter, tags } from '@lezer/highlight';
import { parser as javascript } from '@lezer/javascript';

export const typescript = javascript.configure({ dialect: 'ts' });

export type SyntaxNode = ReturnType<typeof typescript.parse>['topNode'];

export const PARSERS = { tsx: javascript.configure({ dialect: 'ts jsx' }), css };

const KINDS = {
  comment: tags.comment,
  keyword: [tags.keyword, tags.bool, tags.null],
  string: [tags.string, tags.attributeValue],
  number: [tags.number, tags.unit, tags.color, tags.atom],
  call: [
    tags.function(tags.propertyName),
    tags.function(tags.variableName),
    tags.typeName,
    tags.className,
  ],
};

/** Marks each kind of word with its class, or with its own name if `classes` has none. */
export function highlighterOf(classes: Readonly<Record<string, string>> = {}) {
  return tagHighlighter(
    Object.entries(KINDS).map(([kind, tag]) => ({ tag, class: classes[kind] ?? kind })),
  );
}
