import type { SourceLocation } from '../errors.ts';
import type { CssRule } from './sheet.ts';

/** A stylesheet, with the source of each rule by the line of its selector. */
export interface MappedCss {
  readonly css: string;
  readonly lines: readonly { readonly line: number; readonly source: SourceLocation }[];
}

interface Block {
  readonly rules: CssRule[];
  readonly atRules: Map<string, Block>;
}

/** Prints rules as a stylesheet. */
export function printRules(rules: readonly CssRule[]): string {
  return printMappedRules(rules).css;
}

/** Prints rules as a stylesheet, with what a source map needs. */
export function printMappedRules(rules: readonly CssRule[]): MappedCss {
  const text: string[] = [];
  const lines: MappedCss['lines'][number][] = [];
  const print = (block: Block, indent: string): void => {
    for (const { selector, declarations, source } of block.rules) {
      text.push(`${indent}${selector} {`);
      if (source) lines.push({ line: text.length, source });
      for (const [property, value] of declarations) text.push(`${indent}  ${property}: ${value};`);
      text.push(`${indent}}`);
    }
    for (const [atRule, inner] of block.atRules) {
      text.push(`${indent}${atRule} {`);
      print(inner, `${indent}  `);
      text.push(`${indent}}`);
    }
  };
  print(nest(rules), '');
  return { css: text.length > 0 ? `${text.join('\n')}\n` : '', lines };
}

/** Order never matters, so each at-rule is opened once. */
function nest(rules: readonly CssRule[]): Block {
  const root: Block = { rules: [], atRules: new Map() };
  for (const rule of rules) {
    let block = root;
    for (const atRule of rule.atRules) {
      let inner = block.atRules.get(atRule);
      if (!inner) block.atRules.set(atRule, (inner = { rules: [], atRules: new Map() }));
      block = inner;
    }
    block.rules.push(rule);
  }
  return root;
}
