// Types at the end of a long style, as an editor's language server would be told of it, and prints
// how long the completions take: node completion.js TSCONFIG '{ before, after, expected }'
import console from 'node:console';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import ts from 'typescript';

const [config, scenario] = process.argv.slice(2);
const { before, after, expected } = JSON.parse(scenario);
const root = dirname(config);
const file = join(root, 'src/styles/typed.ts').replaceAll('\\', '/');
const { config: json } = ts.readConfigFile(config, ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, root);

let typed = '';
const textOf = (name) => (name === file ? before + typed + after : ts.sys.readFile(name));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => `${typed.length}`,
  getScriptFileNames: () => [...fileNames, file],
  getScriptVersion: (name) => (name === file ? `${typed.length}` : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ''),
});

const times = Array.from(expected, (letter) => {
  const start = performance.now();
  const { entries = [] } =
    service.getCompletionsAtPosition(file, (before + typed).length, {}) ?? {};
  const time = performance.now() - start;
  if (!entries.some(({ name }) => name === expected))
    throw new Error(`No '${expected}' is offered.`);
  typed += letter;
  return time;
});

// The first also loads the project.
const [firstCompletion, ...later] = times;
const completion = later.toSorted((a, b) => a - b)[later.length >> 1];
console.log(JSON.stringify({ firstCompletion, completion }));
