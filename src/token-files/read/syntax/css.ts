import type * as PostCss from 'postcss';
import { failure } from '../../problems.ts';
import { loadParser } from './data.ts';

/** A parsed CSS file. */
export class Stylesheet {
  readonly root: PostCss.Root;

  constructor(file: string, text: string) {
    const postcss = loadParser('postcss') as typeof PostCss;
    try {
      // A comment can name a source map, which would be read from the disk.
      this.root = postcss.parse(text, { map: false });
    } catch (error) {
      if (!(error instanceof postcss.CssSyntaxError)) throw error;
      throw failure({ file: `${file}:${error.line}` }, `is not CSS: ${error.reason}.`);
    }
  }
}
