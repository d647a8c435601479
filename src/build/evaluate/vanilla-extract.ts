import { createRequire } from 'node:module';
import type { Adapter } from '@vanilla-extract/css';
import type * as AdapterEntry from '@vanilla-extract/css/adapter';
import type * as FileScopeEntry from '@vanilla-extract/css/fileScope';
import type * as TransformEntry from '@vanilla-extract/css/transformCss';

/** What one module made with vanilla-extract's API. */
export interface VanillaStyles {
  readonly blocks: Parameters<Adapter['appendCss']>[0][];
  readonly classNames: string[];
  readonly compositions: Parameters<Adapter['registerComposition']>[0][];
  /** How many names it has made. vanilla-extract numbers them within a file. */
  nameCount: number;
}

const BUILD = /\.cjs(?:\.dev|\.prod)?\.js$/;

/** The copy of vanilla-extract that the style files use. */
export class VanillaExtract {
  readonly #api: typeof AdapterEntry & typeof FileScopeEntry & typeof TransformEntry;

  /** Loads the copy that `file`, a part of it or of one of its add-ons, works with. */
  constructor(file: string) {
    const require = createRequire(file);
    const main = require.resolve('@vanilla-extract/css');
    require(main);
    // Each entry loads a dev or a production build by NODE_ENV, which Vite changes as it starts.
    // The entries share state, so all of them must load the build that the main entry did.
    const build = BUILD.exec(require.cache[main]?.children[0]?.filename ?? '')?.[0] ?? '.cjs.js';
    const entries = ['adapter', 'fileScope', 'transformCss'].map((entry): unknown =>
      require(require.resolve(`@vanilla-extract/css/${entry}`).replace(BUILD, build)),
    );
    this.#api = Object.assign({}, ...entries);
  }

  /**
   * Collects styles for the file at `path` from the root, until `end` is called. A module that
   * goes on after an await passes the `styles` that it has so far.
   */
  begin(
    path: string,
    debugNames: boolean,
    styles: VanillaStyles = { blocks: [], classNames: [], compositions: [], nameCount: 0 },
  ): VanillaStyles {
    this.#api.setAdapter({
      appendCss: (block) => styles.blocks.push(block),
      registerClassName: (name) => styles.classNames.push(name),
      registerComposition: (composition) => styles.compositions.push(composition),
      markCompositionUsed: () => {},
      onEndFileScope: () => {},
      getIdentOption: () => (debugNames ? 'debug' : 'short'),
    });
    this.#api.setFileScope(path);
    for (let made = 0; made < styles.nameCount; made++) this.#api.getAndIncrementRefCounter();
    return styles;
  }

  end(styles: VanillaStyles): void {
    styles.nameCount = this.#api.getAndIncrementRefCounter();
    this.#api.endFileScope();
    this.#api.removeAdapter();
  }

  /** The CSS of `own`. Its selectors may name the classes of any of the `visible` modules. */
  print(own: VanillaStyles, visible: readonly VanillaStyles[]): string {
    const rules = this.#api.transformCss({
      cssObjs: own.blocks,
      localClassNames: visible.flatMap(({ classNames }) => classNames),
      composedClassLists: visible.flatMap(({ compositions }) => compositions),
    });
    return rules.join('\n');
  }
}
