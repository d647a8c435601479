import parseValue from 'postcss-value-parser';
import { show } from '../../../core/errors.ts';
import { LIMITS, type Warn } from '../../problems.ts';
import { Verbatim, type Definition } from '../token-set.ts';
import { placeOf, type Setting, type Sheets } from './declarations.ts';
import { referenceOf, rewrite, soleReference, wrappedReferences } from './functions.ts';
import { functionFor, isChannels, isColor, shadowsOf, typeOf } from './types.ts';

const TAKES_CHANNELS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))$/;

/** Turns the values of custom properties into those of tokens, with one type for each token. */
export class CssValues {
  readonly #settings = new Map<string, Setting[]>();
  /** The function that the stylesheets put around a token's value. */
  readonly #wrappers = new Map<string, string>();
  readonly #samples = new Map<string, string>();
  readonly #spaces = new Map<string, string | undefined>();
  readonly #types = new Map<string, string>();
  /** The tokens that are plain CSS because their targets have values of several types. */
  readonly #mixed = new Set<string>();
  readonly #keyframes: ReadonlySet<string>;
  readonly #warn: Warn;

  /** `settings` has those that show, with the default of each token first. */
  constructor(settings: readonly Setting[], { values, keyframes }: Sheets, warn: Warn) {
    this.#keyframes = keyframes;
    this.#warn = warn;
    for (const setting of settings)
      if (!this.#settings.get(setting.name)?.push(setting))
        this.#settings.set(setting.name, [setting]);
    const uses = values
      .filter(({ length }) => length <= LIMITS.valueLength)
      .flatMap(wrappedReferences);
    for (const [wrapper, name] of uses)
      if (TAKES_CHANNELS.test(wrapper) || wrapper === 'color') this.#wrappers.set(name, wrapper);
    // A Map's iterator also visits what is added, so this follows chains of aliases.
    for (const [name, wrapper] of this.#wrappers) {
      for (const { value } of this.#settings.get(name) ?? []) {
        const target = soleReference(value);
        if (target !== undefined && !this.#wrappers.has(target))
          this.#wrappers.set(target, wrapper);
      }
    }
  }

  /** The definition that a setting makes. */
  definition(setting: Setting): Definition {
    const { name, value, description, isHelper = false } = setting;
    const token = {
      ...placeOf(setting),
      path: [name],
      node: { description },
      isHelper,
      type: this.#typeOf(name),
    };
    if (/[{}]/.test(value)) {
      const fault = /var\(/i.test(value) ? 'it has both braces and a var().' : undefined;
      return { ...token, type: 'css', value: new Verbatim(value), fault };
    }
    this.#warnOfOutsiders(setting);
    const text = this.#withAliases(value, this.#spaceOf(name));
    const isList = token.type === 'shadow' && soleReference(value) === undefined;
    const sampleOf = (part: string): string =>
      part.replace(/\{([^{}]+)\}/g, (_, id: string) =>
        this.#spaceOf(id) ? '#000' : this.#sampleOf(id, 0),
      );
    return { ...token, value: (isList && shadowsOf(text, sampleOf)) || text };
  }

  /** The colour function whose channels a token holds. Such a token becomes a whole colour. */
  #spaceOf(name: string, depth = 0): string | undefined {
    if (!this.#spaces.has(name) && depth <= LIMITS.aliasChain) {
      this.#spaces.set(name, undefined);
      const settings = this.#settings.get(name) ?? [];
      const spaces = settings.map(({ value }) => {
        const target = soleReference(value);
        const inherited = target === undefined ? undefined : this.#spaceOf(target, depth + 1);
        if (inherited) return inherited;
        const sample = this.#fill(value, depth + 1);
        if (isColor(sample)) return undefined;
        return (
          target === undefined &&
          isChannels(sample) &&
          (this.#wrappers.get(name) ?? functionFor(name, sample))
        );
      });
      if (!spaces.includes(false) && !spaces.includes('color'))
        this.#spaces.set(name, spaces.find(Boolean) as string | undefined);
    }
    return this.#spaces.get(name);
  }

  /** A value with the default of each token in place of its `var()`. */
  #fill(value: string, depth: number): string {
    let length = 0;
    return rewrite(value, (_, args, node) => {
      const name = referenceOf(node);
      if (name === undefined) return undefined;
      if (!this.#settings.has(name)) return args().slice(1).join(', ') || undefined;
      const sample = this.#sampleOf(name, depth);
      return (length += sample.length) > LIMITS.valueLength ? undefined : sample;
    });
  }

  #sampleOf(name: string, depth: number): string {
    if (!this.#samples.has(name)) {
      // A cycle or too long a chain is reported later, with those of all other formats.
      this.#samples.set(name, 'var(--unknown)');
      // A bare zero does not show whether it is a length.
      const value =
        this.#settings.get(name)!.find((each) => each.value !== '0')?.value ??
        (typeOf(name, ['0']) === 'number' ? '0' : '0px');
      if (depth <= LIMITS.aliasChain) this.#samples.set(name, this.#fill(value, depth + 1));
    }
    return this.#samples.get(name)!;
  }

  #typeOf(name: string, depth = 0): string {
    if (!this.#types.has(name)) {
      const settings = this.#settings.get(name)!;
      const samples = settings.map(({ value }) => this.#fill(value, 0));
      this.#types.set(name, this.#spaceOf(name) ? 'color' : typeOf(name, samples));
      // A sample shows only the default of a target, which may be something else in another mode.
      const isMixed = (target: string | undefined): boolean =>
        target !== undefined &&
        this.#settings.has(target) &&
        depth < LIMITS.aliasChain &&
        this.#typeOf(target, depth + 1) === 'css' &&
        (this.#settings.get(target)!.length > 1 || this.#mixed.has(target));
      if (settings.some(({ value }) => isMixed(soleReference(value)))) {
        this.#types.set(name, 'css');
        this.#mixed.add(name);
      }
    }
    return this.#types.get(name)!;
  }

  /** A value with `{name}` for each `var()` of a token. */
  #withAliases(value: string, space: string | undefined): string {
    const text = rewrite(value, (wrapper, _, node) => {
      const name = referenceOf(node);
      if (name !== undefined) return this.#settings.has(name) ? `{${name}}` : undefined;
      const [first, ...rest] = node.nodes;
      const inner = TAKES_CHANNELS.test(wrapper) ? referenceOf(first) : undefined;
      if (inner === undefined || !this.#spaceOf(inner)) return undefined;
      const alpha = this.#withAliases(
        parseValue.stringify(rest).replace(/^\s*[/,]\s*/, ''),
        undefined,
      ).trim();
      if (alpha === '' || alpha === '<alpha-value>') return `{${inner}}`;
      return `rgb(from {${inner}} r g b / ${alpha})`;
    });
    return space && soleReference(value) === undefined && isChannels(this.#fill(value, 0))
      ? `${space}(${text})`
      : text;
  }

  /** Warns of what a value needs from outside the module. */
  #warnOfOutsiders(setting: Setting): void {
    const warn = (message: string): void => this.#warn(placeOf(setting), message);
    parseValue(setting.value).walk((node) => {
      if (node.type === 'word' && this.#keyframes.has(node.value))
        warn(`it needs @keyframes ${node.value}, which is no token. Keep that in a stylesheet.`);
      if (node.type !== 'function') return true;
      const name = referenceOf(node);
      if (name !== undefined && this.#settings.has(name)) return false;
      if (name !== undefined && node.nodes.length === 1)
        warn(`no file defines --${name}. Add the file that does, or set it on the page.`);
      const address = node.value === 'url' ? node.nodes[0]?.value : undefined;
      if (address && !/^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(address))
        warn(`the address ${show(address)} is now relative to the module, not to this file.`);
      return true;
    });
  }
}
