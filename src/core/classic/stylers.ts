import { invalid } from '../errors.ts';
import { TRIGGER } from '../conditions/context.ts';
import { $box } from '../stylers/builtin/box.ts';
import { $flex } from '../stylers/builtin/flex.ts';
import { $with } from '../stylers/builtin/modifiers.ts';
import { styleOf } from '../stylers/builtin/style.ts';
import { extended, instantiate, PROTOTYPE, type Instance } from '../stylers/core.ts';
import { DATA } from '../stylers/data.ts';
import { DEFINITION } from '../stylers/definition.ts';
import { assign } from '../stylers/setters.ts';
import { $on } from '../stylers/variant.ts';
import { checkList, checkOptions } from '../values/arguments.ts';
import { gradient } from '../values/gradient.ts';
import type { AnyStyler } from '../stylers/types.ts';
import { finishing, lazy, listed, membersOf, utility, type Call, type Members } from './utility.ts';
import { firstShadow, valueMembers, valueUtility } from './values.ts';

/** Makes the utility at `name` of a styler. `method` is the styler's plain method of that name. */
type Maker = (styler: Instance, name: string, method: Call) => Call;

/** The utility at a dotted path of a styler. */
const at = (styler: Instance, path: string): Call =>
  path.split('.').reduce<unknown>((owner, name) => membersOf(owner)(name), styler) as Call;

/** Members that are utilities of the styler, by their paths there. */
const shortcuts =
  (styler: Instance, paths: Readonly<Record<string, string>>): Members =>
  (name) =>
    Object.hasOwn(paths, name) ? at(styler, paths[name]!) : undefined;

const adding =
  (members: (styler: Instance, name: string, method: Call) => Members): Maker =>
  (styler, name, method) =>
    utility(name, method, members(styler, name, method), membersOf(method));

const renamed =
  (path: string): Maker =>
  (styler) =>
    at(styler, path);

const calling =
  (path: string, ...args: unknown[]): Maker =>
  (styler) =>
  () =>
    at(styler, path)(...args);

const ofGradient =
  (kind: string): Maker =>
  (styler, name, method) =>
    utility(
      name,
      method,
      ...valueMembers(name, gradient, (parts) =>
        at(styler, 'gradient')({ ...(parts as object), kind }),
      ),
    );

/** The utilities of another kind of styler, whose results go through the method `through`. */
const ofStyler =
  (other: () => unknown, through: string): Maker =>
  (styler, name, method) =>
    utility(
      name,
      method ?? at(styler, through),
      finishing(name, membersOf(other()), at(styler, through)),
    );

const variants: Maker = (styler, name) => {
  const layer =
    (variant: unknown): Call =>
    (...styles) =>
      at(styler, 'variant')(variant, styleOf(name, styles));
  const members: Members = (key) => {
    if (!Object.hasOwn($on, key)) return undefined;
    const entry = Reflect.get($on, key) as Call;
    return TRIGGER in entry ? layer(entry) : (...args) => layer(entry(...args));
  };
  const refuse: Call = (...args) => {
    throw invalid(name, args, 'the name of a variant first, as in .on.hover(style)');
  };
  return utility(name, refuse, members);
};

const DECORATION = {
  color: 'color',
  gradient: 'gradient',
  image: 'image',
  border: 'border',
  borderDirectional: 'borderDirectional',
  borderRadius: 'borderRadius',
  borderRadiusDirectional: 'borderRadiusDirectional',
  boxShadow: 'shadow',
  boxShadows: 'shadows',
  elevation: 'elevation',
  box: 'decoration',
};

const BOUNDS = ['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'];

/**
 * What Mix has beyond the fields: each name, the methods that a styler needs to get it, and its
 * utility. `types.ts` has the same rows.
 */
