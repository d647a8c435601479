import { consumerOf, keyOf, nameOf, parentOf, type Node } from './ast.ts';
import type { Blocker } from './constants.ts';
import type { Problem } from './module.ts';

/** A chain needs something that only the running app knows. */
export function dependsOn({ node, what }: Blocker): Problem {
  const reason =
    `This style depends on ${what}. Styles are compiled at build time, so they can use only ` +
    `constants, helpers and imports.\n\n` +
    `  For a few looks, choose between whole stylers (cond ? a : b), or use named variants with ` +
    `recipe() or mixWidget().\n` +
    `  For any value, use a token and set it at run time: inlineStyle={tokenStyle([$width, width])}.`;
  return { at: node, reason };
}

/** A value that exists only at build time is handed to the running app. */
export function stray(node: Node, what: string): Problem {
  const attribute = parentOf(consumerOf(node)) as Node | undefined;
  const prop = attribute?.type === 'JSXAttribute' ? nameOf(attribute.name) : undefined;
  // Frameworks that say `class` have no widgets.
  const remedy =
    (prop ?? keyOf(consumerOf(node))) === 'class'
      ? `Wrap it in css(…), which gives its classes.`
      : /^(?:className|style)$/.test(prop ?? '')
        ? `Write className={css(…)}, or give it to the style prop of a widget such as Box.`
        : `Compile it here: call it, give it to a widget's style prop, or pass it to css() or override().`;
  return {
    at: node,
    reason: `This is ${what}, which exists only at build time, and the app would need it to run. ${remedy}`,
  };
}

/** Rules for a selector are in code that may not run. */
export function uncertainRules(node: Node): Problem {
  const reason =
    `These rules would apply always, whether or not this code runs, as they are compiled at build ` +
    `time. Move the call to the top level of the file, or put the condition in the selector.`;
  return { at: node, reason };
}

/** Another file's chain imports what is no constant. */
export function notConstant(node: Node, what: string): Problem {
  const reason =
    `A style in another file depends on ${what}. Styles are compiled at build time, so they can ` +
    `import only constants and helpers. For a value that changes, use a token and set it at run time.`;
  return { at: node, reason };
}

/** The app would get a copy of an object that it also has itself. */
export function copied(node: Node): Problem {
  const reason =
    `This object comes out of code that runs at build time, as it stands beside a styler, so the ` +
    `app would get a copy of it and not the object itself. Use it by its own name here, or keep it ` +
    `apart from the stylers.`;
  return { at: node, reason };
}

/** The app would get a copy that does not behave as the value does. */
export function uncopyable(node: Node): Problem {
  const reason =
    `This object comes out of code that runs at build time, and the app gets a plain copy of it. ` +
    `That would lose a getter, a freeze, a part that it holds twice, or a gap or a named member of a list. ` +
    `Make the object outside the helper, and call the helper only for its styles.`;
  return { at: node, reason };
}
