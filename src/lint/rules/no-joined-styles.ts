import {
  consumerOf,
  inner,
  isWritten,
  keyOf,
  lastName,
  nameOf,
  parentOf,
  rootOf,
  type Node,
  type NodeOf,
} from '../../build/inline/ast.ts';
import { initOf, type Module } from '../../build/inline/module.ts';
import { ruleOver, type Linted } from '../rule.ts';
import { locationOf } from '../script.ts';

/** Says that the code `subject` is, or is not, equal to `value`. A plain test has the value `true`. */
interface Guard {
  readonly subject: string;
  readonly value: string;
  readonly holds: boolean;
}

/** A result of `css()` that an expression may give, and what has to be true for that. */
interface Found {
  readonly origin: Node;
  readonly slot: string | undefined;
  readonly guards: readonly Guard[];
}

const JOINERS = /^(?:clsx|cx|cn|classnames|classNames|twMerge|twJoin)$/;
const JOINER_PACKAGES = /^(?:clsx(?:\/lite)?|classnames(?:\/dedupe)?|tailwind-merge)$/;

/** Matches the text between two names of one list of classes, and not markup or a selector. */
const BETWEEN_CLASSES = /^\s(?:[\w\s:/[\]%!.-]*\s)?$/;

const comparison = (module: Module, test: NodeOf<'BinaryExpression'>, operator: string): string =>
  `${module.codeOf(test.left)} ${operator} ${module.codeOf(test.right)}`;

function guardsOf(module: Module, written: Node, holds: boolean): Guard[] {
  const test = inner(written);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return guardsOf(module, test.argument, !holds);
  if (test.type === 'LogicalExpression' && test.operator === (holds ? '&&' : '||'))
    return [test.left, test.right].flatMap((each) => guardsOf(module, each, holds));
  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    const [subject, value] = [module.codeOf(test.left), module.codeOf(test.right)];
    return [{ subject, value, holds: holds === test.operator.startsWith('=') }];
  }
  if (test.type === 'BinaryExpression' && /^[<>]=$/.test(test.operator)) {
    const opposite = test.operator === '<=' ? '>' : '<';
    return [{ subject: comparison(module, test, opposite), value: 'true', holds: !holds }];
  }
  if (test.type === 'BinaryExpression' && /^[<>]$/.test(test.operator))
    return [{ subject: comparison(module, test, test.operator), value: 'true', holds }];
  return [{ subject: module.codeOf(test), value: 'true', holds }];
}

const exclude = (a: Guard, b: Guard): boolean =>
  a.subject === b.subject && (a.value === b.value ? a.holds !== b.holds : a.holds && b.holds);

const conflict = (a: Found, b: Found): boolean =>
  (a.origin !== b.origin || a.slot !== b.slot) &&
  !a.guards.some((first) => b.guards.some((second) => exclude(first, second)));

/** The pieces of a template or of a sum, in order. Text is a string. */
function piecesOf(written: Node): (Node | string)[] {
  const node = inner(written);
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap((quasi, at) => [
      quasi.value.raw,
      ...node.expressions.slice(at, at + 1),
    ]);
  if (node.type === 'Literal' && typeof node.value === 'string') return [node.value];
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  return isSum ? [node.left, node.right].flatMap(piecesOf) : [node];
}

/** The runs of expressions in a template or a sum that have only class names between them. */
function listsInText(...nodes: Node[]): Node[][] {
  const lists: Node[][] = [[]];
  let between = '';
  for (const piece of nodes.flatMap(piecesOf)) {
    if (typeof piece === 'string') between += piece.replace(/\\[nt]/g, ' ');
    else {
      // With nothing between, the space comes from a piece: `${a}${on ? ` ${b}` : ''}`.
      if (between !== '' && !BETWEEN_CLASSES.test(between)) lists.push([]);
      lists.at(-1)!.push(piece);
      between = '';
    }
  }
  return lists;
}

const isSpace = (node: Node | undefined): boolean => node?.type === 'Literal' && node.value === ' ';

/** The array that `.join(' ')` is called on, behind any `.filter()`. */
function joinedArray(list: Node): Node {
  const node = inner(list);
  const callee = node.type === 'CallExpression' ? inner(node.callee) : undefined;
  const isFiltered = callee?.type === 'MemberExpression' && keyOf(callee) === 'filter';
  return isFiltered ? joinedArray(callee.object) : node;
}

/** What a variable starts with, if text is only ever added to it. */
function startOf(module: Module, variable: Node): Node | undefined {
  const binding = module.bindingAt(variable);
  const onlyGrows = binding?.references.every(({ node }) => {
    const parent = consumerOf(node);
    return !isWritten(node) || (parent.type === 'AssignmentExpression' && parent.operator === '+=');
  });
  return (onlyGrows && binding?.kind === 'variable' && initOf(binding.node)) || undefined;
}

/** Whether `node` is a message, whose words look like class names. */
function isMessage(node: Node): boolean {
  const call = consumerOf(node);
  if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return false;
  return /^console$|Error$/.test(nameOf(rootOf(call.callee)) ?? '');
}

