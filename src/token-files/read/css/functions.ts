import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import type { Brightness } from '../modes.ts';
import { tokenName } from './declarations.ts';

/** Writes a value again. `replace` may give other text for a function, from its arguments' text. */
export function rewrite(
  value: string,
  replace: (name: string, args: () => string[], node: FunctionNode) => string | undefined,
): string {
  const print = (nodes: Node[]): string =>
    parseValue.stringify(nodes, (node) =>
      node.type === 'function'
        ? replace(node.value.toLowerCase(), () => argumentsOf(node).map(print), node)
        : undefined,
    );
  return print(parseValue(value).nodes);
}

function argumentsOf({ nodes }: FunctionNode): Node[][] {
  const args: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') args.push([]);
    else args.at(-1)!.push(node);
  }
  return args;
}

/** A value with Tailwind's own functions written as CSS. */
export function withoutTailwind(value: string): string {
  return rewrite(value, (name, args) => {
    if (name === '--spacing') return `calc(var(--spacing) * ${args().join()})`;
    if (name === '--alpha') {
      const [, color, alpha] = /^(.*\S)\s*\/\s*(\S+)$/s.exec(args().join()) ?? [];
      const share = Number.isNaN(Number(alpha)) ? alpha : `${Number(alpha) * 100}%`;
      return color && `color-mix(in oklab, ${color} ${share}, transparent)`;
    }
    if (name !== '--theme' && name !== 'theme') return undefined;
    const [path = '', ...fallback] = args();
    const property = path.startsWith('--')
      ? path.replace(/\s+inline$/, '')
      : `--${path
          .replace(/["']/g, '')
          .replace(/^colors\./, 'color.')
          .replaceAll('.', '-')}`;
    return `var(${[property, ...fallback].join(', ')})`;
  });
}

/** A value with each `light-dark()` decided. */
export function forBrightness(value: string, brightness: Brightness): string {
  return rewrite(value, (name, args) =>
    name === 'light-dark' ? args()[brightness === 'light' ? 0 : 1] : undefined,
  );
}

/** The token that a `var()` names. */
export function referenceOf(node: Node | undefined): string | undefined {
  const isVar = node?.type === 'function' && node.value.toLowerCase() === 'var';
  const property = isVar ? node.nodes[0]?.value : undefined;
  return property?.startsWith('--') ? tokenName(property) : undefined;
}

/** The token that a value names, if it is one `var()` and nothing else. */
export function soleReference(value: string): string | undefined {
  const { nodes } = parseValue(value);
  return nodes.length === 1 ? referenceOf(nodes[0]) : undefined;
}

/** Each function whose first argument is a `var()`, as in `hsl(var(--ring) / 50%)`, and that token. */
export function wrappedReferences(value: string): [wrapper: string, name: string][] {
  const found: [string, string][] = [];
  parseValue(value).walk((node) => {
    if (node.type !== 'function') return;
    const wrapper = node.value.toLowerCase();
    const name = referenceOf(node.nodes[wrapper === 'color' ? 2 : 0]);
    if (name !== undefined) found.push([wrapper, name]);
  });
  return found;
}

/** The tokens that the `var()`s in a value name. */
export function referencesIn(value: string): string[] {
  const names: string[] = [];
  parseValue(value).walk((node) => {
    const name = referenceOf(node);
    if (name !== undefined) names.push(name);
  });
  return names;
}
