import { dirname, join, relative, resolve, sep } from 'node:path';

const SOURCES = join(import.meta.dirname, '../src');

/** The parts of src/, earliest first. A part may import its own row and the rows above. */
const FLOW = [
  ['errors.ts', 'serializer.ts'],
  ['values'],
  ['tokens'],
  ['conditions'],
  ['stylers'],
  ['compile'],
  ['emit'],
  ['api'],
  ['index.ts'],
  ['host', 'inline', 'vite', 'postcss', 'react', 'cli', 'testing'],
];

/** Ships to browsers, so it takes only types from the rest. Any part may import it. */
const RUNTIME = 'runtime';

const partOf = (file) => relative(SOURCES, file).split(sep)[0];
const rowOf = (part) => FLOW.findIndex((row) => row.includes(part));

function faultOf(from, to, typesOnly) {
  if (from === to || to === RUNTIME || to === '..') return undefined;
  if (from === RUNTIME) return typesOnly ? undefined : 'runtime';
  if (rowOf(from) < 0 || rowOf(to) < 0) return 'unplaced';
  return rowOf(to) > rowOf(from) ? 'backwards' : undefined;
}

/** An ESLint rule: no stage of src/ imports a later one. */
export const importFlow = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      backwards: '{{from}} must not import {{to}}, which is a later stage.',
      runtime: 'runtime ships to browsers, so it may take only `import type` from {{to}}.',
      unplaced: 'Give both {{from}} and {{to}} a place in tooling/import-flow.js.',
    },
  },
  create(context) {
    const from = partOf(context.filename);
    const check = ({ source, importKind, exportKind }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = partOf(resolve(dirname(context.filename), source.value));
      const messageId = faultOf(from, to, (importKind ?? exportKind) === 'type');
      if (messageId) context.report({ node: source, messageId, data: { from, to } });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
