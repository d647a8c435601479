import ts from 'typescript';

/** Types that a reader knows better by another word. */
const PLAIN_NAMES: Readonly<Record<string, string>> = {
  Part: 'Styler',
  AnyStyler: 'Styler',
  AnyBuiltIn: 'Styler',
  GivenStyle: 'StyleProp',
  BuiltInStyler: 'Styler',
  AnyModifier: 'Modifier',
  AnyVariant: 'Variant',
  AnyNamedVariant: 'Variant',
  MixToken: 'Token',
  Angle: 'number | string',
  BreakpointValue: 'Breakpoint | Prop',
  FontSettings: 'FontSetting[] | Record<string, number>',
  TokenValues: '[Token, value][]',
  Processor_: 'Plugin',
  CreateValues: 'object',
  CssProperties: 'CssProperties',
  Cursor: 'Cursor',
  FieldCss: 'string | Function',
};

/** Generic types whose arguments say what a caller may pass. */
const WITH_ARGUMENTS = /^(?:Axes|Sides|Iterable|Promise|Record|WidgetProps)$/;

/** An object or a union with more parts than this is cut short. */
const MAX_PARTS = 18;

const { TypeFlags, SymbolFlags } = ts;

const listed = (parts: readonly string[], separator: string): string =>
  [...parts.slice(0, MAX_PARTS), ...(parts.length > MAX_PARTS ? ['…'] : [])].join(separator);

/** The members of a type that users can name. */
export function membersOf(type: ts.Type): ts.Symbol[] {
  return type
    .getProperties()
    .filter(({ name }) => !name.startsWith('__') && !/^(?:prototype|displayName)$/.test(name))
    .filter(({ declarations = [] }) => !declarations.some(isHidden));
}

const isHidden = (declaration: ts.Node): boolean =>
  /\/\*\* (?:Never set|@internal)/.test(declaration.getFullText().split('*/')[0]!);

/** Whether something was declared by TypeScript or by another package. */
export const isForeign = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));

/**
 * Writes types for a reader, where the compiler would spell out their machinery. A type that can
 * be imported keeps its name, and any other object shows its keys.
 */
export class Signatures {
  readonly #checker: ts.TypeChecker;
  readonly #exported: ReadonlyMap<string, ts.Type>;
  /** The types being written, since one may hold itself. */
  readonly #inside = new Set<ts.Type>();

  /** `exported` has the type that each public name declares. */
  constructor(checker: ts.TypeChecker, exported: ReadonlyMap<string, ts.Type>) {
    this.#checker = checker;
    this.#exported = exported;
  }

  /** `type` in a few words. A type named `opened` shows what it is made of. */
  type(type: ts.Type, opened?: string): string {
    const checker = this.#checker;
    if (type.flags & (TypeFlags.Boolean | TypeFlags.BooleanLiteral)) return 'boolean';
    if (type.isStringLiteral()) return `'${type.value}'`;
    if (checker.isArrayType(type)) {
      const item = this.type(checker.getTypeArguments(type as ts.TypeReference)[0]!, opened);
      return item.includes(' | ') ? `(${item})[]` : `${item}[]`;
    }
    if (checker.isTupleType(type)) {
      const items = checker.getTypeArguments(type as ts.TypeReference);
      return `[${items.map((item) => this.type(item)).join(', ')}]`;
    }
    // `S & Check` only makes a misuse of `S` an error.
    if (type.isIntersection() && type.types[0]!.isTypeParameter()) return this.type(type.types[0]!);
    if (type.isTypeParameter()) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint && constraint !== type ? this.type(constraint) : type.symbol.name;
    }
    if (this.#inside.has(type)) return opened ?? '…';
    this.#inside.add(type);
    const text = this.#named(type, opened) ?? this.#parts(type, opened);
    this.#inside.delete(type);
    return text;
  }

