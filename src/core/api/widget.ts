import { invalid, MixError, show, unknownName } from '../errors.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { hasSlots, type Instance } from '../stylers/core.ts';
import { DEFINITION } from '../stylers/definition.ts';
import { familyOf } from '../stylers/family.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { buildOnly } from '../../runtime/build-only.ts';
import type { CompiledWidget, Family } from '../../runtime/widget.ts';
import { classesOf } from './css.ts';
import { compileOverride } from './override.ts';
import { compileRecipe, type RecipeOptions, type RecipeVariants } from './recipe.ts';
import { BUILDERS, grounded, type BuiltInWidget } from './targets.ts';

/** Stands for a user's `widgetBuilder` or `as` at build time. The function stays in their file. */
export const OWN_BUILDER: symbol = Symbol.for('mixcss.ownBuilder');

/** Stands for an `as` that may be another widget. */
export const OWN_WIDGET: symbol = Symbol.for('mixcss.ownWidget');

/** Becomes a widget's `leaf` in the browser. It is a function, since those are what hosts serialize. */
const leafOf = (family: 'text' | 'icon'): never =>
  Object.assign(() => {}, { [SERIALIZER]: compiledAs('leafWidget', family) }) as never;

/** Whether a value is what `mixWidget` gives at build time. */
const isWidget = (value: unknown): boolean =>
  typeof value === 'function' &&
  (value as { [SERIALIZER]?: Serializer })[SERIALIZER]?.importName === 'mixWidget';

const OPTIONS = ['variants', 'defaults', 'styleable', 'widgetBuilder', 'as', 'name'];

/** Props that every widget needs for itself. */
const RESERVED = ['as', 'children', 'className', 'inlineStyle', 'key', 'ref', 'style'];

const TAGS: Partial<Record<Family, string>> = { text: 'span', icon: 'span', image: 'img' };

interface Options extends Partial<RecipeOptions<RecipeVariants>> {
  readonly styleable?: unknown;
  readonly widgetBuilder?: unknown;
  readonly as?: unknown;
  readonly name?: unknown;
}

function targetOf(styler: Instance, builder: unknown): BuiltInWidget {
  const family = familyOf(styler[DEFINITION]);
  if (builder === OWN_BUILDER) return { family };
  if (typeof builder === 'function') {
    throw new MixError(
      `mixWidget: a widgetBuilder of your own runs in the browser, and a style file's code does ` +
        `not. Export the styler, and call mixWidget in a component file that mix() compiles. ` +
        `With another plugin, export recipe(styler, …) and use its classes in a component.`,
    );
  }
  if (hasSlots(styler)) {
    throw new MixError(
      `mixWidget: ${show(styler)} has slots, so it needs a widgetBuilder that renders them: ` +
        `(props, classes) => <div className={classes.${Object.keys(styler[DEFINITION].slots)[0]}}>…</div>.`,
    );
  }
  if (builder === undefined) return { family };
  if (typeof builder !== 'string')
    throw invalid('mixWidget widgetBuilder', builder, `a name such as 'rowBox', or a function`);
  const targets = new Map<string, BuiltInWidget>(Object.entries(BUILDERS));
  const target = targets.get(builder);
  if (!target) throw unknownName('mixWidget', 'widgetBuilder', builder, [...targets.keys()]);
  // A `Style` has no fields of its own, and may hold those of any family.
  if (target.family === family || styler[DEFINITION].name === 'Style') return target;
  const fitting = [...targets].filter(([, other]) => other.family === family);
  throw invalid(
    'mixWidget widgetBuilder',
    builder,
    `${fitting.map(([name]) => show(name)).join(' or ')} for ${show(styler)}`,
  );
}

/** The tag that `as` names. A component is known only in the browser. */
function tagOf(as: unknown): string | undefined {
  if (as === undefined || as === OWN_BUILDER) return undefined;
  if (typeof as === 'string' && /^[a-z][\w.-]*$/.test(as)) return as;
  if (typeof as !== 'function' && !(isRecord(as) && '$$typeof' in as))
    throw invalid('mixWidget as', as, `a tag name, such as 'button', or a component`);
  throw new MixError(
    `mixWidget as: a component runs in the browser, and a style file's code does not. Call ` +
      `mixWidget in a component file that mix() compiles, and write { as: Component } in the call. ` +
      `With another plugin, give the component to the widget's 'as' prop.`,
  );
}

function compileWidget(styler: Instance, options: Options): CompiledWidget {
  const { variants = {}, styleable = false, widgetBuilder, as } = options;
  if (typeof styleable !== 'boolean')
    throw invalid('mixWidget styleable', styleable, 'true or false');
  if (as !== undefined && widgetBuilder === OWN_BUILDER)
    throw new MixError(
      `mixWidget: your widgetBuilder picks the elements, so 'as' would do nothing.`,
    );
  const liesOver = as === OWN_WIDGET || isWidget(as);
  const tag = liesOver ? undefined : tagOf(as);
  const target = targetOf(styler, widgetBuilder);
  const { data, choices, defaults, props } = compileRecipe(
    'mixWidget',
    styler,
    { variants, defaults: options.defaults },
    styleable || liesOver,
  );
  const taken = RESERVED.find((prop) => Object.hasOwn(choices, prop));
  if (taken)
    throw new MixError(
      `mixWidget variants: every widget has a prop '${taken}'. Choose another name.`,
    );
  const whole = grounded(`mixWidget ${show(widgetBuilder)}`, data, target);
  const { family } = target;
  const role = styleable ? 'widget' : undefined;
  return {
    ...(liesOver
      ? { classes: '', over: compileOverride('mixWidget', styler, whole, props) }
      : { classes: classesOf('mixWidget', styler, whole, { role, props }) }),
    choices,
    defaults,
    ...((family === 'text' || family === 'icon') && { leaf: leafOf(family) }),
    tag: tag ?? TAGS[family] ?? 'div',
    styleable,
  };
}

/** What `mixWidget` gives at build time: a function, since those are what hosts can serialize. */
export function widgetOf(styler: Instance, options: Options): unknown {
  const { name } = checkOptions('mixWidget', options, OPTIONS);
  if (name !== undefined && typeof name !== 'string')
    throw invalid('mixWidget name', name, 'a string');
  const compiled = compileWidget(styler, options);
  const argsFor = (exportName: string): unknown[] => [
    compiled,
    { name: name ?? exportName, ...(isWidget(options.as) && { as: options.as }) },
  ];
  const serializer: Serializer = {
    importPath: 'mixcss/react',
    importName: 'mixWidget',
    args: argsFor(`${styler[DEFINITION].name}Widget`),
    argsFor,
  };
  const standIn = buildOnly('A widget cannot render while style files run. Use it in a component.');
  return Object.assign(standIn as object, { [SERIALIZER]: serializer });
}
