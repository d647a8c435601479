import { fileOf, readApi, type Entry, type Export } from './api.ts';
import { exampleOf } from './examples.ts';

const NOTICE = '<!-- Written by `npm run reference`, from the types and their doc comments. -->';

/** The sections of the page of methods, by the export that has them. */
const STYLERS = [
  'BoxStyler',
  'FlexBoxStyler',
  'FlexStyler',
  'GridBoxStyler',
  'WrapBoxStyler',
  'WrapStyler',
  'StackBoxStyler',
  'StackStyler',
  'TextStyler',
  'IconStyler',
  'ImageStyler',
  '$with',
];

/** The parts of a box's section, by the files that declare their methods. */
const BOX_PARTS: Readonly<Record<string, readonly string[]>> = {
  'Padding and margin': ['spacing'],
  'Size and content': ['sizing', 'constraints', 'alignment', 'clip', 'box'],
  'Background and shape': ['decoration'],
  Borders: ['border'],
  Corners: ['radius'],
  Shadows: ['shadow'],
  Transforms: ['transform'],
};

/** These have their members on the page of methods, or in the page on `mixcss/classic`. */
const isListedElsewhere = ({ name }: Export): boolean =>
  /^(?:\$\w+|Style|Modifier|\w*Styler(?:Factory)?|on[A-Z]\w+|\w+Mix|Classic|Dotted)$/.test(name);

/** These are exported so that a library's declaration files can name the types that it infers. */
const isMachinery = ({ name, isType }: Export): boolean =>
  isType &&
  /Shape$|^(?:EngineField|ValueType|StructInput|None|Assignment|Group|Kind|Dotted|ValueChain\w*)$/.test(
    name,
  );

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const names = (entries: readonly Entry[]): string => entries.map((it) => code(it.name)).join(', ');

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function documented(entry: Entry): string {
  if (entry.doc) return entry.doc;
  throw new Error(`${entry.name} in ${entry.source?.getSourceFile().fileName} has no doc comment.`);
}

/** Every method of a styler returns a styler, so only the others show what they return. */
const callOf = ({ name, signature }: Entry): string =>
  name + signature.replace(/: (?:Styler|Prop|ContextVariant)$/, '');

/** What the playground's editor shows: by `owner.name`, a signature and a comment. */
type Hints = Record<string, [signature: string, doc: string]>;

function printMethods(exported: (name: string) => Export, hints: Hints): string {
  const inOrder = (entries: readonly Entry[]) =>
    entries.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b)) || a.source!.pos - b.source!.pos);
  const methodTable = (owner: string, entries: readonly Entry[]): string =>
    table(
      ['Method', 'Does', 'CSS'],
      inOrder(entries).map((entry) => {
        const example = exampleOf(owner, entry);
        const isPlain = !example || /^\w+(?:\(…?\))?$/.test(example.call);
        const shown = [!isPlain && example.call, example?.css]
          .flatMap((it) => (it ? code(it) : []))
          .join(' → ');
        return [code(callOf(entry)), documented(entry), shown];
      }),
    );
  const hint = (owner: string, entries: readonly Entry[]): void => {
    for (const entry of entries) hints[`${owner}.${entry.name}`] = [callOf(entry), entry.doc];
  };
  const without = (entries: readonly Entry[], others: readonly Entry[]): Entry[] =>
    entries.filter(({ source }) => !others.some((other) => other.source === source));

  const text = exported('TextStyler').members;
  const box = exported('BoxStyler').members;
  const shared = without(text, without(text, box));
  const core = [...shared, ...without(exported('$text').members, text)];
  hint('Styler', core);
  const sections = ['## Every styler', methodTable('Styler', core)];

  const listed = [...core];
  for (const owner of STYLERS) {
    const isBox = /.BoxStyler$/.test(owner);
    const own = without(exported(owner).members, [...core, ...(isBox ? box : [])]);
    const added = without(own, listed);
    const also = [isBox && 'all that a `BoxStyler` has', names(without(own, added))];
    const has = also.filter(Boolean).join(', and ');
    sections.push(`## ${owner}`, exported(owner).doc + (has && ` It has ${has}.`));
    hint(owner, own);
    listed.push(...added);
    if (owner !== 'BoxStyler') {
      if (added.length > 0) sections.push(methodTable(owner, added));
      continue;
    }
    const partOf = (entry: Entry) =>
      Object.keys(BOX_PARTS).find((part) => BOX_PARTS[part]!.includes(fileOf(entry)));
    for (const part of [...Object.keys(BOX_PARTS), undefined]) {
      const entries = added.filter((entry) => partOf(entry) === part);
      sections.push(`### ${part ?? 'Position and behaviour'}`, methodTable(owner, entries));
    }
  }

  hint('$on', exported('$on').members);
  hint('Prop#', exported('Prop').methods);
  return [
    '# Methods',
    NOTICE,
    'Every method of the stylers, with the CSS that an example compiles to. That CSS leaves out prefixed values, the rule that keeps a hidden element hidden, and the private variables by which [layouts](layout.md) size their children. A long one ends in `…`. [Exports](exports.md) has the types, and [From CSS and Tailwind](from-css.md) goes the other way.',
    ...sections,
    '## $on',
    exported('$on').doc,
    methodTable('$on', exported('$on').members),
    '## Directives',
    'Methods of a `Prop`: a colour, a reference to a token, or `Prop.current()`. The examples are of a token named `a`.',
    methodTable('Prop', exported('Prop').methods),
  ].join('\n\n');
}

