import {
  consumerOf,
  functionOf,
  inner,
  isFunction,
  isWritten,
  keyOf,
  nameOf,
  within,
  type Node,
  type NodeOf,
} from '../build/inline/ast.ts';
import { initOf, type Module } from '../build/inline/module.ts';
import type { Binding, Imported } from '../build/inline/scopes.ts';
import { engineAt } from '../build/inline/vocabulary.ts';
import {
  engineMember,
  engineResult,
  meaningFor,
  type Meaning,
  type StylerMeaning,
} from './engine.ts';
import { importedModule } from './imports.ts';

type Known = Meaning | undefined;

/** Works out what expressions are, through variables, objects, helpers and imports. It runs nothing. */
export class Meanings {
  readonly #bindings = new Map<Binding, Known>();
  readonly #results = new Map<Node, Known>();
  readonly #nodes = new Map<Node, Known>();
  readonly #modules = new Map<string, Module | undefined>();

  /** What `written` is, in `module`. */
  of(module: Module, written: Node): Known {
    return remembered(this.#nodes, inner(written), (node) => this.#of(module, node));
  }

  #of(module: Module, node: Node): Known {
    const binding = module.bindingAt(node);
    if (binding) return this.ofBinding(module, binding);
    const code = { kind: 'code', module, node } as const;
    switch (node.type) {
      case 'Identifier':
        return undefined;
      case 'Literal':
        return meaningFor(node.value);
      case 'UnaryExpression': {
        const number = node.operator === '-' && this.of(module, node.argument);
        const isNumber = number && number.kind === 'value' && typeof number.value === 'number';
        return isNumber ? meaningFor(-(number.value as number)) : undefined;
      }
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? meaningFor(node.quasis[0]!.value.cooked) : code;
      case 'MemberExpression':
        return this.ofMember(this.of(module, node.object), keyOf(node), node);
      case 'CallExpression':
        return this.ofCall(this.of(module, node.callee), node) ?? code;
      case 'ConditionalExpression':
        return (
          stylerOf([node.consequent, node.alternate].map((each) => this.of(module, each))) ?? code
        );
      default:
        return code;
    }
  }

