import { highlightCode } from '@lezer/highlight';
import { FILE_NAME } from '../../../tooling/manual/pages.ts';
import { highlighterOf, PARSERS } from '../../code/languages.ts';

const highlighter = highlighterOf();

/** Text that stays text in HTML. Vite would read `%NAME%` as a variable. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"%]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function highlighted(code: string, language: string): string {
  if (language === 'diff') {
    return code.replace(/^(.?)(.*)\n/gm, (_, sign: string, line: string) => {
      const tag = { '+': 'ins', '-': 'del' }[sign];
      return tag
        ? `<${tag}>${escaped(line)}\n</${tag}>`
        : `${sign === '@' ? '⋯' : escaped(line)}\n`;
    });
  }
  const parser = language === 'css' ? PARSERS.css : /^[jt]sx?$/.test(language) && PARSERS.tsx;
  if (!parser) return escaped(code);
  let html = '';
  highlightCode(
    code,
    parser.parse(code),
    highlighter,
    (text, kind) =>
      (html += kind ? `<span class="${kind}">${escaped(text)}</span>` : escaped(text)),
    () => (html += '\n'),
  );
  return html;
}

/** A code block, under its file's name and its link to the playground. */
export function codeBlock(block: string, language: string, link: string | undefined): string {
  const name = FILE_NAME.exec(block)?.[1] ?? '';
  const open = link ? `<a href="${link}">Open in the playground</a>` : '';
  const caption = name || open ? `<figcaption><b>${escaped(name)}</b>${open}</figcaption>` : '';
  const code = highlighted(block.replace(FILE_NAME, ''), language);
  return `<figure>${caption}<pre class="${language}" tabindex="0">${code}</pre></figure>`;
}
