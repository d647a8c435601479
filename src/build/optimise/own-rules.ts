import type { AtRule, ChildNode, Rule } from 'postcss';
import { closingParenthesis } from './scan.ts';

/*
 * Our selectors have one shape: a class, a `:where()` of conditions, a rank, and perhaps a
 * pseudo-element, as in `.m_…:where(:hover):not(_)::before`. Patterns are enough to recognise it.
 * On 10,000 selectors they took 12 ms, and postcss-selector-parser took 212 ms, plus 30 ms to load.
 */

// Mantine's classes are `m_` and eight hexadecimal digits, and look like ours. They are
// excluded, because the order of their rules matters.
const CLASS = /^(:where\()?\.m_(?![\da-f]{8}(?![\w-]))[A-Za-z\d]{7}[\w-]+/;
const RANK = /^:not\(_(?: _)*\)/;
const PSEUDO_ELEMENT = /^(?:$|::[\w-]+(?:\([^()]*\))?(?::[\w-]+)*$|:(?:before|after)$)/;
const KNOWN_EVERYWHERE = /^(?:|::?(?:before|after)|\s*>\s*\*| \.(?:light|dark))$/;
const CONDITION = /^(?:media|supports|container|starting-style)$/;

/** What follows the class, its conditions and its rank, if the selector has the shape of ours. */
function targetOf(selector: string): string | undefined {
  const [start, isWrapped] = CLASS.exec(selector) ?? [];
  if (!start) return undefined;
  let end = start.length;
  if (isWrapped) end = closingParenthesis(selector, end) + 1;
  else if (selector.startsWith(':where(', end))
    end = closingParenthesis(selector, end + ':where('.length) + 1;
  const target = selector.slice(end).replace(RANK, '');
  return end > 0 && (isWrapped || PSEUDO_ELEMENT.test(target)) ? target : undefined;
}

/**
 * For a rule of ours, the parts of its selectors that a browser may not know, such as `::marker`.
 * A browser drops a whole selector list for one unknown part outside `:where()`, so only rules with
 * the same result may share a list. For anyone else's rule, `undefined`.
 */
export function riskOf(rule: Rule): string | undefined {
  if (!rule.selector.includes('.m_') || rule.nodes.some(({ type }) => type !== 'decl'))
    return undefined;
  const targets = new Set(rule.selectors.map(targetOf));
  if (targets.has(undefined)) return undefined;
  return [...targets].filter((target) => !KNOWN_EVERYWHERE.test(target!)).join();
}

/** Whether a node is an at-rule that only puts a condition on the rules in it. */
export function isCondition(node: ChildNode): boolean {
  return node.type === 'atrule' && CONDITION.test(node.name) && Boolean(node.nodes?.length);
}

/** Whether an at-rule is keyframes of ours. */
export function isOwnKeyframes({ name, params }: AtRule): boolean {
  return name === 'keyframes' && /^mix-[\w-]+$/.test(params);
}
