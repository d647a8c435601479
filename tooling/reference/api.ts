import { basename, join } from 'node:path';
import ts from 'typescript';
import { entrySources, repository } from '../sources.ts';
import { isForeign, membersOf, Signatures } from './signatures.ts';

/** A public name. */
export interface Entry {
  readonly name: string;
  /** What follows the name: `(a: A): B`, or `: T` for a value that is not called. */
  readonly signature: string;
  /** The parameters of a function, each as `name: Type`. */
  readonly parameters: readonly string[] | undefined;
  /** The first paragraph of its doc comment, on one line. */
  readonly doc: string;
  /** The other ways to call it that have comments of their own. */
  readonly overloads: readonly Pick<Entry, 'signature' | 'doc'>[];
  /** Its declaration. Stylers that share a method share this. */
  readonly source: ts.Node | undefined;
}

/** An export, with what can follow a dot. */
export interface Export extends Entry {
  readonly isType: boolean;
  /** The other names that it is exported under. */
  readonly aliases: string[];
  readonly members: readonly Entry[];
  /** The methods of the values that its type describes. */
  readonly methods: readonly Entry[];
}

/** Only generated code imports it. */
const PRIVATE_ENTRY = 'mixcss/compiled';

/** The name of the file that declares an entry, such as `spacing`. */
export const fileOf = ({ source }: Entry): string =>
  basename(source?.getSourceFile().fileName ?? '', '.ts');

const firstParagraph = (text: string): string => text.split(/\n\s*\n/)[0]!.replace(/\s+/g, ' ');

/** The exports of each entry point. What an earlier entry point exports is not repeated. */
export function readApi(): Map<string, Export[]> {
  const entries = Object.entries(entrySources).filter(([name]) => name !== PRIVATE_ENTRY);
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  // Otherwise the order of a union depends on which file the checker met first.
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { ...options, stableTypeOrdering: true },
  );
  const checker = program.getTypeChecker();
  const modules = entries.map(([name, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return [name, checker.getExportsOfModule(module)] as const;
  });
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const types = modules
    .toReversed()
    .flatMap(([, symbols]) => symbols.filter((it) => it.name === targetOf(it).name))
    .map((it) => [it.name, checker.getDeclaredTypeOfSymbol(targetOf(it))] as const);
  const signatures = new Signatures(checker, new Map(types));

  function entryOf(name: string, symbol: ts.Symbol, opened?: string): Entry {
    const type = checker.getTypeOfSymbol(symbol);
    // A name that is a type too has two comments, and the value's says more.
    const comments =
      symbol.valueDeclaration && opened ? ts.getJSDocCommentsAndTags(symbol.valueDeclaration) : [];
    const doc = firstParagraph(
      ts.getTextOfJSDocComment(comments.find(ts.isJSDoc)?.comment) ??
        ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    );
    // Stylers and variants can be called, but are mostly handed on.
    const isCalled = !name.startsWith('$') && !type.getProperty('and');
    const isDeclared = symbol.valueDeclaration && ts.isFunctionLike(symbol.valueDeclaration);
    const calls = (isCalled ? signatures.calls(type, opened) : []).map((call) => ({
      signature: `(${call.parameters.join(', ')}): ${call.returns}`,
      parameters: call.parameters,
      doc: (isDeclared && firstParagraph(ts.displayPartsToString(call.doc))) || doc,
    }));
    const source = symbol.declarations?.at(-1);
    // The simplest overload comes first, unless its types could not be put in words.
    const weight = ({ signature, parameters }: (typeof calls)[number]): number =>
      signature.includes(': …')
        ? Infinity
        : parameters.filter((it) => !it.includes('?:')).length * 1000 + signature.length;
    const [first, ...others] = calls.toSorted((a, b) => weight(a) - weight(b));
    if (first) {
      return { name, source, ...first, overloads: others.filter((it) => it.doc !== first.doc) };
    }
    const kind = signatures.type(type);
    const signature = kind.startsWith('{') || kind === name ? '' : `: ${kind}`;
    return { name, source, signature, parameters: undefined, doc, overloads: [] };
  }

  // Dozens of stylers share each method, and working out a type is what takes the time.
  const shared = new Map<ts.Node, Entry>();
  function methodOf(symbol: ts.Symbol): Entry {
    const source = symbol.declarations!.at(-1)!;
    return shared.get(source) ?? shared.set(source, entryOf(symbol.name, symbol)).get(source)!;
  }

  const entriesOf = (type: ts.Type): Entry[] =>
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
      ? membersOf(type)
          .filter((member) => !isForeign(member))
          .map(type.getProperty('onHovered') ? methodOf : (member) => entryOf(member.name, member))
      : [];

  function exportOf(exported: ts.Symbol, symbol: ts.Symbol): Export {
    const { name } = exported;
    const isType =
      !(symbol.flags & ts.SymbolFlags.Value) ||
      (exported.declarations ?? []).some(ts.isTypeOnlyImportOrExportDeclaration);
    const declared = symbol.flags & ts.SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol);
    const methods = declared ? entriesOf(declared).filter((it) => it.parameters && it.doc) : [];
    if (declared && isType) {
      const signature = ` = ${signatures.type(declared, symbol.name)}`;
      return { ...entryOf(name, symbol), signature, isType, aliases: [], members: [], methods };
    }
    const entry = entryOf(name, symbol, name);
    // The dotted utilities follow rules, which their page gives.
    const isClassic = entry.source?.getSourceFile().fileName.includes('/classic/');
    const members = isClassic ? [] : entriesOf(checker.getTypeOfSymbol(symbol));
    return { ...entry, isType, aliases: [], members, methods };
  }

  const seen = new Map<ts.Symbol, Export>();
  return new Map(
    modules.map(([specifier, symbols]) => [
      specifier,
      symbols.flatMap((exported) => {
        const symbol = targetOf(exported);
        const earlier = seen.get(symbol);
        if (!earlier) return seen.set(symbol, exportOf(exported, symbol)).get(symbol)!;
        if (!['module.exports', earlier.name, ...earlier.aliases].includes(exported.name)) {
          earlier.aliases.push(exported.name);
        }
        return [];
      }),
    ]),
  );
}
