import { shadowOf } from '../evaluate/cache/shadow.ts';
import type { Leaf } from './values.ts';

/** A script with its inline stylers compiled. */
export interface Compiled {
  readonly file: string;
  readonly code: string;
  /** Makes its source map, as JSON. */
  map(): string;
  /** The parts of each export that are the engine's. */
  readonly exported: ReadonlyMap<string, readonly Leaf[]>;
  /** The compiled values that each export leads to. `default` has those that are always in use. */
  readonly values: Record<string, unknown>;
  /** Names the objects that its chains read and that other scripts can reach. */
  readonly shared: readonly string[];
}

/** What the cache holds of a script. */
export interface KeptScript {
  /** The id under which it imports its CSS. */
  readonly stylesheet: string;
  readonly read: readonly string[];
  /** The scripts that it asked for their stylers, each with the answer. */
  readonly awaited: readonly (readonly [id: string, exported: string])[];
  /** Missing for a script with no styler. */
  readonly result?: KeptResult;
}

interface KeptResult {
  readonly code: string;
  readonly map: string | undefined;
  readonly exported: string;
  readonly values: Record<string, unknown>;
  readonly shared: readonly string[];
}

/** All that another script learns from this one, as text. */
export function exportedBy(compiled: Compiled | undefined): string {
  const outline = ({ path, kind }: Leaf): Leaf => ({ path, kind });
  return JSON.stringify(
    [...(compiled?.exported ?? [])].map(([name, leaves]) => [name, leaves.map(outline)]),
  );
}

/** A compiled script as JSON, if its values have that form. */
export function toKept(compiled: Compiled, withMap: boolean): KeptResult | undefined {
  const { code, shared } = compiled;
  const values = shadowOf(compiled.values)?.json as KeptResult['values'] | undefined;
  const map = withMap ? compiled.map() : undefined;
  return values && { code, map, exported: exportedBy(compiled), values, shared };
}

/** The script `file` as it was kept. */
export function fromKept(
  file: string,
  { code, map, exported, values, shared }: KeptResult,
): Compiled {
  return {
    file,
    code,
    shared,
    map: () => map!,
    exported: new Map(JSON.parse(exported) as [string, Leaf[]][]),
    values,
  };
}
