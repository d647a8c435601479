import { dirname, join } from 'node:path';
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss';
import parseValue from 'postcss-value-parser';
import { show } from '../../../core/errors.ts';
import { LIMITS, listed } from '../../problems.ts';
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
}

/** What some stylesheets hold. */
export interface Sheets {
  settings: Setting[];
  /** The values of all declarations, which show how the custom properties are used. */
  readonly values: string[];
  readonly keyframes: Set<string>;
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

/** A rule's selector or an at-rule's name, as a message shows it. */
export function headOf(block: Container): string {
  const node = block as Rule | AtRule;
  const head = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`;
  return show(head.replace(/\s+/g, ' ').trim());
}

const isCustom = (node: ChildNode): node is Declaration =>
  node.type === 'decl' && node.prop.startsWith('--');

function valueIn(rule: AtRule, property: string): string | undefined {
  const found = rule.nodes?.findLast((node) => node.type === 'decl' && node.prop === property);
  return (found as Declaration | undefined)?.value;
}

function withoutComments(value: string): string {
  if (!value.includes('/*') || value.length > LIMITS.valueLength) return value;
  return parseValue.stringify(parseValue(value).nodes, ({ type }) =>
    type === 'comment' ? ' ' : undefined,
  );
}

/** The comment after a declaration, on its line. */
function commentOn(node: Declaration, next: ChildNode | undefined): string | undefined {
  return next?.type === 'comment' && next.source?.start?.line === node.source?.end?.line
    ? next.text.replace(/^\*\s*/, '')
    : undefined;
}

/** Finds the custom properties of some stylesheets, and of the local ones that they import. */
export function readSheets(files: readonly LocatedJson[], documents: Documents): Sheets {
  const sheets: Sheets = { settings: [], values: [], keyframes: new Set() };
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
      if (address.startsWith('.'))
        documents.warn({ file: scope.file }, `it imports ${show(address)}, which does not exist.`);
      else documents.unread.set(address, 'imported, but no local file');
      return;
    }
    const query = rest.replace(/\b(?:layer|theme|source|prefix)\b(?:\([^()]*\))?/g, '');
    const conditions = scope.conditions.flatMap((c) => conditionUnder('media', query, c) ?? []);
    const rank = /\blayer\b/.test(rest) ? RANKS.layered : scope.rank;
    readFile(documents.read(file), { conditions, cause: rule, rank, depth: scope.depth + 1 });
  }

  function inside(node: Rule | AtRule, scope: Scope): Scope {
    const conditions = scope.conditions.flatMap((outer) => {
      if (node.type === 'rule') return node.selectors.flatMap((each) => conditionsOf(each, outer));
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
            value: withoutComments(node.value).trim(),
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
    if (lost.length > 0) {
      documents.warn(
        { file: `${file}:${block.source?.start?.line}` },
        `left out, as a token cannot depend on ${headOf(scope.cause!)}: what it gives ${listed(lost)}.`,
      );
    }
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
