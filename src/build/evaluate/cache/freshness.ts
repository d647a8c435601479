import { posix } from 'node:path';
import type { Evaluator } from '../evaluator.ts';
import { readIfFile, stampOf } from '../files.ts';
import { variableIn, type Fact, type FactKind } from '../inputs.ts';
import type { Target } from '../loader.ts';
import type { Origin } from './entry.ts';

type Lookup = (name: string, evaluator: Evaluator) => string | null | Promise<string | null>;

/** The value that each kind of fact has now. */
const LOOKUPS: Readonly<Record<FactKind, Lookup>> = {
  env: (name) => variableIn(process.env, name),
  meta: (name, { host }) => variableIn(host.env, name),
  global: (name) => (name in globalThis ? '' : null),
  define: (name, { host }) => host.constants?.[name] ?? null,
  asset: (path, { loader }) => loader.assets.probe(path),
  file: (path) => stampOf(readIfFile(path) ?? ''),
  async resolve(name, { host }) {
    const [specifier, importer] = JSON.parse(name) as [string, string];
    return (await host.resolve(specifier, importer)) ?? null;
  },
};

export const resolveFact = (specifier: string, importer: string, id: string | undefined): Fact => [
  'resolve',
  JSON.stringify([specifier, importer]),
  id ?? null,
];

/** Files in one folder share an answer, as they do in the loader. */
function keyOf([kind, name]: Fact): string {
  if (kind !== 'resolve') return `${kind} ${name}`;
  const [specifier, importer] = JSON.parse(name) as [string, string];
  return `${kind} ${posix.dirname(importer)} ${specifier}`;
}

/** The stamp of an import's exports. It has none where they cannot be tracked. */
export function stampOfTarget(target: Target): string | undefined {
  return target.kind === 'values' ? target.stamp : '';
}

/** Tells whether what a result came from is still so. Its answers hold until a file changes. */
export class Freshness {
  readonly #evaluator: Evaluator;
  readonly #modules = new Map<string, Promise<boolean>>();
  readonly #facts = new Map<string, ReturnType<Lookup>>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** Whether the module `id` has this origin. It does not look at the modules that it needs. */
  holds(id: string, origin: Origin, text?: string): Promise<boolean> {
    // Whatever fails here fails again in a real run, which reports it.
    const check = (): Promise<boolean> => this.#check(id, origin, text).catch(() => false);
    if (text !== undefined) return check();
    if (!this.#modules.has(id)) this.#modules.set(id, check());
    return this.#modules.get(id)!;
  }

  async #check(id: string, origin: Origin, text: string | undefined): Promise<boolean> {
    const { loader } = this.#evaluator;
    if (stampOf(text ?? loader.fileText(id) ?? (await loader.textOf(id))) !== origin.text)
      return false;
    for (const fact of origin.facts) if ((await this.#valueOf(fact)) !== fact[2]) return false;
    for (const { 0: specifier, 1: kind, 2: was, 3: stamp } of origin.imports) {
      const target = await loader.find(specifier, id);
      if (target.kind !== kind || target.id !== was || stampOfTarget(target) !== stamp)
        return false;
    }
    return true;
  }

  #valueOf(fact: Fact): ReturnType<Lookup> {
    const key = keyOf(fact);
    if (!this.#facts.has(key)) this.#facts.set(key, LOOKUPS[fact[0]](fact[1], this.#evaluator));
    return this.#facts.get(key) as ReturnType<Lookup>;
  }
}
