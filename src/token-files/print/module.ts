import { brightnessOf } from '../read/modes.ts';
import { brightnessContexts } from '../resolve/catalog.ts';
import type { Value } from '../resolve/module-value.ts';
import type { KindName } from '../resolve/kinds.ts';
import type { Collection } from '../read/token-set.ts';
import { darkValue, dependentsIn, type Plan, type Variable } from '../resolve/plan.ts';
import { accessCode, commentText, keyCode, quote, valueCode } from './code.ts';

/** Goes up when the shape of the module changes. Modules of every format keep working. */
const FORMAT = 1;

/** The kinds that the module makes for itself, each from the `Field` of its name. */
const CUSTOM_KINDS: readonly KindName[] = ['fontFamily', 'css', 'string'];

type Group = Map<string, Group | Variable>;

const factoryOf = (kind: KindName): string => `${kind[0]!.toUpperCase()}${kind.slice(1)}Token`;
const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const block = (open: string, lines: readonly string[], close: string): string[] =>
  lines.length > 0 ? [open, ...indent(lines), close] : [open + close];
const creation = ({ kind, id }: Variable): string => `${factoryOf(kind)}(${quote(id)})`;

/** Nests the exported tokens by path. One that is also a group goes under `$root`. */
function nest(variables: readonly Variable[]): { root: Group; paths: Map<string, string[]> } {
  const root: Group = new Map();
  const groups = variables.map(({ token }) =>
    token.path.slice(0, -1).reduce((group, key) => {
      if (!group.has(key)) group.set(key, new Map());
      return group.get(key) as Group;
    }, root),
  );
  const paths = new Map<string, string[]>();
  variables.forEach((variable, index) => {
    const path = [...variable.token.path];
    let group = groups[index]!;
    while (group.get(path.at(-1)!) instanceof Map) {
      group = group.get(path.at(-1)!) as Group;
      path.push('$root');
    }
    let key = path.pop()!;
    while (group.has(key)) key += '_';
    group.set(key, variable);
    paths.set(variable.id, [...path, key]);
  });
  return { root, paths };
}

function groupLines(group: Group): string[] {
  return [...group].flatMap(([key, entry]) =>
    entry instanceof Map
      ? block(`${keyCode(key)}: {`, groupLines(entry), '},')
      : [...docComment(entry), `${keyCode(key)}: ${creation(entry)},`],
  );
}

function docComment({ token: { node } }: Variable): string[] {
  const { $deprecated: deprecated } = node;
  const parts = [
    node.$description ?? node.description ?? node.comment,
    deprecated && '@deprecated',
    deprecated,
  ];
  const text = commentText(parts.filter((part) => typeof part === 'string').join(' '));
  return text ? [`/** ${text} */`] : [];
}

const shellWord = (word: string): string =>
  /^[\w./=@-]+$/.test(word) ? word : `'${word.replaceAll(`'`, `'\\''`)}'`;

/** The source of the module. It uses only public exports, and is valid JavaScript too. */
export function printModule({ variables, modifiers }: Plan, command: readonly string[]): string {
  const hidden = variables.filter((variable) => variable.hidden);
  const { root, paths } = nest(variables.filter((variable) => !variable.hidden));
  const tokenCode = (id: string): string =>
    paths.has(id) ? accessCode('tokens', paths.get(id)!) : accessCode('beneath', [id]);

  function pairs(
    list: readonly Variable[],
    valueOf: (variable: Variable) => Value | undefined,
  ): string[] {
    return list.flatMap((variable) => {
      const value = valueOf(variable);
      return value === undefined
        ? []
        : `[${tokenCode(variable.id)}, ${valueCode(value, tokenCode)}],`;
    });
  }

  function defaults(list: readonly Variable[]): string[] {
    const dark = pairs(list, darkValue);
    return [
      ...block(
        'tokens: [',
        pairs(list, ({ value }) => value),
        '],',
      ),
      ...(dark.length > 0 ? block('dark: { tokens: [', dark, '] },') : []),
    ];
  }

  const ownedBy = (collection: Collection): Variable[] =>
    variables.filter(({ modifier }) => modifier === collection);
  const modeSelector = (collection: Collection, context: string): string =>
    `.\${${accessCode('modes', [collection.name!, context])}}`;

  function modifierLines(collection: Collection): string[] {
    const own = ownedBy(collection);
    const modes = [...collection.contexts.keys()].flatMap((context) =>
      block(
        `${keyCode(context)}: MixScope({ tokens: [`,
        pairs(own, ({ contexts }) => contexts!.get(context)),
        '] }, { mode: true }),',
      ),
    );
    return block(`${keyCode(collection.name!)}: {`, modes, '},');
  }

  const dependentsOf = dependentsIn(variables);
  function aliasLines(collection: Collection): string[] {
    const aliases = [...dependentsOf(ownedBy(collection).map(({ id }) => id)).keys()];
    if (aliases.length === 0) return [];
    const selector = Array.from(collection.contexts.keys(), (context) =>
      modeSelector(collection, context),
    );
    return [
      `// A mode below the theme's element needs these aliases read again. Any theme or mode beats this.`,
      ...block('MixScope({', defaults(aliases), `}, { selector: \`${selector.join(', ')}\` });`),
    ];
  }

  const schemes = modifiers.flatMap((collection) => {
    const { light, dark } = brightnessContexts(collection);
    if (dark === undefined || ownedBy(collection).length === 0) return [];
    return (['light', 'dark'] as const).flatMap((scheme) =>
      [...collection.contexts.keys()]
        .filter((context) => (context === light ? 'light' : brightnessOf(context)) === scheme)
        .map(
          (context) =>
            `globalCss(\`${modeSelector(collection, context).repeat(2)}\`, Style().css({ colorScheme: '${scheme}' }));`,
        ),
    );
  });

  const kinds = [...new Set(variables.map(({ kind }) => kind))].sort();
  const custom = kinds.filter((kind) => CUSTOM_KINDS.includes(kind));
  const imports = [
    'MixScope',
    ...kinds.filter((kind) => !custom.includes(kind)).map(factoryOf),
    ...(custom.length > 0 ? ['Field', 'MixToken'] : []),
    ...(schemes.length > 0 ? ['Style', 'globalCss'] : []),
  ];
  const sections = [
    [
      `// Generated by mixcss (token module format ${FORMAT}). Do not edit. To update it, run:`,
      `//   ${commentText(command.map(shellWord).join(' '))}`,
    ],
    block(
      'import {',
      imports.sort().map((name) => `${name},`),
      `} from 'mixcss';`,
    ),
    custom.map((kind) => `const ${factoryOf(kind)} = MixToken('${kind}', Field.${kind}());`),
    [
      '/** The tokens, by their paths in the token files. */',
      ...block('export const tokens = {', groupLines(root), '};'),
    ],
    hidden.length === 0
      ? []
      : [
          '// Values that other tokens fall back to, or take in one mode.',
          ...block(
            'const beneath = {',
            hidden.map((each) => `${keyCode(each.id)}: ${creation(each)},`),
            '};',
          ),
        ],
    [
      '/** The class that gives the tokens their default values. */',
      ...block('export const theme = MixScope({', defaults(variables), '});'),
    ],
    [
      '/** A class for each context of each modifier, to use beside `theme`. */',
      ...block('export const modes = {', modifiers.flatMap(modifierLines), '};'),
    ],
    ...modifiers.map(aliasLines),
    schemes.length === 0
      ? []
      : [
          '// Native controls match a chosen mode. The class is doubled to beat the theme.',
          ...schemes,
        ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
