import { basename, join, relative } from 'node:path';
import type { PageData } from '@11ty/eleventy';
import { readPages } from '../../../tooling/manual/pages.ts';
import { repository } from '../../../tooling/sources.ts';
import type { Passage } from '../search.ts';
import { playgroundLinks } from './examples.ts';
import { layout } from './layout.ts';
import { manualRules, type Source } from './markdown.ts';

/** The manual as a site. */
export interface Manual {
  /** HTML by file name. */
  readonly pages: ReadonlyMap<string, string>;
  /** What the search looks through, as JSON. */
  readonly search: string;
}

/** Has Eleventy render the README and docs/. `imageUrl` gives the address of an image's file. */
export async function renderManual(imageUrl: (file: string) => string): Promise<Manual> {
  const { default: Eleventy } = await import('@11ty/eleventy');
  const sources = new Map<string, Source>();
  for (const page of readPages()) {
    const name = page.path === 'README.md' ? 'index' : basename(page.path, '.md');
    const links = await playgroundLinks(page);
    sources.set(name, { ...page, url: `${name}.html`, links, headings: [], passages: [] });
  }
  const readme = sources.get('index')!;
  const sourceOf = ({ page }: PageData): Source => sources.get(page.fileSlug) ?? readme;

  const eleventy = new Eleventy(relative('', join(repository, 'docs')) || '.', undefined, {
    configPath: false,
    quietMode: true,
    config(config) {
      config.setTemplateFormats(['md', '11ty.js']);
      config.setUseGitIgnore(false);
      config.addTemplate('index.md', readme.text);
      config.addTemplate('_includes/page.11ty.js', (data) =>
        layout(sourceOf(data), data.content, readme.text),
      );
      config.addGlobalData('layout', 'page.11ty.js');
      // The pages are plain Markdown, in which `{{` is not a template's.
      config.addGlobalData('templateEngineOverride', 'md');
      config.addGlobalData('permalink', () => (data: PageData) => sourceOf(data).url);
      config.amendLibrary('md', (markdown) => manualRules(markdown, sourceOf, imageUrl));
    },
  });
  const rendered = await eleventy.toJSON();
  const passages: Passage[] = [...sources.values()].flatMap((source) => source.passages);
  return {
    pages: new Map(rendered.map(({ url, content }) => [url.slice(1) || 'index.html', content])),
    search: JSON.stringify(passages),
  };
}
