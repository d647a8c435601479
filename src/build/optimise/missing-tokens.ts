import { nearestName, show } from '../../core/errors.ts';
import { KINDS } from '../../core/tokens/kinds.ts';
import type { PassOptions } from './options.ts';
import { characterOf, closingParenthesis, TEXT, unescapeCss } from './scan.ts';

/** A token that is used but has no default and no scope. */
export interface MissingToken {
  readonly message: string;
  /** A variable of it that is read, as the stylesheet spells it. */
  readonly variable: string;
}

/** What the stylesheets say about one token. */
interface Usage {
  readonly kind: string;
  readonly name: string;
  supplied?: boolean;
  hasDefault?: boolean;
  /** The members that are read with a stock fallback. */
  readonly stock: Set<string>;
  /**
   * The reads with no fallback. `behind` lists the tokens whose fallback holds the read: in `var(a,
   * var(b))`, `b` is behind `a`, and is not needed if `a` is supplied.
   */
  readonly reads: { readonly variable: string; readonly behind: readonly Usage[] }[];
}

const VARIABLE = String.raw`--mix(?<brightness>_light|_dark)?-(?<kind>[a-z][a-zA-Z\d]*)(?<member>_\w+)?-(?<tail>(?:[\w\u0080-\uffff-]|\\[\da-fA-F]{1,6} ?)+)`;
const MENTION = new RegExp(
  String.raw`${TEXT}|(?:(?<readBy>var|style)\(\s*|(?<![\w-]))(?<variable>${VARIABLE})\s*(?<next>:\s*0?|[,){])`,
  'g',
);

/** The fallbacks that members get even when their token has no default. */
const STOCK: Readonly<Record<string, RegExp>> = {
  textStyle_fontFamily: /^(?:""|'')/,
  textStyle_fontFamilyFallback: /^$/,
  borderSide_color: /^(?:#000|#000000|black)$/,
  borderSide_width: /^1px$/,
  borderSide_style: /^solid$/,
};

type Mention = Record<'kind' | 'tail' | 'variable' | 'next', string> &
  Partial<Record<'readBy' | 'brightness' | 'member', string>>;

/**
 * The tokens that `sheets` read and never set. `otherCode` gives scripts and markup, and is asked
 * only if something is missing: a token whose variable it mentions may be set at run time.
 */
export function findMissingTokens(
  sheets: readonly string[],
  { suppliedTokens = [], tokenKinds = [] }: PassOptions,
  otherCode: () => readonly string[] = () => [],
): MissingToken[] {
  const usages = new Map<string, Usage>();
  // Someone else's `--mix-blend-mode` is no token, so a kind has to be known.
  const kinds = new Set([...Object.values(KINDS).map(({ name }) => name), ...tokenKinds]);

  function usageOf({ kind, tail }: Mention): Usage {
    const key = `${kind}-${tail.includes('\\') ? unescapeCss(tail) : tail}`;
    let usage = usages.get(key);
    if (!usage) {
      const name = nameOf(unescapeCss(tail));
      const supplied = suppliedTokens.some((each) =>
        typeof each === 'string' ? each === name : name.search(each) >= 0,
      );
      usages.set(key, (usage = { kind, name, supplied, stock: new Set(), reads: [] }));
    }
    return usage;
  }

  function read(css: string): void {
    const fallbacks: { usage: Usage; end: number }[] = [];
    for (const { 0: text, index, groups } of css.matchAll(MENTION)) {
      if (!groups!.variable) continue;
      const mention = groups as Mention;
      const { readBy, brightness, member, variable, next } = mention;
      const usage = usageOf(mention);
      while (fallbacks.length > 0 && fallbacks.at(-1)!.end < index) fallbacks.pop();
      if (brightness) kinds.add(usage.kind);

      // Outside `var()` and `style()`, the variable is being set: by a declaration or `@property`.
      if (!readBy) usage.supplied ||= next[0] === ':' || next === '{';
      // Only a scope reads `--mix_light-…` or `--mix_dark-…`, so that is not a use of the token.
      else if (brightness) continue;
      // `style(--mix-…: 0)` is written only for a breakpoint that has a default.
      else if (next.endsWith('0')) usage.hasDefault = true;
      else {
        const start = index + text.length;
        const end = next === ',' ? closingParenthesis(css, start) : undefined;
        if (end !== undefined && member) {
          // The default of a composite token need not have every member.
          const isStock = STOCK[usage.kind + member]?.test(css.slice(start, end).trim());
          if (isStock) usage.stock.add(member);
          else usage.hasDefault = true;
        }
        // Each member of a border is always read with a fallback. If all of those are the stock
        // ones, the token has no default.
        if (end === undefined || usage.stock.size === KINDS.borders.parts.length)
          usage.reads.push({ variable, behind: fallbacks.map((each) => each.usage) });
        if (end !== undefined) fallbacks.push({ usage, end });
      }
    }
  }

  function missing(): MissingToken[] {
    const all = [...usages.values()];
    return all.flatMap((usage) => {
      if (usage.supplied || usage.hasDefault || !kinds.has(usage.kind)) return [];
      const needed = usage.reads.find(({ behind }) => !behind.some(({ supplied }) => supplied));
      return needed ? { variable: needed.variable, message: messageFor(usage, all) } : [];
    });
  }

  for (const css of sheets) if (css.includes('--mix')) read(css);
  if (missing().length === 0) return [];
  for (const code of otherCode()) {
    for (const { groups } of code.matchAll(new RegExp(VARIABLE, 'g')))
      usageOf(groups as Mention).supplied = true;
  }
  return missing();
}

/** The name in a variable: `text_muted` → `text.muted`. It reverses `identifierPart`. */
function nameOf(tail: string): string {
  return tail.replace(/___([\da-f]+)-|__?/g, (run, hex?: string) =>
    hex ? characterOf(hex) : run === '_' ? '.' : '_',
  );
}

function describe({ kind, name }: Usage): string {
  return `${kind[0]!.toUpperCase()}${kind.slice(1)}Token(${show(name)})`;
}

function messageFor(usage: Usage, all: readonly Usage[]): string {
  const supplied = all.filter((each) => each.supplied);
  const sameKind = supplied.filter(({ kind }) => kind === usage.kind);
  const name = nearestName(
    usage.name,
    sameKind.map((each) => each.name),
  );
  const nearest =
    sameKind.find((each) => each.name === name) ??
    supplied.find((each) => each.name === usage.name);
  return (
    `${describe(usage)} is used, but has no default and no scope supplies it.` +
    (nearest ? ` Did you mean ${describe(nearest)}?` : '') +
    ` If something else supplies it, list it in the option suppliedTokens.`
  );
}
