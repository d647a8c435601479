import { invalid } from '../errors.ts';
import { holds, substitute } from '../conditions/condition.ts';
import { descendantSelectors } from '../conditions/custom.ts';
import { aimedAt, dataOf, EMPTY, merge, settledLayers, type StyleData } from './data.ts';

/** What `.select(selector, style)` adds. The states in `style` are those of the descendant. */
export function descendantData(selector: unknown, style: unknown): StyleData {
  const data = dataOf('select', style);
  const writes = [data.base, ...data.layers.map((layer) => layer.writes)].flat();
  if (writes.some(({ part = '::' }) => !part.startsWith('::'))) {
    throw invalid(
      'select',
      style,
      `a styler with no slots or select() of its own (write one selector, such as '& li a')`,
    );
  }
  const layers = settledLayers(data).map((layer) => ({
    ...layer,
    when: substitute(layer.when, (predicate) =>
      predicate.kind === 'state' ? holds({ ...predicate, ofDescendant: true }) : undefined,
    ),
  }));
  return descendantSelectors('select', selector)
    .map((part) => aimedAt(`${part}\n`, { ...EMPTY, base: data.base, layers }))
    .reduce(merge);
}