/** The lists of things that `node` puts on one element each. */
function listsIn(module: Module, node: Node): readonly (readonly Node[])[] {
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  if (isSum || node.type === 'TemplateLiteral') return isMessage(node) ? [] : listsInText(node);
  if (node.type === 'AssignmentExpression' && node.operator === '+=') {
    const start = startOf(module, node.left);
    // The right side is judged by itself, so here it counts as one item.
    return start ? [[start, node.right]] : [];
  }
  if (node.type === 'JSXAttribute' && /^class(?:Name|List)?$/.test(nameOf(node.name) ?? '')) {
    const value =
      node.value?.type === 'JSXExpressionContainer' && inner(node.value.expression as Node);
    return value && /^(?:Array|Object)Expression$/.test(value.type) ? [[value]] : [];
  }
  if (node.type !== 'CallExpression') return [];
  const callee = inner(node.callee);
  const { imported } = module.bindingAt(callee) ?? {};
  const isJoiner =
    (callee.type === 'Identifier' && JOINERS.test(callee.name)) ||
    JOINER_PACKAGES.test(imported?.specifier ?? '');
  if (isJoiner) return [node.arguments];
  if (callee.type !== 'MemberExpression') return [];
  if (keyOf(callee) === 'add' && lastName(callee.object) === 'classList') return [node.arguments];
  if (keyOf(callee) === 'concat' && node.arguments.some(isSpace))
    return listsInText(callee.object, ...node.arguments);
  // A result of `css()` may hold several names, so `classList.add` gets it split.
  if (keyOf(callee) === 'split' && isSpace(node.arguments[0])) return [[callee.object]];
  return keyOf(callee) === 'join' && isSpace(node.arguments[0])
    ? [[joinedArray(callee.object)]]
    : [];
}

/** Finds the results of `css()` in the expressions of one list. */
class Search {
  readonly #file: Linted;
  readonly #path = new Set<Node>();

  constructor(file: Linted) {
    this.#file = file;
  }

  /** The results that each item may give. The items of an array or an object count one by one. */
  items(module: Module, nodes: readonly (Node | null)[]): Found[][] {
    return nodes.flatMap((written) => {
      const value = written?.type === 'SpreadElement' ? written.argument : written;
      const meaning = value && this.#file.meaningOf(value, module);
      if (!meaning) return [];
      if (meaning.kind === 'class')
        return [[{ origin: meaning.origin, slot: meaning.slot, guards: [] }]];
      if (meaning.kind !== 'code' || this.#path.has(meaning.node)) return [];
      this.#path.add(meaning.node);
      const found = this.#inCode(meaning.module, meaning.node);
      this.#path.delete(meaning.node);
      return found;
    });
  }

  #inCode(module: Module, node: Node): Found[][] {
    const all = (part: Node): Found[] => this.items(module, [part]).flat();
    const when = (test: Node, holds: boolean, part: Node): Found[] =>
      all(part).map((each) => ({
        ...each,
        guards: [...each.guards, ...guardsOf(module, test, holds)],
      }));
    switch (node.type) {
      case 'ArrayExpression':
        return this.items(module, node.elements);
      case 'ObjectExpression':
        return node.properties.map((each) =>
          each.type === 'Property' && each.computed ? when(each.value, true, each.key as Node) : [],
        );
      case 'ConditionalExpression':
        return [
          [...when(node.test, true, node.consequent), ...when(node.test, false, node.alternate)],
        ];
      case 'LogicalExpression':
        return [
          node.operator === '&&'
            ? when(node.left, true, node.right)
            : [node.left, node.right].flatMap(all),
        ];
      default: {
        // A list within a list is reported by itself, so here it counts as one item.
        const isMarkup = piecesOf(node).some(
          (piece) => typeof piece === 'string' && /[<>=]/.test(piece),
        );
        return isMarkup ? [] : [this.items(module, listsIn(module, node).flat()).flat()];
      }
    }
  }
}

/** Reports two compiled styles in one list of classes. */
export const noJoinedStyles = ruleOver(
  {
    type: 'problem',
    docs: { description: 'Disallow two results of css() on one element' },
    messages: {
      joined:
        'Two compiled styles are joined here, and neither is sure to win where both set a ' +
        'property. Merge the stylers first, as in css(a.merge(b)), or use recipe().',
    },
  },
  (node, file) => {
    const { context, module } = file;
    const parent = parentOf(node);
    // The pieces of a sum are judged with the whole sum, and a tag gives a template any meaning.
    const isPiece = parent.type === 'BinaryExpression' && parent.operator === '+';
    if (parent.type === 'TaggedTemplateExpression' || (isPiece && node.type !== 'CallExpression'))
      return;
    const isJoined = (list: readonly Node[]): boolean =>
      new Search(file).items(module, list).some((item, at, items) =>
        items
          .slice(0, at)
          .flat()
          .some((earlier) => item.some((found) => conflict(earlier, found))),
      );
    // One expression in a text joins nothing, and most texts are like that: no import need be read.
    const least = /^(?:TemplateLiteral|BinaryExpression)$/.test(node.type) ? 2 : 1;
    if (listsIn(module, node).some((list) => list.length >= least && isJoined(list)))
      context.report({ loc: locationOf(context, node), messageId: 'joined' });
  },
);
