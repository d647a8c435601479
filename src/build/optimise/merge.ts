import type { AtRule, ChildNode, Container, Root, Rule } from 'postcss';
import { isCondition, isOwnKeyframes, riskOf } from './own-rules.ts';

/*
 * Nothing here changes which of our rules and someone else's wins. Of identical rules the last one
 * stays, and other merges happen only where no foreign rule stands between. Lists of nodes are
 * replaced whole, since `remove()` takes linear time and hands whitespace to a neighbour.
 */

/** Chromium ignores what comes after the first 8,192 simple selectors of a list. */
const LONGEST_LIST = 1000;
const STYLES_NO_ELEMENT = /^(?:font-face|property|(?:-\w+-)?keyframes)$/;

/** What is known about the nodes of a stylesheet before any of them moves. */
interface Survey {
  /** Our rules, each with a key that is equal where two can share a selector list. */
  readonly keys: Map<ChildNode, string>;
  /** Our rules, and the conditions that hold nothing else. */
  readonly own: Set<ChildNode>;
  /** Nodes that have to stay as and where they are. */
  readonly pinned: Set<ChildNode>;
}

/** Merges what is repeated among the rules that mixcss made. */
export function mergeRules(root: Root): void {
  const survey: Survey = { keys: new Map(), own: new Set(), pinned: new Set() };
  findOwn(root, survey);
  pinTransforms(survey);
  dropRepeats(root, '', new Set(), survey);
  mergeNeighbours(root, survey);
}

/** An at-rule with rules in it, where ours can stand. */
function isGroup(node: ChildNode): node is AtRule & { nodes: ChildNode[] } {
  return isCondition(node) || (node.type === 'atrule' && node.name === 'layer' && !!node.nodes);
}

function findOwn(container: Container, survey: Survey): void {
  const { keys, own } = survey;
  for (const node of container.nodes!) {
    if (node.type === 'rule') {
      const risk = riskOf(node);
      if (risk === undefined) continue;
      keys.set(node, `${risk}{${contentOf(node)}`);
      own.add(node);
    } else if (isGroup(node)) {
      findOwn(node, survey);
      if (isCondition(node) && node.nodes.every((child) => own.has(child))) own.add(node);
    }
  }
}

function contentOf({ nodes = [] }: Container): string {
  return nodes
    .map((node) => {
      if (node.type === 'decl') return `${node.prop}:${node.value}${node.important ? '!' : ''};`;
      return node.type === 'rule' ? `${node.selector}{${contentOf(node)}}` : String(node);
    })
    .join('');
}

/**
 * Minifiers join neighbours that have one selector, and then fold `translate`, `rotate` and `scale`
 * into `transform`. So a `transform` that could meet one of those keeps the neighbours it has.
 */
function pinTransforms({ keys, pinned }: Survey): void {
  const setting = (property: RegExp): Rule[] =>
    ([...keys.keys()] as Rule[]).filter(({ nodes }) =>
      nodes.some((node) => node.type === 'decl' && property.test(node.prop)),
    );
  const moved = new Set(setting(/^(?:translate|rotate|scale)$/).flatMap((rule) => rule.selectors));
  const holders = new Set<Container>();
  for (const rule of setting(/^transform$/)) {
    if (!rule.selectors.some((selector) => moved.has(selector))) continue;
    for (let node: Container = rule; node.parent; node = node.parent as Container)
      holders.add(node);
  }
  for (const { nodes } of new Set(Array.from(holders, ({ parent }) => parent as Container))) {
    const rules = nodes!.filter(({ type }) => type !== 'comment');
    rules.forEach((node, index) => {
      if (!holders.has(node as Container)) return;
      for (const near of rules.slice(Math.max(index - 1, 0), index + 2)) pinned.add(near);
    });
  }
}

function dropRepeats(container: Container, path: string, seen: Set<string>, survey: Survey): void {
  const isLast = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  const stays = (node: ChildNode): boolean => {
    const key = survey.keys.get(node);
    if (key && !survey.pinned.has(node)) return isLast(`${path}${(node as Rule).selector}{${key}`);
    if (node.type !== 'atrule' || survey.pinned.has(node)) return true;
    if (isOwnKeyframes(node)) return isLast(`${path}@${node.params}{${contentOf(node)}`);
    if (!isGroup(node)) return true;
    // Each layer without a name is a different one, and even an empty layer has a place in the order.
    const isLayer = node.name === 'layer';
    const inner = isLayer && !node.params ? new Set<string>() : seen;
    dropRepeats(node, `${path}@${node.name} ${node.params}{`, inner, survey);
    return isLayer || node.nodes.length > 0;
  };
  container.nodes = container.nodes!.toReversed().filter(stays).reverse();
}

function mergeNeighbours(container: Container, survey: Survey): void {
  const { keys, own, pinned } = survey;
  const lists = new Map<Rule, Set<string>>();
  let firsts = new Map<string, Rule | AtRule>();

  const joinsEarlier = (node: Rule | AtRule): boolean => {
    const key = node.type === 'rule' ? keys.get(node)! : `@${node.name} ${node.params}`;
    const first = firsts.get(key);
    if (first?.type === 'atrule') {
      for (const child of node.nodes!) first.nodes!.push(Object.assign(child, { parent: first }));
      return true;
    }
    if (first) {
      const list = lists.get(first) ?? new Set(first.selectors);
      const { selectors } = node as Rule;
      if (list.size + selectors.length <= LONGEST_LIST) {
        for (const selector of selectors) list.add(selector);
        lists.set(first, list);
        return true;
      }
    }
    firsts.set(key, node);
    return false;
  };

  container.nodes = container.nodes!.filter((node) => {
    if (own.has(node)) return pinned.has(node) || !joinsEarlier(node as Rule | AtRule);
    const isInert =
      node.type === 'comment' || (node.type === 'atrule' && STYLES_NO_ELEMENT.test(node.name));
    if (!isInert) firsts = new Map();
    return true;
  });
  for (const [rule, list] of lists) rule.selectors = [...list];
  for (const node of container.nodes) if (isGroup(node)) mergeNeighbours(node, survey);
}
