import { PATHS } from '../../site/icons.ts';
import { PAGES } from '../../site/pages.ts';
import { escaped } from './code.ts';
import type { Source } from './markdown.ts';

const link = (href: string, text: string, isCurrent = false): string =>
  `<a href="${escaped(href)}"${isCurrent ? ' aria-current="page"' : ''}>${escaped(text)}</a>`;

const list = (items: readonly string[]): string => `<ul><li>${items.join('</li><li>')}</li></ul>`;

/** The list of pages is the README's: a table for each group, named by its first column. */
function contents(readme: string, current: string): string {
  const tables = readme.split(/^## Manual$/m)[1]!.match(/^\|.*(?:\n\|.*)*/gm)!;
  const groups = tables.map((table) => {
    const pages = Array.from(table.matchAll(/^\| \[(.*?)\]\(docs\/(.*?)\.md\)/gm));
    const links = pages.map(([, title, name]) =>
      link(`${name}.html`, title!, `${name}.html` === current),
    );
    return `<h2>${escaped(table.split('|')[1]!.trim())}</h2>${list(links)}`;
  });
  return list([link('index.html', 'Overview', current === 'index.html')]) + groups.join('');
}

/** A whole page. What needs a script is hidden until main.ts shows it. */
export function layout({ url, headings }: Source, content: string, readme: string): string {
  const title = url === 'index.html' ? 'Overview' : headings[0]!.text;
  const sections = headings.filter(({ level }) => level === 2);
  const jumps = list(sections.map(({ id, text }) => link(`#${id}`, text)));
  const pages = Object.entries(PAGES).map(([name, href]) =>
    link(`../${href}`, name, name === 'Manual'),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escaped(title)} · mixcss manual</title>
<link rel="icon" href="../icon.svg" />
<script type="module" src="./main.ts"></script>
</head>
<body>
<header class="site"><div>
  <p><img src="../icon.svg" alt="" width="28" height="28" /> mixcss</p>
  <nav aria-label="Pages">${pages.join('')}</nav>
  <button type="button" hidden>
    <svg width="18" height="18" viewBox="0 0 24 24" aria-hidden="true" fill="none" stroke="currentColor" stroke-width="2"><path d="${PATHS.contrast}" /></svg>
    Dark theme
  </button>
</div></header>
<div class="manual">
  <div class="tools" role="search">
    <input type="search" aria-label="Search the manual" placeholder="Search" hidden />
    <a href="#contents">Contents</a>
    <div class="results" hidden><p role="status"></p><ol></ol></div>
  </div>
  <main>${content}</main>
  ${sections.length > 2 ? `<nav class="sections" aria-label="On this page"><h2>On this page</h2>${jumps}</nav>` : ''}
  <nav id="contents" aria-label="Manual">${contents(readme, url)}</nav>
</div>
</body>
</html>
`;
}
