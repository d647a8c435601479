import { literal, type Expression } from './expression.ts';
import { flag } from './scalars.ts';
import { scalar, type ScalarType, type ValueType } from './type.ts';

/** Sets one leaf, or with no value unsets a field and everything in it. */
export interface Write {
  readonly field: Field;
  readonly value: Expression | undefined;
  /**
   * Set if the write changes only part of a list. It names the method, for the error when the list
   * beneath is a token.
   */
  readonly changesPart?: string;
  /** The slot or pseudo-element that it styles, when not the element itself. */
  readonly part?: string;
}

/**
 * CSS properties by their CSS names. A key that starts with `::` or `>` holds those of a
 * pseudo-element or of the children. `&` is the element at no weight, and any other key that holds
 * declarations is added to its selector.
 */
export type Declarations = Readonly<
  Record<string, string | undefined | Readonly<Record<string, string | undefined>>>
>;

/** Gives an output the values of the fields that it reads. */
export interface Reader {
  /** The value as CSS text. A token is a `var()`, with `otherwise` for a member that it lacks. */
  text<Text>(field: Field<unknown, unknown, Text>, otherwise?: string): Text | undefined;
  /** The value of a scalar, unless it is unset or only the browser knows it. */
  literal<Spec>(field: Field<unknown, Spec>): Spec | undefined;
}

/** CSS that is made of several fields. */
export interface Output {
  readonly reads: readonly Field[];
  /** A default: any other declaration of the same property beats it. */
  readonly isDefault?: boolean;
  /** Limits it to right-to-left text, to users who prefer reduced motion, or to elements that match a selector. */
  readonly only?: 'rtl' | 'reduced-motion' | `:${string}` | undefined;
  /** The fields of `reads` for which it only asks whether they are set. Any amount reads as 1. */
  readonly probes?: readonly Field[];
  render(read: Reader): Declarations;
}

/** The styler that first declared a field, and the field's name there. */
export interface Owner {
  readonly family: string;
  readonly name: string;
}

let fieldCount = 0;

/** Says that a list has an item. */
const PRESENT = flag();

/** Holds the token that a whole list comes from. */
const WHOLE = scalar({ expects: 'a token', parse: () => undefined, css: String });

/**
 * A place for a value. The members of a struct and the items of a list are fields too, so every
 * value is a set of scalar leaves, and merging is "the last write to a leaf wins".
 */
export class Field<Input = unknown, Spec = unknown, Text = unknown> {
  declare readonly types?: { readonly input: Input; readonly spec: Spec; readonly text: Text };
  /** A number that only this field has. */
  readonly id = fieldCount++;
  readonly type: ValueType;
  readonly parent: Field | undefined;
  /** Its name in its parent. */
  readonly key: string;
  /** The keys from the root down, joined with dots. */
  readonly path: string;
  readonly root: Field;
  /**
   * Whether it means a different field in each text direction, as `start` means `left` or `right`.
   */
  readonly isDirectional: boolean;
  /** The CSS property that takes this leaf as it is. */
  property: string | undefined;
  /** The outputs that a write to this field, or to a part of it, brings into a style. */
  readonly outputs: Output[] = [];
  /** Defaults that come with a write to this field, or to a part of it. */
  implies: Readonly<Record<string, string>> | undefined;
  owner: Owner | undefined;
  readonly #children = new Map<string, Field>();

  constructor(type: ValueType<Input, Spec, Text>, parent?: Field, key = '') {
    this.type = type;
    this.parent = parent;
    this.key = key;
    this.path = parent?.path ? `${parent.path}.${key}` : key;
    this.root = parent?.root ?? this;
    const twins = parent?.type.form === 'struct' ? parent.type.directional?.[key] : undefined;
    this.isDirectional = twins !== undefined || (parent?.isDirectional ?? false);
  }

  /** The type of a leaf. */
  get scalar(): ScalarType {
    return this.type as ScalarType;
  }

  /** What `Prop.current()` finds when no layer beneath sets this leaf. */
  get initial(): Expression | undefined {
    const defaults = this.parent?.type.form === 'struct' ? this.parent.type.defaults : undefined;
    const value = defaults?.[this.key] ?? this.scalar.initial;
    return value === undefined ? undefined : literal(value);
  }

  /** A member of a struct, or in a list: an item by index, its `has<index>` flag, or `token`. */
  child(key: string): Field {
    let child = this.#children.get(key);
    if (!child) this.#children.set(key, (child = new Field(this.#childType(key), this, key)));
    return child;
  }

  #childType(key: string): ValueType {
    if (this.type.form === 'struct') return this.type.members[key]!;
    if (key === 'token') return WHOLE;
    return key.startsWith('has') || this.type.form !== 'list' ? PRESENT : this.type.item;
  }

  /** The field at `path` below this one. */
  at(path: string): Field {
    return path === ''
      ? this
      : path.split('.').reduce<Field>((field, key) => field.child(key), this);
  }

  /** Whether this is `ancestor` or a part of it. */
  isIn(ancestor: Field): boolean {
    return this === ancestor || (this.parent?.isIn(ancestor) ?? false);
  }

  /** The field that this one stands for in a text direction: `padding.start` is `padding.left`. */
  physical(direction: 'ltr' | 'rtl'): Field {
    if (!this.parent || !this.isDirectional) return this;
    const { type } = this.parent;
    const twins = type.form === 'struct' ? type.directional?.[this.key] : undefined;
    return this.parent.physical(direction).child(twins?.[direction === 'ltr' ? 0 : 1] ?? this.key);
  }
}
