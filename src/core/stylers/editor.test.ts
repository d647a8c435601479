import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { repository } from '../../../tooling/sources.ts';

const FILE = join(repository, 'src/sample.ts').replaceAll('\\', '/');
const STYLERS = [
  '$box',
  '$text',
  '$icon',
  '$image',
  '$flex',
  '$stack',
  '$with',
  'FlexBoxStyler',
  'StackBoxStyler',
];
const HEAD = `import * as mix from './core/api/index.ts';\nconst { css, ${STYLERS.join(', ')} } = mix;\n`;
const { options } = ts.getParsedCommandLineOfConfigFile(
  join(repository, 'tsconfig.json'),
  {},
  ts.sys,
);

let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ ...options, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? source : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? source : ts.sys.readFile(name)),
});

/** How many types the checker has to instantiate for `body`. Unlike time, that is repeatable. */
function costOf(body) {
  source = HEAD + body;
  expect(service.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText)).toEqual([]);
  return service.getProgram().getTypeChecker().getInstantiationCount();
}

test(
  'long chains and many styles cost the type checker next to nothing more',
  { timeout: 120_000 },
  () => {
    const calls = `.paddingAll(1).color('red').onHovered($box.scale(2)).borderAll({ width: 1 }).wrap($with.opacity(1))`;
    const one = costOf(`css($box${calls});`);
    expect(costOf(`css($box${calls.repeat(10)});`)).toBeLessThan(one * 1.2);
    expect(costOf(`css($box${calls});\n`.repeat(200))).toBeLessThan(one * 1.2);
  },
);

test('every export and every method has a doc comment for the hover', { timeout: 120_000 }, () => {
  source = HEAD + ['mix', ...STYLERS].join(';\n');
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const members = program
    .getSourceFile(FILE)
    .statements.filter(ts.isExpressionStatement)
    .flatMap(({ expression }) => checker.getTypeAtLocation(expression).getProperties());
  const undocumented = members
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(members.length).toBeGreaterThan(500);
  expect([...new Set(undocumented.map(({ name }) => name))]).toEqual([]);
});