const EXTRAS: Readonly<Record<string, readonly [needs: string, make: Maker]>> = {
  on: ['variant', variants],
  add: [
    'merge',
    (styler, name) =>
      (...styles) =>
        at(styler, 'merge')(styleOf(name, styles)),
  ],
  addAll: [
    'merge',
    (styler, name) => (styles) =>
      at(styler, 'add')(...checkList(name, styles as unknown[], 'stylers')),
  ],
  wrap: ['wrap', ofStyler(() => classic($with), 'modifier')],
  box: ['mainAxisSize paddingAll', ofStyler(() => classic($box), 'merge')],
  flex: ['flex mainAxisSize', ofStyler(() => classic($flex), 'merge')],
  gap: ['mainAxisSize', renamed('spacing')],

  decoration: ['decoration elevation', adding((styler) => shortcuts(styler, DECORATION))],
  constraints: [
    'constraints',
    adding((styler) => shortcuts(styler, Object.fromEntries(BOUNDS.map((key) => [key, key])))),
  ],
  borderDirectional: ['border', renamed('border.directional')],
  borderRadiusDirectional: ['borderRadius', renamed('borderRadius.directional')],
  gradient: [
    'gradient',
    adding((styler) =>
      shortcuts(styler, {
        linear: 'linearGradient',
        radial: 'radialGradient',
        sweep: 'sweepGradient',
      }),
    ),
  ],
  linearGradient: ['linearGradient', ofGradient('linear')],
  radialGradient: ['radialGradient', ofGradient('radial')],
  sweepGradient: ['sweepGradient', ofGradient('sweep')],
  shadow: [
    'shadow',
    (styler, name) =>
      firstShadow(name, styler[DEFINITION].fields.shadows!.type, at(styler, 'shadows')),
  ],

  bold: ['fontWeight', renamed('style.bold')],
  italic: ['fontWeight', renamed('style.italic')],
  upperCase: ['uppercase', renamed('uppercase')],
  lowerCase: ['lowercase', renamed('lowercase')],

  cursor: ['cursor mouseCursor', renamed('mouseCursor')],
  clipRrect: ['clipRRect', renamed('clipRRect')],
  show: ['rotatedBox', calling('visibility', true)],
  hide: ['rotatedBox', calling('visibility', false)],
  expanded: ['flexible', renamed('flexible.expanded')],
  flexible: [
    'flexible',
    adding((_, name, method) => {
      const fitting =
        (fit: string) =>
        (options: object = {}) =>
          method({ ...checkOptions(name, options, ['flex']), fit });
      return listed({
        expanded: fitting('tight'),
        tight: fitting('tight'),
        loose: fitting('loose'),
      });
    }),
  ],
  rotate: ['rotate rotatedBox', adding((styler) => quarterTurns(styler))],
  rotatedBox: ['rotatedBox', adding((styler) => quarterTurns(styler))],
};

function quarterTurns(styler: Instance): Members {
  const by = (turns: number) => () => () => at(styler, 'rotatedBox')(turns);
  return lazy({ d90: by(1), d180: by(2), d270: by(3) });
}

/** The utility of a field. A call goes to the plain method, unless only Mix 1 has its form. */
const fieldUtility: Maker = (styler, name, method) => {
  const field = styler[DEFINITION].fields[name]!;
  const value = valueUtility(name, field.type, (input) =>
    extended(styler, assign(name, [[field, input]])),
  );
  const hasSides = field.type.form === 'struct' && field.type.directional !== undefined;
  const call: Call = (...args) => (hasSides && args.length !== 1 ? value : method)(...args);
  return utility(name, call, membersOf(value));
};

function prototypeOver(plain: Instance): object {
  const prototype = Object.create(plain) as object;
  const { fields } = plain[DEFINITION];
  const makersOf = (name: string): Maker[] => {
    const [list = '', extra] = Object.hasOwn(EXTRAS, name) ? EXTRAS[name]! : [];
    const needs = list.split(' ');
    // A user's own slot or method keeps its name.
    const fits = needs.every((each) => each in plain) && needs.includes(name) === name in plain;
    return [
      ...(Object.hasOwn(fields, name) && name in plain ? [fieldUtility] : []),
      ...(extra && fits ? [extra] : []),
    ];
  };
  for (const name of Object.keys({ ...fields, ...EXTRAS })) {
    const makers = makersOf(name);
    if (makers.length === 0) continue;
    const method = Reflect.get(plain, name) as Call | undefined;
    Object.defineProperty(prototype, name, {
      get(this: Instance) {
        return makers.reduce((below, make) => make(this, name, below), method?.bind(this) as Call);
      },
    });
  }
  return Object.assign(prototype, { [PROTOTYPE]: prototype });
}

const prototypes = new WeakMap<object, object>();

/** The same style with the dotted utilities, which the results of its methods have too. */
export function classic<Result>(styler: AnyStyler): Result {
  const { [PROTOTYPE]: plain, [DATA]: data } = styler as unknown as Instance;
  if (!prototypes.has(plain)) prototypes.set(plain, prototypeOver(plain as Instance));
  return instantiate(prototypes.get(plain)!, data) as never;
}
