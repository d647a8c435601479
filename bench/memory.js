import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { clearInterval, setInterval } from 'node:timers';

const INTERVAL_MS = 40;

function statusOf(pid) {
  try {
    const text = readFileSync(`/proc/${pid}/status`, 'latin1');
    const field = (name) => Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0);
    return { parent: field('PPid'), resident: field('VmRSS'), highest: field('VmHWM') };
  } catch {
    // It has ended.
    return { parent: 0, resident: 0, highest: 0 };
  }
}

/**
 * Samples the resident memory of a process and its descendants. The function that it gives stops
 * that, and gives the peak in MB, or nothing on a system without /proc.
 */
export function watchMemory(root) {
  if (!existsSync('/proc/self/status')) return () => undefined;
  const seen = new Set([root]);
  const tree = new Set([root]);
  let peak = 0;
  const timer = setInterval(() => {
    for (const pid of readdirSync('/proc')
      .map(Number)
      .sort((a, b) => a - b)) {
      if (!pid || seen.has(pid)) continue;
      seen.add(pid);
      if (tree.has(statusOf(pid).parent)) tree.add(pid);
    }
    const statuses = [...tree].map(statusOf);
    const total = statuses.reduce((sum, { resident }) => sum + resident, 0);
    // The kernel's own high-water mark catches a peak between two samples.
    peak = Math.max(peak, total, ...statuses.map(({ highest }) => highest));
  }, INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return (peak * 1024) / 1e6;
  };
}
