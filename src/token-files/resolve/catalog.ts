import { idOf, type Definition, type Layer, type Stage } from '../read/layer.ts';

/** A context of one modifier, with every other modifier at its default. */
export interface Choice {
  readonly stage?: Stage;
  readonly context?: string;
}

/** The context of a stage with this name, in any case. */
export function contextNamed({ contexts }: Stage, name: 'light' | 'dark'): string | undefined {
  return [...contexts.keys()].find((context) => context.toLowerCase() === name);
}

/** The dark context is never the default: it shows when the brightness is dark. */
function defaultContext(stage: Stage): string {
  const names = [stage.default, contextNamed(stage, 'light'), ...stage.contexts.keys()];
  const dark = contextNamed(stage, 'dark');
  return names.find((name) => name !== undefined && name !== dark) ?? dark!;
}

/** Every token of an import, in every context. */
export class Catalog {
  readonly stages: readonly Stage[];
  /** All definitions of each token. */
  readonly definitions = new Map<string, Definition[]>();
  readonly defaults: Choice = {};
  /** The choices of each modifier. */
  readonly choices = new Map<Stage, Choice[]>();
  readonly #defaultLayers = new Map<Stage, Layer>();
  readonly #groupTypes = new Map<string, string>();

  constructor(stages: readonly Stage[]) {
    this.stages = stages;
    for (const stage of stages) {
      this.#defaultLayers.set(stage, stage.contexts.get(defaultContext(stage))!);
      if (stage.name !== undefined)
        this.choices.set(
          stage,
          Array.from(stage.contexts.keys(), (context) => ({ stage, context })),
        );
      for (const { tokens, groupTypes } of stage.contexts.values()) {
        for (const [id, type] of groupTypes) this.#groupTypes.set(id, type);
        for (const [id, token] of tokens)
          if (!this.definitions.get(id)?.push(token)) this.definitions.set(id, [token]);
      }
    }
  }

  /** The layer that a stage adds under a choice. */
  layer(stage: Stage, choice: Choice): Layer {
    return choice.stage === stage
      ? stage.contexts.get(choice.context!)!
      : this.#defaultLayers.get(stage)!;
  }

  /** The definition that wins under a choice. */
  find(id: string, choice: Choice): Definition | undefined {
    const stage = this.stages.findLast((each) => this.layer(each, choice).tokens.has(id));
    return stage && this.layer(stage, choice).tokens.get(id);
  }

  /** The definition that speaks for a token: the default one, if it has that. */
  main(id: string): Definition {
    return this.find(id, this.defaults) ?? this.definitions.get(id)![0]!;
  }

  /** The type that a token takes from a group or from its other definitions, in any file. */
  inheritedType({ id, path, groupType }: Definition): string | undefined {
    let type = groupType ?? this.definitions.get(id)!.find((each) => each.type)?.type;
    for (let length = path.length - 1; length > 0; length--)
      type ??= this.#groupTypes.get(idOf(path.slice(0, length)));
    return type;
  }
}
