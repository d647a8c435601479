import { parser as css } from '@lezer/css';
import { tagHighlighter, tags } from '@lezer/highlight';
import { parser as javascript } from '@lezer/javascript';
import { syntax } from './code.css.ts';

export const typescript = javascript.configure({ dialect: 'ts' });

export type SyntaxNode = ReturnType<typeof typescript.parse>['topNode'];

export const PARSERS = { tsx: javascript.configure({ dialect: 'ts jsx' }), css };

/** The colours of code, in the editor and outside it. */
export const highlighter = tagHighlighter([
  { tag: tags.comment, class: syntax.comment },
  { tag: [tags.keyword, tags.bool, tags.null], class: syntax.keyword },
  { tag: [tags.string, tags.attributeValue], class: syntax.string },
  { tag: [tags.number, tags.unit, tags.color, tags.atom], class: syntax.number },
  {
    tag: [
      tags.function(tags.propertyName),
      tags.function(tags.variableName),
      tags.typeName,
      tags.className,
    ],
    class: syntax.call,
  },
]);
