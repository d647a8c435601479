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
    // Each entry picks a build by NODE_ENV, which Vite changes. All must be the main entry's pick.
    const build = BUILD.exec(require.cache[main]?.children[0]?.filename ?? '')?.[0] ?? '.cjs.js';
    const entries = ['adapter', 'fileScope', 'transformCss'].map((entry): unknown =>
      require(require.resolve(`@vanilla-extract/css/${entry}`).replace(BUILD, build)),
    );
    this.#api = Object.assign({}, ...entries);
  }

  /** Collects styles for the file at `path` from the root, until `end` is called. */
  begin(path: string, debugNames: boolean): VanillaStyles {
    const styles: VanillaStyles = { blocks: [], classNames: [], compositions: [] };
    this.#api.setAdapter({
      appendCss: (block) => styles.blocks.push(block),
      registerClassName: (name) => styles.classNames.push(name),
      registerComposition: (composition) => styles.compositions.push(composition),
      markCompositionUsed: () => {},
      onEndFileScope: () => {},
      getIdentOption: () => (debugNames ? 'debug' : 'short'),
    });
    this.#api.setFileScope(path);
    return styles;
  }

  end(): void {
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