function exportRows(entry: Export, hints: Hints): string[][] {
  const { name, signature, aliases } = entry;
  const members = isListedElsewhere(entry) ? [] : entry.members;
  // These have the methods of another row, of the page of methods, or only the engine's own.
  const hasNone = isListedElsewhere(entry) || /^(?:Prop|Variant|Token|Field)$/.test(name);
  const methods = hasNone ? [] : entry.methods;
  const plain = members.filter(({ doc }) => !doc);
  const text = [
    documented(entry),
    plain.length > 0 && `Members: ${names(plain)}.`,
    aliases.length > 0 && `Also named ${aliases.map(code).join(', ')}.`,
  ];
  const row = (owner: string, prefix: string) => (member: Entry) => {
    hints[`${owner}.${member.name}`] ??= [member.name + member.signature, member.doc];
    return member.doc ? [[code(`${prefix}.${member.name}${member.signature}`), member.doc]] : [];
  };
  if (!entry.isType) for (const it of [name, ...aliases]) hints[it] ??= [it + signature, entry.doc];
  return [
    [
      code(entry.isType && /… \}$|^ = \w+$/.test(signature) ? name : name + signature),
      text.filter(Boolean).join(' '),
    ],
    ...entry.overloads.map((it) => [code(name + it.signature), it.doc]),
    ...members.flatMap(row(name, name)),
    ...methods.flatMap(
      row(
        `${name}#`,
        name.replace(/^./, (first) => first.toLowerCase()),
      ),
    ),
  ];
}

function printExports(api: Map<string, Export[]>, hints: Hints): string {
  const sections = [...api].flatMap(([specifier, entries]) => {
    const isInEditor = /^mixcss(?:\/themes)?$/.test(specifier);
    const rows = (isType: boolean) =>
      entries
        .filter((entry) => entry.isType === isType && !isMachinery(entry))
        .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
        .flatMap((entry) => exportRows(entry, isInEditor ? hints : {}));
    const types = rows(true);
    const parts = entries.filter(isMachinery);
    return [
      `## ${specifier}`,
      table(['Export', 'Does'], rows(false)),
      ...(types.length > 0 ? [`### Types of ${specifier}`, table(['Type', 'Is'], types)] : []),
      ...(parts.length > 0
        ? [`Parts of inferred types, for the declaration files of a library: ${names(parts)}.`]
        : []),
    ];
  });
  return [
    '# Exports',
    NOTICE,
    'Every name that can be imported. An object type shows only its keys, and your editor has the rest. [Methods](methods.md) has what can follow a styler, `$on` and a token. `mixcss/classic` also exports all of `mixcss`, and `mixcss/compiled` is only for the code that a build writes.',
    ...sections,
  ].join('\n\n');
}

/** The generated files, by their paths in the repository. */
export function printReference(): Record<string, string> {
  const api = readApi();
  const exported = (name: string) => api.get('mixcss')!.find((entry) => entry.name === name)!;
  const hints: Hints = {};
  const pages = [printMethods(exported, hints), printExports(api, hints)];
  const lines = Object.entries(hints).map((pair) =>
    pair.map((it) => JSON.stringify(it)).join(': '),
  );
  return {
    'docs/methods.md': `${pages[0]}\n`,
    'docs/exports.md': `${pages[1]}\n`,
    'playground/editor/hints.json': `{\n${lines.join(',\n')}\n}\n`,
  };
}
