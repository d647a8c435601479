/**
 * Picks a few samples so that straight lines between them stay close to all the rest, and returns
 * their indexes in order. `miss` says how far the line between two samples passes from one between
 * them. A result over 1 is too far.
 */
export function simplifyLine(
  count: number,
  miss: (from: number, to: number, at: number) => number,
): number[] {
  const fits = (from: number, to: number): boolean => {
    for (let at = from + 1; at < to; at++) if (miss(from, to, at) > 1) return false;
    return true;
  };
  const kept = [0];
  for (let from = 0; from < count - 1;) {
    // Each line goes as far as it can, in steps that double and then halve.
    let [to, step] = [from + 1, 1];
    for (; to + step < count && fits(from, to + step); step *= 2) to += step;
    for (; step >= 1; step /= 2) if (to + step < count && fits(from, to + step)) to += step;
    kept.push((from = to));
  }
  return kept;
}
