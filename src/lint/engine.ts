import type { Node } from '../build/inline/ast.ts';
import type { Module } from '../build/inline/module.ts';
import { isDirective } from '../build/inline/vocabulary.ts';
import * as api from '../core/api/index.ts';
import { TRIGGER } from '../core/conditions/context.ts';
import { isStyler } from '../core/stylers/data.ts';
import { isProp, tokenInfo } from '../core/values/prop.ts';

/** A styler, or a factory of them. `sample` is an empty one of its kind, if that is built in. */
export interface StylerMeaning {
  readonly kind: 'styler';
  readonly sample?: unknown;
  readonly isFactory?: boolean;
}

/** What an expression is known to be, from the code alone. */
export type Meaning =
  | StylerMeaning
  /** A member of a styler, which gives a styler when it is called. */
  | { readonly kind: 'method'; readonly of: StylerMeaning; readonly name: string | undefined }
  /** A literal, a part of the engine, or a stand-in for a token, a colour or a variant. */
  | { readonly kind: 'value'; readonly value: unknown }
  /** What `css()` or a recipe gives. `slot` is the member that was read of it. */
  | { readonly kind: 'class' | 'recipe'; readonly origin: Node; readonly slot?: string | undefined }
  | { readonly kind: 'namespace'; readonly module: Module }
  /** Any other expression, which a rule may look into. */
  | { readonly kind: 'code'; readonly module: Module; readonly node: Node };

/** The members of a styler that give something else. */
const NO_STYLER = /^(?:resolve|call|apply|bind|name|length|toString|valueOf|constructor)$/;

const TOKEN_FACTORIES = new Set<unknown>(
  Object.entries(api).flatMap(([name, value]) => (/(?<!^Mix)Token$/.test(name) ? [value] : [])),
);

const VARIANT_MAKERS = new Set<unknown>([
  api.Variant,
  ...Object.values(api.ContextVariant),
  ...Object.values(api.$on),
]);

const isVariant = (value: unknown): boolean => typeof value === 'function' && TRIGGER in value;

/** Stands for the methods of a variant that give another. */
const JOINS_VARIANTS = api.Variant;

/** The meaning of a value of the engine. */
export function meaningFor(value: unknown): Meaning | undefined {
  if (value === undefined) return undefined;
  if (!isStyler(value)) return { kind: 'value', value };
  return { kind: 'styler', sample: value, isFactory: 'create' in value };
}

/** A member of a styler or of a value of the engine. `key` is `undefined` where it is computed. */
export function engineMember(owner: Meaning, key: string | undefined): Meaning | undefined {
  if (owner.kind === 'styler' || owner.kind === 'method') {
    if (key === undefined || NO_STYLER.test(key)) return undefined;
    // In `mixcss/classic` a method has members of its own: `$box.color.red()`.
    return owner.kind === 'styler'
      ? { kind: 'method', of: owner, name: key }
      : { ...owner, name: undefined };
  }
  if (owner.kind !== 'value' || key === undefined) return undefined;
  const { value } = owner;
  if (isVariant(value)) return /^(?:and|or|of)$/.test(key) ? meaningFor(JOINS_VARIANTS) : undefined;
  if (tokenInfo(value)) return key === 'mix' ? owner : undefined;
  if (isProp(value) && isDirective(key) && !/^shade\d/.test(key))
    return meaningFor(Object.assign(() => value, { isDirective: true }));
  return Object(value) === value ? meaningFor(Reflect.get(value as object, key)) : undefined;
}

/** What a call of a part of the engine gives. The user's arguments are never evaluated. */
export function engineResult(callee: Meaning, call: Node): Meaning | undefined {
  if (callee.kind === 'styler')
    return callee.isFactory ? { kind: 'styler', sample: callee.sample } : undefined;
  if (callee.kind === 'method') {
    // An extension may replace a method, so nothing is known of the methods of its result.
    if (callee.name === 'extend') return { kind: 'styler', isFactory: true };
    return { kind: 'styler', sample: callee.of.sample };
  }
  if (callee.kind === 'recipe') return { kind: 'class', origin: call };
  if (callee.kind !== 'value' || typeof callee.value !== 'function') return undefined;
  const { value } = callee;
  if (value === api.css) return { kind: 'class', origin: call };
  if (value === api.recipe) return { kind: 'recipe', origin: call };
  if (value === api.defineStyler) return { kind: 'styler', isFactory: true };
  if (value === api.Style || isVariant(value)) return { kind: 'styler' };
  if (value === api.Color) return meaningFor(api.Colors.red);
  if (VARIANT_MAKERS.has(value)) return meaningFor(api.$on.hover);
  if (TOKEN_FACTORIES.has(value)) return meaningFor(value('sample'));
  return tokenInfo(value) || 'isDirective' in value ? meaningFor(value()) : undefined;
}
