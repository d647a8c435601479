import { highlightCode } from '@lezer/highlight';
import { memo, type ReactNode } from 'react';
import { listing, syntax } from './code.css.ts';
import { highlighterOf, PARSERS } from './languages.ts';

const highlighter = highlighterOf(syntax);

interface Props {
  readonly code: string;
  readonly language: keyof typeof PARSERS;
  readonly label: string;
}

/** Highlighted code. It takes the focus, so that the keyboard can scroll it. */
export const Code = memo(function Code({ code, language, label }: Props) {
  const parts: ReactNode[] = [];
  highlightCode(
    code,
    PARSERS[language].parse(code),
    highlighter,
    (text, className) =>
      parts.push(
        className ? (
          <span key={parts.length} className={className}>
            {text}
          </span>
        ) : (
          text
        ),
      ),
    () => parts.push('\n'),
  );
  return (
    <pre className={listing} role="group" aria-label={label} tabIndex={0}>
      {parts}
    </pre>
  );
});
