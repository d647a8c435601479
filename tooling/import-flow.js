import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const ENTRIES = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions.paths;

/**
 * The parts of src/. `stages` lists a part's folders and files, earliest first: each may import the
 * ones before it, and those that share a row may not import each other. `uses` lists what a part
 * may import from the others, and `types` what it may take only types from.
 */
const PARTS = {
  core: {
    stages: [
      'errors.ts',
      'serializer.ts',
      'values',
      'tokens',
      'conditions',
      'stylers',
      'compile',
      'emit',
      ['api', 'contrast'],
      'classic',
      'index.ts',
      'classic.ts',
    ],
    // The engine and the browser helpers must agree on class names, so they share that code.
    uses: ['runtime'],
    inBrowser: true,
  },
  build: {
    stages: [
      'evaluate',
      'inline',
      'optimise',
      'host',
      'contrast',
      ['vite', 'next', 'postcss'],
      'standalone',
    ],
    uses: ['core', 'runtime'],
  },
  'token-files': {
    stages: ['problems.ts', 'read', 'resolve', 'print', 'import.ts'],
    uses: ['core'],
  },
  lint: { uses: ['core', 'build/evaluate', 'build/inline'] },
  cli: { uses: ['core', 'build', 'token-files', 'lint'] },
  runtime: { inBrowser: true },
  react: { uses: ['runtime'], types: ['core'], inBrowser: true },
  testing: { uses: ['core', 'runtime'] },
};

/** The file that a relative import or one of `mixcss/…` names. Other packages give `undefined`. */
export function importedFile(specifier, importer) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier);
  if (!/^mixcss(?:\/|$)/.test(specifier)) return undefined;
  return join(ROOT, ENTRIES[specifier]?.[0] ?? specifier.slice('mixcss'.length));
}

/** `src/core/emit/print.ts` → `{ part: 'core', name: 'core/emit', row: 7 }`, if it has a place. */
function placeOf(file) {
  const [top, part, stage] = relative(ROOT, file).split(sep);
  if (top !== 'src' || !Object.hasOwn(PARTS, part)) return undefined;
  const { stages } = PARTS[part];
  if (!stages) return { part, name: part, row: 0 };
  const row = stages.findIndex((names) => [names].flat().includes(stage));
  return row < 0 ? undefined : { part, name: `${part}/${stage}`, row };
}

function faultOf(from, to, typesOnly) {
  if (from.name === to.name) return undefined;
  if (from.part === to.part) {
    if (to.row === from.row) return 'sideways';
    return to.row > from.row ? 'backwards' : undefined;
  }
  const { uses = [], types = [] } = PARTS[from.part];
  if (uses.includes(to.part) || uses.includes(to.name)) return undefined;
  if (!types.includes(to.part)) return 'apart';
  return typesOnly ? undefined : 'typesOnly';
}

/** The text of a string, or of a template with nothing put in it. */
function textOf(node) {
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? node.quasis[0].value.cooked : undefined;
  return typeof node?.value === 'string' ? node.value : undefined;
}

/** An ESLint rule: every file of src/ has a place in `PARTS`, and imports only what that allows. */
export const importFlow = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      backwards: '{{from}} must not import {{to}}, which is a later stage.',
      sideways: '{{from}} must not import {{to}}. Move what they share to an earlier stage.',
      apart: '{{from}} must not import {{to}}. tooling/import-flow.js lists what it may use.',
      typesOnly: '{{from}} ships to browsers, so it may take only `import type` from {{to}}.',
      node: '{{from}} runs in browsers, so it must not import {{to}}.',
      unplaced: '{{file}} has no place in the flow. Move it, or add it to tooling/import-flow.js.',
    },
  },
  create(context) {
    const reportUnplaced = (node, file) =>
      context.report({ node, messageId: 'unplaced', data: { file: relative(ROOT, file) } });
    const from = placeOf(context.filename);
    if (!from) return { Program: (node) => reportUnplaced(node, context.filename) };

    function check(node, typesOnly) {
      const specifier = textOf(node);
      if (specifier === undefined) return;
      const report = (messageId, to) =>
        context.report({ node, messageId, data: { from: from.name, to } });
      if (isBuiltin(specifier) && PARTS[from.part].inBrowser) return report('node', specifier);
      const file = importedFile(specifier, context.filename);
      if (!file || file === join(ROOT, 'package.json')) return;
      const to = placeOf(file);
      if (!to) return reportUnplaced(node, file);
      const fault = faultOf(from, to, typesOnly);
      if (fault) report(fault, to.name);
    }

    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': (node) =>
        check(node.source, (node.importKind ?? node.exportKind) === 'type'),
      TSImportType: (node) => check(node.source, true),
      TSModuleDeclaration: (node) => check(node.id, true),
    };
  },
};

/** Patterns for the files that run in browsers, and so have none of Node's globals. */
export const browserFiles = Object.keys(PARTS)
  .filter((part) => PARTS[part].inBrowser)
  .map((part) => `src/${part}/**/*.{ts,tsx}`);

/** Patterns for tests and their helpers, which may import anything. */
export const testFiles = ['**/*.{test,test-d}.{ts,tsx}', '**/test-{project,pairs}.ts'];
