import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss';
import parseValue from 'postcss-value-parser';
import { show } from '../../../core/errors.ts';
import { LIMITS, listed, type Place, type Warn } from '../../problems.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import { Stylesheet } from '../syntax/css.ts';
import { conditionsOf, conditionUnder, type Condition } from './selectors.ts';

/** One value that a stylesheet gives a custom property. */
export interface Setting extends Condition {
  readonly file: string;
  readonly line: number | undefined;
  /** The property less its `--`. */
  readonly name: string;
  readonly value: string;
  readonly description: string | undefined;
  /** Of two settings for one condition, the higher rank wins, or else the later. */
  readonly rank: number;
  /** The rule that it stands in. */
  readonly block: Container;
  /** Whether the reader made it up to hold a value. */
  readonly isHelper?: boolean;
}

type Warning = Parameters<Warn>;

/** What some stylesheets hold. */
export interface Sheets {
  settings: Setting[];
  /** The values of all declarations, which show how the custom properties are used. */
  readonly values: string[];
  readonly keyframes: Set<string>;
  /** The stylesheets of the installed packages that they import. */
  readonly packages: LocatedJson[];
  readonly warnings: Warning[];
}

const RANKS = { initialValue: 0, defaultTheme: 1, layered: 2, plain: 3, important: 4 };

/** `--size-1\.5` gives `size-1.5`. */
export function tokenName(property: string): string {
  return property
    .slice(2)
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, character?: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character!,
    )
    .normalize();
}

/** Where a setting stands, for a message. */
export function placeOf({ file, line, name }: Setting): Required<Place> {
  return { file: `${file}:${line}`, id: name };
}

