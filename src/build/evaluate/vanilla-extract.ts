import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type { Adapter } from '@vanilla-extract/css';
import type * as AdapterEntry from '@vanilla-extract/css/adapter';
import type * as FileScopeEntry from '@vanilla-extract/css/fileScope';
import type * as TransformEntry from '@vanilla-extract/css/transformCss';
import { digest, fileOf, relativeId } from './files.ts';
import type { Host } from './host.ts';
import { packageOf } from './packages.ts';
import type { Source } from './source.ts';

/** What one module made with vanilla-extract's API. */
export interface VanillaStyles {
  readonly blocks: Parameters<Adapter['appendCss']>[0][];
  readonly classNames: string[];
  readonly compositions: Parameters<Adapter['registerComposition']>[0][];
  /** How many names it has made. vanilla-extract numbers them within a file. */
  nameCount: number;
}

const BUILD = /\.cjs(?:\.dev|\.prod)?\.js$/;

/** What vanilla-extract hashes to name the classes of a file. */
type FileScope = readonly [path: string, packageName: string];

/**
 * Packages are built apart, and their files often have the same paths. So names depend on the
 * package too, and in a build on the text, which tells apart packages that have no name.
 */
export function fileScopeOf({ id, text, excerpt }: Source, { root, debugNames }: Host): FileScope {
  const owner = packageOf(id.startsWith('\0') ? root : posix.dirname(fileOf(id)));
  const content = debugNames || excerpt ? '' : digest(text.replaceAll('\r\n', '\n'), 8);
  return [relativeId(owner?.folder ?? root, id), `${owner?.label ?? ''} ${content}`];
}

/** The selectors in a style: its own, and the keys of `selectors` at any depth. */
function selectorsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]: [string, unknown]) => [
    ...(key.includes('&') ? [key] : []),
    ...selectorsIn(inner),
  ]);
}

/** The copy of vanilla-extract that the style files use. */
export class VanillaExtract {
  /** The class lists that `style([…])` has made. In a selector, each stands for a class of its own. */
  readonly #composed = new Map<string, string>();
  readonly #api: typeof AdapterEntry & typeof FileScopeEntry & typeof TransformEntry;

  /** Loads the copy that `file`, a part of it or of one of its add-ons, works with. */
  constructor(file: string) {
    const require = createRequire(file);
    const main = require.resolve('@vanilla-extract/css');
    require(main);
    // Each entry loads a dev or a production build by NODE_ENV, which Vite changes as it starts.
    // The entries share state, so all of them must load the build that the main entry did.
    // `mixcss` itself may ask for this entry later in the process, so it makes its choice now.
    require('@vanilla-extract/css/fileScope');
    const build = BUILD.exec(require.cache[main]?.children[0]?.filename ?? '')?.[0] ?? '.cjs.js';
    const entries = ['adapter', 'fileScope', 'transformCss'].map((entry): unknown =>
      require(require.resolve(`@vanilla-extract/css/${entry}`).replace(BUILD, build)),
    );
    this.#api = Object.assign({}, ...entries);
  }

  /**
   * Collects styles for the file that `scope` names, until `end` is called. A module that
   * goes on after an await passes the `styles` that it has so far.
   */
  begin(
    scope: FileScope,
    debugNames: boolean,
    checkSelector: (selector: string) => void,
    styles: VanillaStyles = { blocks: [], classNames: [], compositions: [], nameCount: 0 },
  ): VanillaStyles {
    this.#api.setAdapter({
      appendCss: (block) => {
        const own = block.type === 'global' ? [block.selector] : [];
        for (const selector of [...own, ...selectorsIn(block)])
          checkSelector(this.#withoutCompositions(selector));
        styles.blocks.push(block);
      },
      registerClassName: (name) => styles.classNames.push(name),
      registerComposition: (composition) => {
        this.#composed.set(composition.identifier, composition.classList);
        styles.compositions.push(composition);
      },
      markCompositionUsed: () => {},
      onEndFileScope: () => {},
      getIdentOption: () => (debugNames ? 'debug' : 'short'),
    });
    this.#api.setFileScope(...scope);
    for (let made = 0; made < styles.nameCount; made++) this.#api.getAndIncrementRefCounter();
    return styles;
  }

  #withoutCompositions(selector: string): string {
    return (selector.match(/[\w-]+/g) ?? []).reduce(
      (rest, word) => rest.replace(this.#composed.get(word) ?? '', ''),
      selector,
    );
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
