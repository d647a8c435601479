import { functionOf, inner, lastName, within, type Node } from './ast.ts';
import { changeOf } from './changes.ts';
import type { Blocker, Constants } from './constants.ts';
import type { Module } from './module.ts';
import type { Binding, Reference } from './scopes.ts';
import { TAKES_CHOICES } from './vocabulary.ts';

/** Where a chain leaves a decision to the app. Each outcome is compiled. */
export interface Choices {
  /** The conditions of its `cond ? a : b` and `cond && a`. */
  readonly tests: Node[];
  /** Its uses of constants that hold such a choice. */
  readonly chosen: (Reference & { binding: Binding })[];
}

/** The choices in `node`, or what it depends on in any other way. */
export function choicesIn(module: Module, constants: Constants, node: Node): Choices | Blocker {
  const choices: Choices = { tests: [], chosen: [] };

  function test(condition: Node): undefined {
    if (constants.blockerOf(condition)) choices.tests.push(condition);
  }

  function choose(expression: Node): Blocker | undefined {
    const value = inner(expression);
    const blocker = constants.blockerOf(value);
    if (!blocker) return undefined;
    switch (value.type) {
      case 'ConditionalExpression':
        return test(value.test) ?? choose(value.consequent) ?? choose(value.alternate);
      case 'LogicalExpression':
        return value.operator === '&&' ? (test(value.left) ?? choose(value.right)) : blocker;
      case 'MemberExpression':
        return (
          choose(value.object) ?? (value.computed ? constants.blockerOf(value.property) : undefined)
        );
      case 'CallExpression': {
        if (blocker.node === value) return blocker;
        const takesChoices = TAKES_CHOICES.test(
          module.bindingAt(value.callee)?.imported?.name ?? lastName(value.callee) ?? '',
        );
        let found = choose(value.callee);
        for (const each of value.arguments)
          found ??= takesChoices ? choose(each) : constants.blockerOf(each);
        return found;
      }
      case 'Identifier': {
        const reference = within(module.names.references, value)[0]!;
        if (!reference.binding || !isChoice(reference.binding)) return blocker;
        choices.chosen.push({ ...reference, binding: reference.binding });
        return undefined;
      }
      default:
        return blocker;
    }
  }

  function isChoice(binding: Binding): boolean {
    const { node: declarator, kind } = binding;
    if (kind !== 'variable' || declarator.type !== 'VariableDeclarator') return false;
    // One that has yet to be set could lead back here.
    const isSet = declarator.end <= node.start || (!binding.scope.parent && functionOf(node));
    if (declarator.id.type !== 'Identifier' || !isSet) return false;
    if (module.isExported(binding) || changeOf(module, binding)) return false;
    return 'tests' in choicesIn(module, constants, declarator.init!);
  }

  return choose(node) ?? choices;
}
