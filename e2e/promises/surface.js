import ts from 'typescript';

/**
 * The public names of some entry points, as their types have them. `entries` gives the file of
 * each. The result has the names at each place, with spaces between them:
 *
 *   'mixcss': 'BoxStyler …'             values         'mixcss types': 'Length …'
 *   'mixcss Colors.': 'red …'           members        'mixcss BoxStyler().': 'color …'
 *   'mixcss/vite mix(0)': 'atomic …'    the options and words that an argument takes
 */
export function surfaceOf(entries, compilerOptions) {
  const program = ts.createProgram(Object.values(entries), compilerOptions);
  const checker = program.getTypeChecker();
  const partsOf = (type) => (type.isUnion() ? type.types : [type]);
  const isForeign = (node) => node.getSourceFile().fileName.includes('/node_modules/');
  const propertiesOf = (type) =>
    partsOf(type)
      .flatMap((part) => part.getProperties())
      .filter(
        ({ name, declarations }) => /^(?!__)[$\w]+$/.test(name) && !declarations?.some(isForeign),
      );
  const membersOf = (type) => propertiesOf(type).map(({ name }) => name);
  const wordsOf = (type) =>
    partsOf(type).flatMap((part) => (part.isStringLiteral() ? [`'${part.value}'`] : []));
  const optionsOf = (type) =>
    partsOf(type)
      // A token or a styler is an argument too, but its methods are not options.
      .filter((part) => part.getCallSignatures().length === 0 && !part.getProperty('valueType'))
      .flatMap(propertiesOf)
      .flatMap((option) => [
        option.name,
        ...wordsOf(checker.getTypeOfSymbol(option)).map((word) => `${option.name}:${word}`),
      ]);

  const places = {};
  const add = (place, names) => names.length > 0 && (places[place] ??= []).push(...names);
  for (const [entry, file] of Object.entries(entries)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const values = new Set(membersOf(checker.getTypeOfSymbol(module)));
    for (const exported of checker.getExportsOfModule(module)) {
      const { name, flags } = exported;
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Type) add(`${entry} types`, [name]);
      if (!values.has(name)) continue;
      add(entry, [name]);
      const type = checker.getTypeOfSymbol(symbol);
      add(`${entry} ${name}.`, membersOf(type));
      for (const signature of type.getCallSignatures()) {
        add(`${entry} ${name}().`, membersOf(signature.getReturnType()));
        for (const [index, parameter] of signature.getParameters().entries()) {
          const argument = checker.getTypeOfSymbol(parameter);
          add(`${entry} ${name}(${index})`, [...wordsOf(argument), ...optionsOf(argument)]);
        }
      }
    }
  }
  return Object.fromEntries(
    Object.keys(places)
      .sort()
      .map((place) => [place, [...new Set(places[place])].sort().join(' ')]),
  );
}

/** The exports of an entry, and their members, that `surface` lists and `module` does not have. */
export function absentFrom(module, entry, surface) {
  const namesAt = (place) => surface[place]?.split(' ') ?? [];
  const absent = (value, place) =>
    namesAt(place).flatMap((name) => (name in Object(value) ? [] : [`${place} ${name}`]));
  return [
    ...absent(module, entry),
    ...namesAt(entry).flatMap((name) => [
      ...absent(module[name], `${entry} ${name}.`),
      ...(/^[A-Z]\w*Styler$/.test(name) ? absent(module[name]?.(), `${entry} ${name}().`) : []),
    ]),
  ];
}