  /** Each way to call `type`, as `(a: A, b?: B)`, with what it returns. */
  calls(
    type: ts.Type,
    opened?: string,
  ): { parameters: string[]; returns: string; doc: ts.SymbolDisplayPart[] }[] {
    return type.getCallSignatures().map((signature) => ({
      parameters: signature.parameters.flatMap((symbol) => this.#parameters(symbol, opened)),
      returns: this.type(signature.getReturnType()),
      doc: signature.getDocumentationComment(this.#checker),
    }));
  }

  #named(type: ts.Type, opened: string | undefined): string | undefined {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (!symbol || symbol.name.startsWith('__') || symbol.name === opened) return undefined;
    const { name } = symbol;
    const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const args =
      type.aliasTypeArguments ??
      (isReference ? this.#checker.getTypeArguments(type as ts.TypeReference) : []);
    if (name === 'Literal' || name === 'NonNullable') return this.type(args[0]!);
    if (Object.hasOwn(PLAIN_NAMES, name)) return PLAIN_NAMES[name];
    if (WITH_ARGUMENTS.test(name)) {
      const shown = name === 'Record' ? args : name === 'WidgetProps' ? [args[1]!] : [args[0]!];
      return `${name}<${shown.map((argument) => this.type(argument)).join(', ')}>`;
    }
    if (name === 'StructInput') {
      return [...this.#exported].find(([key, it]) => it === type && key !== opened)?.[0];
    }
    if (/^(?:Pick|Partial|Readonly)$/.test(name)) return undefined;
    const isRecord = type.flags & TypeFlags.Object && membersOf(type).length > 0;
    return this.#exported.has(name) || isForeign(symbol) || !(isRecord || type.isIntersection())
      ? name
      : undefined;
  }

  #parts(type: ts.Type, opened: string | undefined): string {
    if (type.isUnion()) {
      const parts = this.#unionParts(type).map((part) => this.type(part, opened));
      return listed([...new Set(parts)], ' | ');
    }
    if (type.flags & TypeFlags.Substitution) {
      return this.type((type as ts.SubstitutionType).baseType, opened);
    }
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
      return type.flags & TypeFlags.Instantiable ? '…' : this.#checker.typeToString(type);
    }
    const keys = membersOf(type).map(({ name }) => name);
    if (keys.length > 0) return `{ ${listed(keys, ', ')} }`;
    return type.getCallSignatures().length > 0 ? 'Function' : 'object';
  }

  /** The parts of a union as they were written, since the checker flattens `Length | Track`. */
  #unionParts(type: ts.UnionType): ts.Type[] {
    const node = this.#checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias);
    const written = node && ts.isUnionTypeNode(node) ? node.types : [];
    const aliases = written.flatMap((part) => {
      const name = ts.isTypeReferenceNode(part) ? part.typeName : undefined;
      const symbol = (name as { symbol?: ts.Symbol } | undefined)?.symbol;
      if (!symbol || !(symbol.flags & SymbolFlags.TypeAlias)) return [];
      const alias = this.#checker.getDeclaredTypeOfSymbol(symbol);
      return alias.isUnion() && alias !== type && !alias.aliasTypeArguments ? [alias] : [];
    });
    const rest = type.types.filter(
      (part) =>
        !(part.flags & TypeFlags.Undefined) && !aliases.some(({ types }) => types.includes(part)),
    );
    const isNull = ({ flags }: ts.Type): number => Number(Boolean(flags & TypeFlags.Null));
    return [...aliases, ...rest.sort((a, b) => isNull(a) - isNull(b))];
  }

  #parameters(symbol: ts.Symbol, opened: string | undefined): string[] {
    const declaration = symbol.valueDeclaration;
    const node = declaration && ts.isParameter(declaration) ? declaration : undefined;
    const type = this.#checker.getTypeOfSymbol(symbol);
    const name = symbol.name.startsWith('__') ? 'options' : symbol.name;
    const parts = type.isUnion() ? type.types : [type];
    if (!node?.dotDotDotToken) {
      const isOptional = node?.initializer ?? node?.questionToken;
      return [`${name}${isOptional ? '?' : ''}: ${this.type(type, opened)}`];
    }
    if (!parts.every((part) => this.#checker.isTupleType(part))) {
      return [`...${name}: ${this.type(type, opened)}`];
    }
    // A method that can be called in several ways has a union of lists. The longest says most.
    return (parts as ts.TupleTypeReference[])
      .map((tuple) => this.#items(tuple))
      .reduce((a, b) => (b.length > a.length ? b : a));
  }

  #items(tuple: ts.TupleTypeReference): string[] {
    const { labeledElementDeclarations: labels, elementFlags } = tuple.target;
    return this.#checker.getTypeArguments(tuple).map((item, index) => {
      const mark = elementFlags[index]! & ts.ElementFlags.Optional ? '?' : '';
      return `${labels?.[index]?.name.getText() ?? 'value'}${mark}: ${this.type(item)}`;
    });
  }
}
