import { TRIGGER } from '../../../../src/core/conditions/context.ts';
import { isStyler } from '../../../../src/core/stylers/data.ts';
import { DEFINITION, type Definition } from '../../../../src/core/stylers/definition.ts';
import { isProp, tokenInfo } from '../../../../src/core/values/prop.ts';
import type { Member, Path } from '../protocol.ts';
import { globals } from './modules.ts';

/** Arguments to try on a function of the API, to learn what it returns. */
const SAMPLES = [[], ['red'], [1], [{ minWidth: 1 }], [(globals.$on as { dark: unknown }).dark]];

/** Their results cannot be chained, and a call would leave rules behind. */
const NOT_CHAINED = /^(?:css|globalCss|recipe|MixScope|defineTheme)$/;

const isVariant = (value: unknown): boolean => typeof value === 'function' && TRIGGER in value;

function resultOf(receiver: unknown, callee: unknown, name: string): unknown {
  if (typeof callee !== 'function') return undefined;
  // A method of a styler, a variant or a prop gives another of its kind.
  if (isStyler(receiver)) return name === 'resolve' ? undefined : receiver;
  if (isVariant(receiver) || isProp(receiver)) return receiver;
  if (NOT_CHAINED.test(name)) return undefined;
  for (const args of SAMPLES) {
    try {
      return Reflect.apply(callee, receiver, args) as unknown;
    } catch {
      // It takes other arguments.
    }
  }
  return undefined;
}

function valueAt(path: Path): unknown {
  let [receiver, value, name]: [unknown, unknown, string] = [undefined, globals, ''];
  for (const step of path) {
    if (step === null) [receiver, value] = [undefined, resultOf(receiver, value, name)];
    else if (namesOf(value).includes(step)) {
      [receiver, value, name] = [value, (value as Record<string, unknown>)[step], step];
    } else return undefined;
  }
  return value;
}

function namesOf(value: unknown): string[] {
  if (Object(value) !== value || value === Object.prototype || value === Function.prototype) {
    return [];
  }
  // The methods of a class are not enumerable, and nor is what every function has.
  const own = Object.getOwnPropertyNames(value).filter(
    (name) =>
      typeof value !== 'function' || !/^(?:name|length|prototype|arguments|caller)$/.test(name),
  );
  const names = new Set([...own, ...namesOf(Object.getPrototypeOf(value))]);
  names.delete('constructor');
  return [...names];
}

/** What the reference lists the members of `value` under. */
function ownersOf(value: unknown): string[] {
  if (value === globals) return [''];
  if (isStyler(value)) {
    const { name } = (value as unknown as Record<symbol, Definition>)[DEFINITION]!;
    const own = name === 'Modifiers' ? '$with.' : `${name}Styler.`;
    return [own, ...(name.endsWith('Box') ? ['BoxStyler.'] : []), 'Styler.'];
  }
  const names = Object.keys(globals).filter((name) => globals[name] === value);
  const kind = isVariant(value)
    ? 'ContextVariant'
    : isProp(value)
      ? 'Prop'
      : tokenInfo(value) && 'MixToken';
  return kind ? [`${kind}#.`] : names.map((name) => `${name}.`);
}

/** What can follow a dot after `path`, read off the engine's own objects. */
export function membersOf(path: Path): Member[] {
  const value = valueAt(path) as Record<string, unknown>;
  const owners = ownersOf(value);
  return namesOf(value).map((label) => {
    const member = value[label];
    const isConstant = typeof member !== 'function' || isVariant(member) || label.startsWith('$');
    const type = isConstant ? 'constant' : value === globals ? 'function' : 'method';
    return { label, type, keys: owners.map((owner) => owner + label) };
  });
}

/** The members of every global name. */
export function knownNames(): Set<string> {
  return new Set(Object.values(globals).flatMap(namesOf));
}
