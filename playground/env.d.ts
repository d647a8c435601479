/// <reference types="vite/client" />

/** See plugins/bundled-script.ts. */
declare module '*?script' {
  const text: string;
  export default text;
}

/** The little of Eleventy that manual/build/render.ts uses. It ships no types. */
declare module '@11ty/eleventy' {
  import type MarkdownIt from 'markdown-it';

  export interface PageData {
    readonly page: { readonly fileSlug: string };
    readonly content: string;
  }

  interface Config {
    addGlobalData(name: string, value: unknown): void;
    addTemplate(path: string, content: string | ((data: PageData) => string)): void;
    amendLibrary(name: 'md', amend: (library: MarkdownIt) => void): void;
    setTemplateFormats(formats: string[]): void;
    setUseGitIgnore(use: boolean): void;
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: undefined,
      options: { configPath: false; quietMode: boolean; config(config: Config): void },
    );
    toJSON(): Promise<{ url: string; content: string }[]>;
  }
}
