import { posix } from 'node:path';
import { format } from 'prettier';
import { filesOf } from '../../../tooling/manual/files.ts';
import { FILE_NAME, type Page } from '../../../tooling/manual/pages.ts';
import { PARSERS, type SyntaxNode } from '../../code/languages.ts';
import { toFragment } from '../../editor/link.ts';
import { DEFAULT_VIEW } from '../../editor/view.ts';

/** The modules that the editor has. */
const MODULES = /^mixcss(?:\/classic|\/themes)?$/;
/** The editor can show the styler that this takes, but not its result. */
const NOT_SHOWN = 'override';
const GLOBALS = ['Array', 'Infinity', 'Math', 'Object', 'undefined'];
const CHAIN_START =
  /(?:\$(?:box|text|icon|image|flex|stack|grid|with)|\b[A-Z]\w*Styler)\b|\bStyle\(/;
const COMPONENT = /^```(?:vue|svelte)\n(<script.*\n([^]*?)<\/script>[^]*?)^```/gm;
/** The editor is narrower than a page. */
const EDITOR_FORMAT = { parser: 'babel-ts', singleQuote: true, printWidth: 66 };
const SCOPE = /\b(?:MixScope|defineTheme)\(/;

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const allIn = (node: SyntaxNode): SyntaxNode[] => [node, ...childrenOf(node).flatMap(allIn)];

/**
 * The editor runs one style file, with no React and no document. This makes such a file of an
 * example: the files that it imports come first, and of code that cannot run only the chains stay.
 */
class StyleFile {
  readonly #files: Readonly<Record<string, string>>;
  readonly #imports = new Map<string, Set<string>>();
  readonly #known = new Set(GLOBALS);
  readonly #added = new Map<string, string>();

  constructor(files: Readonly<Record<string, string>>) {
    this.#files = files;
  }

  /** The code for `file`, or nothing if it has no style of its own. */
  of(file: string): string | undefined {
    let own = this.#runnable(file);
    if (!CHAIN_START.test(own) && !SCOPE.test(own)) return undefined;
    // The editor shows what is exported.
    if (!/^export /m.test(own)) own = own.replace(/^const /gm, 'export const ');
    const imports = Array.from(
      this.#imports,
      ([module, names]) => `import { ${[...names].join(', ')} } from '${module}';`,
    );
    return `${[imports.join('\n'), ...this.#added.values(), own].filter(Boolean).join('\n\n')}\n`;
  }

  #runnable(file: string): string {
    const code = this.#files[file]!.replace(FILE_NAME, '');
    const textOf = ({ from, to }: SyntaxNode): string => code.slice(from, to);
    const namesIn = (node: SyntaxNode, kind: string): string[] =>
      allIn(node).flatMap((it) => (it.name === kind ? textOf(it) : []));
    const canRun = (node: SyntaxNode): boolean => {
      const own = namesIn(node, 'VariableDefinition');
      return (
        namesIn(node, 'JSXElement').length === 0 &&
        !namesIn(node, 'PropertyDefinition').includes('child') &&
        namesIn(node, 'VariableName').every((name) => this.#known.has(name) || own.includes(name))
      );
    };
    let count = 0;
    const chainsIn = (node: SyntaxNode): string[] => {
      if (node.name !== 'CallExpression' || !canRun(node) || !CHAIN_START.test(textOf(node))) {
        return childrenOf(node).flatMap(chainsIn);
      }
      const variable = node.parent!.getChild('VariableDefinition');
      const name =
        variable && !this.#known.has(textOf(variable)) ? textOf(variable) : `style${++count}`;
      this.#known.add(name);
      return [`\n\nexport const ${name} = ${textOf(node)};`];
    };

    let end = 0;
    const parts = childrenOf(PARSERS.tsx.parse(code).topNode).flatMap((statement) => {
      const text = code.slice(end, (end = statement.to));
      if (statement.name === 'ImportDeclaration') {
        const names = namesIn(statement, 'VariableDefinition');
        return this.#import(file, namesIn(statement, 'String')[0]!.slice(1, -1), names, text);
      }
      if (!canRun(statement)) return chainsIn(statement);
      const declaration = statement.getChild('VariableDeclaration') ?? statement;
      const targets = childrenOf(declaration).filter(({ name }) => /Definition|Pattern/.test(name));
      for (const name of targets.flatMap((it) => namesIn(it, 'VariableDefinition'))) {
        this.#known.add(name);
      }
      return text;
    });
    return parts.join('').trim();
  }

  /** Makes the imported names known if it can, and gives the code that takes the import's place. */
  #import(from: string, module: string, names: readonly string[], text: string): string[] {
    if (/^\s*import type /.test(text)) return [];
    if (MODULES.test(module)) {
      const usable = names.filter((name) => name !== NOT_SHOWN && !text.includes(`type ${name}`));
      this.#imports.set(module, new Set([...(this.#imports.get(module) ?? []), ...usable]));
      for (const name of usable) this.#known.add(name);
    } else if (/\.(?:png|svg|jpg|woff2)$/.test(module)) {
      this.#known.add(names[0]!);
      return [`\nconst ${names[0]} = '${module}';`];
    } else if (module.startsWith('.')) {
      const path = posix.join(from, '..', module);
      const file = [path, `${path}.ts`, `${path}.tsx`].find((it) => it in this.#files);
      if (!file || this.#added.has(file)) return [];
      // Only its scopes stay exported, as those wrap the preview.
      const code = this.#runnable(file).replace(
        /^export (?![^=]*= (?:MixScope|defineTheme)\()/gm,
        '',
      );
      this.#added.set(file, code && `// From ${file}\n${code}`);
    }
    return [];
  }
}

/** The address in the playground of each example that has a style, by the text of its block. */
export async function playgroundLinks({ text, examples }: Page): Promise<Map<string, string>> {
  const links = new Map<string, string>();
  async function add(block: string, file: string, files: Record<string, string>): Promise<void> {
    const whole = new StyleFile(files).of(file);
    if (!whole) return;
    const code = await format(whole, EDITOR_FORMAT);
    links.set(block, `../${await toFragment({ code, view: DEFAULT_VIEW })}`);
  }
  for (const [, block, script] of text.matchAll(COMPONENT)) {
    await add(block!, 'script.ts', { 'script.ts': script! });
  }
  for (const { file, block, index } of examples.filter((it) => /\.tsx?$/.test(it.file))) {
    // A later example may be one that this imports, but must not replace what it has seen.
    const [earlier, later] = [examples.filter((it) => it.index <= index), examples.toReversed()];
    await add(block, file, await filesOf([...later, ...earlier]));
  }
  return links;
}