  /** What a name of `module` is. */
  ofBinding(module: Module, start: Binding): Known {
    return remembered(this.#bindings, start, (binding) => {
      if (binding.imported) return this.#imported(module, binding.imported);
      const first = this.#initial(module, binding);
      const writes = binding.references.filter(({ node }) => isWritten(node));
      if (writes.length === 0) return first;
      if (first?.kind !== 'styler') return undefined;
      // `style = style.color(…)` keeps it a styler, which shows only once it is taken to be one.
      this.#bindings.set(binding, first);
      const assigned = writes.map(({ node }) => {
        const parent = consumerOf(node);
        const isPlain = parent.type === 'AssignmentExpression' && parent.operator === '=';
        return isPlain ? this.of(module, parent.right) : undefined;
      });
      return stylerOf([first, ...assigned]);
    });
  }

  #initial(module: Module, binding: Binding): Known {
    const { node, kind } = binding;
    if (kind === 'definition') return { kind: 'code', module, node };
    if (kind === 'parameter') return this.#parameter(module, binding);
    const init = kind === 'variable' ? initOf(node) : undefined;
    if (!init) return undefined;
    const value = this.of(module, init);
    return node.type === 'VariableDeclarator' ? this.#part(module, node.id, binding, value) : value;
  }

  /** The part of `value` that a pattern gives to `binding`. */
  #part(module: Module, pattern: Node, binding: Binding, value: Known): Known {
    if (pattern.type === 'ArrayPattern')
      return pattern.elements
        .map(
          (item, at) =>
            item && this.#part(module, item, binding, this.ofMember(value, `${at}`, item)),
        )
        .find((found) => found !== null && found !== undefined);
    if (pattern.type !== 'ObjectPattern')
      return module.bindingAt(pattern) === binding ? value : undefined;
    for (const property of pattern.properties) {
      if (property.type !== 'Property') continue;
      const member = this.ofMember(value, keyOf(property), property);
      const found = this.#part(module, property.value, binding, member);
      if (found) return found;
    }
    return undefined;
  }

  /** A parameter is known by its written type: `(base: BoxStyler) => …`. */
  #parameter(module: Module, binding: Binding): Known {
    const { typeAnnotation } = binding.node as { typeAnnotation?: NodeOf<'TSTypeAnnotation'> };
    const type = typeAnnotation?.typeAnnotation;
    if (type?.type !== 'TSTypeReference') return undefined;
    const { typeName } = type;
    const local = nameOf(typeName.type === 'TSQualifiedName' ? typeName.left : typeName);
    for (const statement of module.body) {
      if (statement.type !== 'ImportDeclaration') continue;
      const specifier = statement.specifiers.find((each) => each.local.name === local);
      const engine = specifier && engineAt(statement.source.value);
      if (!engine) continue;
      const exported = 'imported' in specifier ? specifier.imported : undefined;
      const name = nameOf(
        exported ?? (typeName.type === 'TSQualifiedName' ? typeName.right : typeName),
      )!;
      const made = meaningFor(engine[name]);
      if (made?.kind === 'styler') return { kind: 'styler', sample: made.sample };
      if (/^(?:Style|AnyStyler|Modifier)$/.test(name)) return { kind: 'styler' };
    }
    return undefined;
  }

  /** The script that `importer` means by `specifier`, if it can be read. */
  moduleAt(importer: Module, specifier: string): Module | undefined {
    return remembered(this.#modules, `${importer.file}\n${specifier}`, () =>
      importedModule(specifier, importer.file),
    );
  }

  #imported(importer: Module, { specifier, name }: Imported, seen = new Set<Module>()): Known {
    const engine = engineAt(specifier);
    if (engine) return meaningFor(name === '*' ? engine : engine[name]);
    const module = this.moduleAt(importer, specifier);
    if (!module) return undefined;
    return name === '*' ? { kind: 'namespace', module } : this.#exported(module, name, seen);
  }

  #exported(module: Module, name: string, seen = new Set<Module>()): Known {
    const entry = module.exports.get(name);
    if (entry && !('specifier' in entry)) return this.ofBinding(module, entry);
    if (seen.has(module)) return undefined;
    seen.add(module);
    if (entry) return this.#imported(module, entry, seen);
    for (const specifier of module.stars) {
      const found = this.#imported(module, { specifier, name }, seen);
      if (found) return found;
    }
    return undefined;
  }

  /** What a member of `owner` is. `key` is `undefined` where it is computed. */
  ofMember(owner: Known, key: string | undefined, at: Node): Known {
    if (owner?.kind === 'namespace')
      return key === undefined ? undefined : this.#exported(owner.module, key);
    if (owner?.kind === 'class')
      return key === 'length' || owner.slot ? undefined : { ...owner, slot: key };
    if (owner?.kind !== 'code') return owner && engineMember(owner, key);
    const { module, node } = owner;
    if (node.type === 'ArrayExpression' && /^\d+$/.test(key ?? '')) {
      const item = node.elements[Number(key)];
      const isPlain = node.elements.every((each) => each?.type !== 'SpreadElement');
      return item && isPlain ? this.of(module, item) : undefined;
    }
    if (node.type !== 'ObjectExpression') return undefined;
    if (key !== undefined) {
      // A spread or a computed key after it may replace it.
      const last = node.properties.findLast((each) => (keyOf(each) ?? key) === key);
      const isOwn = last?.type === 'Property' && last.kind === 'init' && keyOf(last) === key;
      return isOwn ? this.of(module, last.value) : undefined;
    }
    const all = node.properties.map((each) =>
      each.type === 'Property' ? this.of(module, each.value) : undefined,
    );
    const areClasses = all.length > 0 && all.every((each) => each?.kind === 'class');
    return areClasses ? { kind: 'class', origin: at } : stylerOf(all);
  }

  /** What a call of `callee` gives. */
  ofCall(callee: Known, call: Node): Known {
    if (callee?.kind !== 'code') return callee && engineResult(callee, call);
    const { module, node } = callee;
    const helper = node as NodeOf<'FunctionExpression'>;
    if (!isFunction(node) || helper.async || helper.generator || !helper.body) return undefined;
    const result = remembered(this.#results, node, () => {
      const all = returnedBy(module, helper).map((each) => each && this.of(module, each));
      return all.length === 1
        ? (all[0] ?? undefined)
        : stylerOf(all.map((each) => each ?? undefined));
    });
    if (result?.kind === 'class') return { kind: 'class', origin: call };
    return result?.kind === 'code' ? undefined : result;
  }
}

const shared = new WeakMap<Module, Meanings>();

/** The meanings that the rules share while they lint `module`. */
export function meaningsFor(module: Module): Meanings {
  if (!shared.has(module)) shared.set(module, new Meanings());
  return shared.get(module)!;
}

/** The entry is `undefined` while it is being worked out, so that a circle ends. */
export function remembered<Key, Value>(
  table: Map<Key, Value | undefined>,
  key: Key,
  compute: (key: Key) => Value | undefined,
): Value | undefined {
  if (!table.has(key)) table.set(key, undefined).set(key, compute(key));
  return table.get(key);
}

function returnedBy(module: Module, helper: NodeOf<'FunctionExpression'>): (Node | null)[] {
  const body = helper.body as Node;
  if (body.type !== 'BlockStatement') return [body];
  return within(module.names.landmarks, body).flatMap(({ node }) =>
    node.type === 'ReturnStatement' && functionOf(node) === helper ? [node.argument] : [],
  );
}

/** A styler, if that is what each of several is. */
function stylerOf(all: readonly Known[]): StylerMeaning | undefined {
  const stylers = all.filter((each) => each?.kind === 'styler');
  if (all.length === 0 || stylers.length < all.length) return undefined;
  const [{ sample }] = stylers as [StylerMeaning];
  return {
    kind: 'styler',
    sample: stylers.every((each) => each.sample === sample) ? sample : undefined,
  };
}
