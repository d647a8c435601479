import { createRequire } from 'node:module';
import type * as PostCss from 'postcss';
import { SMALL_SET, variablesIn, type Mentions } from './mentions.ts';

/** A scope sets this for each of its tokens, which tells its declarations from anyone else's. */
const DARK_VALUE = /--mix_dark-([a-zA-Z\d]+)\w*(-[^\s:;,)]+)\s*:/g;
const PICK = /^var\(\s*--mix_(?:light|dark)-[^,()]+\)$/;

/** Whether the scopes in `sheets` give values to enough tokens to leave some out. */
export function hasManyTokens(sheets: readonly string[]): boolean {
  const tokens = new Set<string>();
  for (const css of sheets)
    for (const [, kind, name] of css.matchAll(DARK_VALUE))
      if (tokens.add(kind! + name!).size > SMALL_SET) return true;
  return false;
}

function parse(css: string): PostCss.Root | undefined {
  // Most builds have no large set of tokens, and need not load the parser.
  const postcss = createRequire(import.meta.url)('postcss') as typeof PostCss;
  try {
    return postcss.parse(css, { map: false });
  } catch {
    // Browsers forgive more than the parser does.
    return undefined;
  }
}

/** What one stylesheet does with tokens. */
export class TokenSheet {
  /** The variables that it names outside the values of scopes. */
  readonly named: readonly string[];
  /** The declarations of its scopes, each with the variable that it sets. */
  readonly values = new Map<PostCss.Declaration, string>();
  readonly #css: string;
  readonly #root: PostCss.Root | undefined;

  constructor(css: string) {
    this.#css = css;
    this.#root = css.includes('--mix_dark-') ? parse(css) : undefined;
    const rest: string[] = this.#root ? [] : [css];
    this.#root?.walk((node) => {
      if (node.type === 'rule') this.#findValues(node);
      else if (node.type === 'atrule') rest.push(node.params);
      else if (node.type === 'decl' && !this.values.has(node)) rest.push(node.prop, node.value);
    });
    this.named = variablesIn(rest.join(';'));
  }

  #findValues(rule: PostCss.Rule): void {
    const declarations = rule.nodes.filter((node) => node.type === 'decl');
    const own = new Set(
      declarations.flatMap(({ prop }) => (prop.startsWith('--mix_dark-') ? variablesIn(prop) : [])),
    );
    for (const declaration of declarations) {
      const [variable] = declaration.prop.startsWith('--mix') ? variablesIn(declaration.prop) : [];
      if (variable === undefined) continue;
      const { value } = declaration;
      if (own.has(variable) || (PICK.test(value) && variablesIn(value)[0] === variable))
        this.values.set(declaration, variable);
    }
  }

  /** Removes the values of all variables but the `used` ones, and gives the CSS that is left. */
  keepOnly(used: ReadonlySet<string>): string {
    const unused = new Set<PostCss.Node>();
    for (const [declaration, variable] of this.values)
      if (!used.has(variable)) unused.add(declaration);
    if (unused.size === 0) return this.#css;
    // Taking them out one at a time would shift thousands of neighbours for each.
    for (const rule of new Set(Array.from(unused, ({ parent }) => parent as PostCss.Rule))) {
      rule.nodes = rule.nodes.filter((node) => !unused.has(node));
      removeIfEmpty(rule);
    }
    return this.#root!.toString();
  }
}

function removeIfEmpty(node: PostCss.Container): void {
  const { parent } = node;
  // An empty `@layer` still gives the layer its place.
  if (!parent || node.nodes?.length || (node as PostCss.AtRule).name === 'layer') return;
  node.remove();
  removeIfEmpty(parent as PostCss.Container);
}

/** The variables that `sheets` or `code` name, with all that they alias in any theme or mode. */
export function usedVariables(sheets: readonly TokenSheet[], code: Mentions): Set<string> {
  const aliased = new Map<string, string[]>();
  for (const { values } of sheets) {
    for (const [{ value }, variable] of values) {
      if (!aliased.has(variable)) aliased.set(variable, []);
      aliased.get(variable)!.push(...variablesIn(value));
    }
  }
  const used = new Set([
    ...sheets.flatMap(({ named }) => named),
    ...code.among(new Set(aliased.keys())),
  ]);
  for (const variable of used) aliased.get(variable)?.forEach((target) => used.add(target));
  return used;
}