/** The warning for the values in `block`, which depend on the selector or at-rule `cause`. */
export function leftOut(
  file: string,
  block: Container,
  cause: Container,
  names: readonly string[],
): Warning {
  const node = cause as Rule | AtRule;
  const head = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`;
  return [
    { file: `${file}:${block.source?.start?.line}` },
    `left out: the values of ${listed(names)} under ${show(head.replace(/\s+/g, ' ').trim())}, which is not the page or a mode of it.`,
  ];
}

/** The stylesheet that an `@import` takes from an installed package. */
function packageFile(address: string, from: string): string | undefined {
  try {
    const id = /^tailwindcss(?:\/theme)?$/.test(address) ? 'tailwindcss/theme.css' : address;
    const file = createRequire(resolve(from)).resolve(id);
    return file.endsWith('.css') ? file : undefined;
  } catch {
    return undefined;
  }
}

const isCustom = (node: ChildNode): node is Declaration =>
  node.type === 'decl' && node.prop.startsWith('--');

function valueIn(rule: AtRule, property: string): string | undefined {
  const found = rule.nodes?.findLast((node) => node.type === 'decl' && node.prop === property);
  return (found as Declaration | undefined)?.value;
}

/** A value on one line, with no comments. */
function tidied(value: string): string {
  if (!/\/\*|[\n\r\t]/.test(value) || value.length > LIMITS.valueLength) return value;
  const nodes = parseValue(value).walk((node) => {
    if (node.type === 'comment' || node.type === 'space')
      Object.assign(node, { type: 'space', value: ' ' });
    if (node.type === 'function') node.before = node.after = '';
    if (node.type === 'div') [node.before, node.after] = [node.before && ' ', node.after && ' '];
  });
  return nodes.toString();
}

/** The comment after a declaration, on its line. */
function commentOn(node: Declaration, next: ChildNode | undefined): string | undefined {
  return next?.type === 'comment' && next.source?.start?.line === node.source?.end?.line
    ? next.text.replace(/^\*\s*/, '')
    : undefined;
}

/**
 * Finds the custom properties of some stylesheets, and of the local ones that they import.
 * `scopeClass` counts as `:root`.
 */
export function readSheets(
  files: readonly LocatedJson[],
  documents: Documents,
  scopeClass?: string,
): Sheets {
  const sheets: Sheets = {
    settings: [],
    values: [],
    keyframes: new Set(),
    packages: [],
    warnings: [],
  };
  const seen = new Set<string>();

  /** Where a block stands. With no conditions, `cause` is the block that no token can follow. */
  interface Scope {
    readonly file: string;
    readonly conditions: readonly Condition[];
    readonly cause?: Container | undefined;
    readonly rank: number;
    readonly depth: number;
  }

  function readFile({ file, json }: LocatedJson, scope: Omit<Scope, 'file'>): void {
    const key = JSON.stringify([file, scope.conditions]);
    if (seen.has(key) || !(json instanceof Stylesheet)) return;
    seen.add(key);
    visit(json.root, { ...scope, file });
  }

  function follow(rule: AtRule, scope: Scope): void {
    const [, address = '', rest = ''] =
      /^(?:url\(\s*)?["']?([^"')]+)["']?\s*\)?(.*)$/s.exec(rule.params) ?? [];
    const path = join(dirname(scope.file), address);
    const file = [path, `${path}.css`].find(
      (each) => each.endsWith('.css') && documents.exists(each, scope.file),
    );
    if (file === undefined) {
      const isLocal = address.startsWith('.');
      const installed =
        isLocal || documents.isPacked(scope.file) ? undefined : packageFile(address, scope.file);
      if (installed) sheets.packages.push(documents.read(installed));
      else if (!isLocal) documents.unread.set(address, 'imported, but not found');
      else
        sheets.warnings.push([
          { file: scope.file },
          `it imports ${show(address)}, which does not exist.`,
        ]);
      return;
    }
    const query = rest.replace(/\b(?:layer|theme|source|prefix)\b(?:\([^()]*\))?/g, '');
    const conditions = scope.conditions.flatMap((c) => conditionUnder('media', query, c) ?? []);
    const rank = /\blayer\b/.test(rest) ? RANKS.layered : scope.rank;
    readFile(documents.read(file), { conditions, cause: rule, rank, depth: scope.depth + 1 });
  }

  function inside(node: Rule | AtRule, scope: Scope): Scope {
    const conditions = scope.conditions.flatMap((outer) => {
      if (node.type === 'rule')
        return node.selectors.flatMap((each) => conditionsOf(each, outer, scopeClass));
      if (node.name === 'plugin') return daisyTheme(node);
      return conditionUnder(node.name.toLowerCase(), node.params, outer) ?? [];
    });
    const isLayer = node.type === 'atrule' && /^(?:layer|theme)$/.test(node.name);
    const isDefault = isLayer && node.name === 'theme' && /\bdefault\b/.test(node.params);
    return {
      file: scope.file,
      conditions: [...new Map(conditions.map((each) => [JSON.stringify(each), each])).values()],
      cause: scope.conditions.length > 0 ? node : scope.cause,
      rank: isDefault ? RANKS.defaultTheme : isLayer ? RANKS.layered : scope.rank,
      depth: scope.depth + 1,
    };
  }

  function visit(block: Container, scope: Scope): void {
    const { file, conditions, rank } = scope;
    const lost: string[] = [];
    const nodes = block.nodes ?? [];
    nodes.forEach((node, index) => {
      const line = node.source?.start?.line;
      documents.step({ file: `${file}:${line}` }, scope.depth);
      if (node.type === 'decl') sheets.values.push(node.value);
      if (isCustom(node)) {
        const name = tokenName(node.prop);
        if (name.endsWith('*')) {
          // Tailwind's `--color-*: initial` takes back the theme's tokens of that name.
          const isTaken = (each: Setting): boolean =>
            each.rank <= RANKS.layered &&
            each.name.startsWith(name.slice(0, -1)) &&
            (each.block as AtRule).name === 'theme';
          sheets.settings = sheets.settings.filter((each) => !isTaken(each));
        } else if (conditions.length === 0) lost.push(name);
        else {
          const setting = {
            file,
            line,
            name,
            block,
            value: tidied(node.value).trim(),
            description: commentOn(node, nodes[index + 1]),
            rank: node.important ? RANKS.important : rank,
          };
          sheets.settings.push(...conditions.map((condition) => ({ ...condition, ...setting })));
        }
      } else if (node.type === 'atrule' && node.name === 'import') follow(node, scope);
      else if (node.type === 'atrule' && node.name === 'property') {
        const value = valueIn(node, 'initial-value');
        const setting = {
          file,
          line,
          name: tokenName(node.params),
          block: node,
          description: undefined,
        };
        if (value)
          sheets.settings.push({ ...setting, value, rank: RANKS.initialValue, isPage: true });
      } else if (node.type === 'rule' || node.type === 'atrule') {
        if (node.type === 'atrule' && node.name === 'keyframes') sheets.keyframes.add(node.params);
        visit(node, inside(node, scope));
      }
    });
    if (lost.length > 0) sheets.warnings.push(leftOut(file, block, scope.cause!, lost));
  }

  for (const file of files)
    readFile(file, { conditions: [{ isPage: true }], rank: RANKS.plain, depth: 0 });
  return sheets;
}

/** daisyUI's themes are blocks of `@plugin`, which say when they apply. */
function daisyTheme(rule: AtRule): Condition[] {
  const name = valueIn(rule, 'name')?.replace(/["']/g, '');
  if (name === undefined) return [];
  return [
    ...(valueIn(rule, 'default') === 'true' ? [{ isPage: true }] : []),
    ...(valueIn(rule, 'prefersdark') === 'true' ? conditionsOf('.dark', {}) : []),
    ...conditionsOf(`[data-theme="${name}"]`, {}),
  ];
}
