import { basename, dirname, join } from 'node:path';
import type { PageData } from '@11ty/eleventy';
import type MarkdownIt from 'markdown-it';
import type Token from 'markdown-it/lib/token.mjs';
import { anchorOf, type Page } from '../../../tooling/manual/pages.ts';
import { repository } from '../../../tooling/sources.ts';
import type { Passage } from '../search.ts';
import { codeBlock, escaped } from './code.ts';

/** A page, and what rendering it finds out. */
export interface Source extends Page {
  readonly url: string;
  /** The address in the playground of each code block that has one, by the block's text. */
  readonly links: ReadonlyMap<string, string>;
  readonly headings: { readonly level: number; readonly id: string; readonly text: string }[];
  readonly passages: Passage[];
}

const textOf = ({ children }: Token): string =>
  (children ?? []).map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');

/** Gives headings and rows their ids, and cuts the page into passages for the search. */
function outline(tokens: Token[], { url, headings, passages }: Source): void {
  const used = new Map<string, number>();
  headings.length = passages.length = 0;
  let section: Passage | undefined;
  let row: Passage | undefined;
  let labels: string[] = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1]!;
    if (token.type === 'heading_open') {
      const text = textOf(next);
      const count = used.get(anchorOf(text)) ?? 0;
      used.set(anchorOf(text), count + 1);
      const id = anchorOf(text) + (count ? `-${count}` : '');
      token.attrSet('id', id);
      headings.push({ level: Number(token.tag[1]), id, text });
      section = { url: `${url}#${id}`, page: headings[0]!.text, heading: text, text: '' };
      passages.push(section);
    } else if (token.type === 'thead_open') labels = [];
    else if (token.type === 'th_open') labels.push(textOf(next));
    else if (token.type === 'tr_open' && next.type === 'td_open' && section) {
      const id = `row-${passages.length}`;
      token.attrSet('id', id);
      passages.push((row = { ...section, url: `${url}#${id}`, name: '', text: '' }));
      column = 0;
    } else if (token.type === 'td_open' && row) {
      // On a phone the cells of a row stand under each other, each with its column's name.
      token.attrSet('data-label', labels[column++] ?? '');
      if (column === 1) row.name = textOf(next);
      else row.text += (row.text && textOf(next) ? ' · ' : '') + textOf(next);
    } else if (token.type === 'paragraph_open' && section) section.text += `${textOf(next)} `;
  }
}

/** The site's address for a link. A file of the repository that is not a page has none. */
function addressOf(href: string, from: Source): string | undefined {
  if (/^(?:#|https?:)/.test(href)) return href;
  const [path = '', anchor] = href.split('#');
  const file = join(repository, dirname(from.path), path);
  const isPage = dirname(file) === join(repository, 'docs') && file.endsWith('.md');
  const name = file === join(repository, 'README.md') ? 'index' : isPage && basename(file, '.md');
  return name ? `${name}.html${anchor ? `#${anchor}` : ''}` : undefined;
}

function relink(tokens: Token[], source: Source, imageUrl: (file: string) => string): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'image') {
      token.attrSet('src', imageUrl(join(repository, dirname(source.path), token.attrGet('src')!)));
    } else if (token.type === 'link_open') {
      const href = token.attrGet('href')!;
      const address = addressOf(href, source);
      const path = join(dirname(source.path), href).replaceAll('\\', '/');
      token.attrs = [address ? ['href', address] : ['title', `${path}, in the repository`]];
      if (address) continue;
      token.tag = tokens.slice(index).find(({ type }) => type === 'link_close')!.tag = 'span';
    }
  }
}

/** Adds what the site needs to Markdown that is written to be read in the repository. */
export function manualRules(
  markdown: MarkdownIt,
  sourceOf: (data: PageData) => Source,
  imageUrl: (file: string) => string,
): void {
  markdown.core.ruler.push('manual', ({ tokens, env }) => {
    outline(tokens, sourceOf(env));
    for (const { children } of tokens) relink(children ?? [], sourceOf(env), imageUrl);
  });
  const { rules } = markdown.renderer;
  rules.fence = (tokens, index, _, data) => {
    const { content, info } = tokens[index]!;
    return codeBlock(content, info, sourceOf(data).links.get(content));
  };
  // Figures have to stay in their columns, so such a table scrolls where another is stacked.
  rules.table_open = (tokens, index) => {
    const head = tokens.slice(
      index,
      tokens.findIndex((it, at) => at > index && it.type === 'tr_close'),
    );
    const name = escaped(head.map(textOf).filter(Boolean).join(', '));
    const kind = head.some((it) => it.attrGet('style')) ? 'figures' : 'words';
    return `<div class="table ${kind}" role="group" aria-label="${name}" tabindex="0"><table>`;
  };
  rules.table_close = () => '</table></div>';
  rules.th_open = (tokens, index, options, _, renderer) => {
    // An empty corner is not a heading.
    if (!textOf(tokens[index + 1]!)) tokens[index]!.tag = tokens[index + 2]!.tag = 'td';
    return renderer.renderToken(tokens, index, options);
  };
}
