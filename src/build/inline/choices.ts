import { functionOf, inner, lastName, parentOf, within, type Node } from './ast.ts';
import { assignmentOf, isHookCall, type Blocker, type Constants } from './constants.ts';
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

/** The choices in `node`, or what it depends on in any other way. It passes over the properties `kept`. */
export function choicesIn(
  module: Module,
  constants: Constants,
  node: Node,
  kept: readonly Node[] = [],
): Choices | Blocker {
  const choices: Choices = { tests: [], chosen: [] };
  if (module.outlined.has(node)) return choices;
  // Another file's chain can only import a constant.
  const isForOthers =
    kept.length === 0 &&
    !functionOf(node) &&
    module.variablesOf(node).some((each) => module.isExported(each));

  function test(condition: Node): undefined {
    if (isForOthers ? constants.blockerOf(condition) : !constants.isSettled(condition))
      choices.tests.push(condition);
  }

  function choose(expression: Node): Blocker | undefined {
    const value = inner(expression);
    if (value.type === 'ConditionalExpression')
      return test(value.test) ?? choose(value.consequent) ?? choose(value.alternate);
    if (value.type === 'LogicalExpression' && value.operator === '&&')
      return test(value.left) ?? choose(value.right);
    if (value.type === 'MemberExpression' && !module.bindingAt(value))
      return (
        choose(value.object) ?? (value.computed ? constants.blockerOf(value.property) : undefined)
      );
    if (value.type === 'CallExpression' && !isHookCall(value)) {
      const name = module.bindingAt(value.callee)?.imported?.name ?? lastName(value.callee);
      let found = choose(value.callee);
      const takesChoices =
        TAKES_CHOICES.test(name ?? '') || (name === 'MixScope' && kept.length > 0);
      for (const each of value.arguments.flatMap(partsOf))
        found ??= takesChoices ? choose(each) : constants.blockerOf(each);
      return found;
    }
    const [reference] = value.type === 'Identifier' ? within(module.names.references, value) : [];
    if (!reference?.binding || !holdsChoice(reference.binding)) return constants.blockerOf(value);
    choices.chosen.push({ ...reference, binding: reference.binding });
    return undefined;
  }

  /** An argument, or the rest of one that has kept properties. */
  function partsOf(argument: Node): Node[] {
    const object = inner(argument);
    if (object.type !== 'ObjectExpression' || !kept.some((each) => parentOf(each) === object))
      return [argument];
    return object.properties
      .filter((each) => !kept.includes(each))
      .map((each) => ('argument' in each ? each.argument : each.computed ? each : each.value));
  }

  function holdsChoice(binding: Binding): boolean {
    const { node: declarator, kind, scope } = binding;
    if (kind !== 'variable' || declarator.type !== 'VariableDeclarator') return false;
    // One that has yet to be set could lead back here.
    const isSet = declarator.end <= node.start || (scope === module.names.top && functionOf(node));
    if (declarator.id.type !== 'Identifier' || !isSet) return false;
    if (module.isExported(binding) || assignmentOf(binding)) return false;
    if (isForOthers && !constants.whyVaries(binding)) return false;
    const found = choicesIn(module, constants, declarator.init!);
    return 'tests' in found && found.tests.length + found.chosen.length > 0;
  }

  return choose(node) ?? choices;
}
