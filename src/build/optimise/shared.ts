import { printRules } from '../../core/emit/print.ts';
import type { CssRule } from '../../core/emit/sheet.ts';
import type { EvaluatedModule } from '../evaluate/evaluator.ts';

const isKeyframe = ({ atRules }: CssRule): boolean => atRules[0]?.startsWith('@keyframes') ?? false;

/**
 * Prints the shared rules of `modules`, each once. Gzip looks back only 32 kB, so similar rules are
 * put next to each other: single declarations are sorted by condition and property, and the rules
 * of a larger class stay together.
 */
export function printSharedRules(
  modules: Iterable<Pick<EvaluatedModule, 'rules'>>,
  isUsed: (name: string) => boolean = () => true,
): string {
  const distinct = new Set<CssRule>();
  for (const { rules } of modules) rules.forEach((rule) => distinct.add(rule));
  const byOwner = new Map<string, CssRule[]>();
  for (const rule of distinct) {
    if (rule.owner === undefined) continue;
    const known = byOwner.get(rule.owner);
    if (known) known.push(rule);
    else byOwner.set(rule.owner, [rule]);
  }

  const small = new Map<string, CssRule>();
  const large: CssRule[] = [];
  const keyframes: CssRule[][] = [];
  let animations = '';
  for (const [owner, rules] of byOwner) {
    if (isKeyframe(rules[0]!))
      keyframes.push([...new Map(rules.map((rule) => [rule.selector, rule])).values()]);
    else if (isUsed(owner)) {
      const isSmall = rules.length <= 2 && rules[0]!.declarations.length === 1;
      for (const rule of rules) {
        const { atRules, selector, declarations } = rule;
        animations += declarations.find(([property]) => property === 'animation')?.[1] ?? '';
        if (!rule.isShared) continue;
        if (isSmall)
          small.set(
            `${atRules.join()}\n${selector.replace(owner, '')}\n${declarations[0]!.join()}\n${owner}`,
            rule,
          );
        else large.push(rule);
      }
    }
  }

  const groups = [[...small.keys()].sort().map((key) => small.get(key)!)];
  for (let start = 0; start < large.length; start += RULES_IN_REACH)
    groups.push(large.slice(start, start + RULES_IN_REACH));
  groups.push(
    keyframes
      .filter(([first]) => animations.includes(first!.owner!))
      .flat()
      .filter(({ isShared }) => isShared),
  );
  return groups.map(printRules).join('');
}

/**
 * About how many rules fit in the 32 kB that gzip looks back. Each group of this size opens its
 * at-rules once.
 */
const RULES_IN_REACH = 100;
