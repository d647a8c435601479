import { globalFontFace, globalKeyframes, globalStyle } from '@vanilla-extract/css';
import { hasFileScope, setFileScope } from '@vanilla-extract/css/fileScope';
import { FONT_FACE, type CssRule, type Sheet } from './sheet.ts';

type Nested = Record<string, unknown>;

/** vanilla-extract keeps custom properties apart, and takes the others as they are written. */
function styleOf({ declarations }: CssRule): Nested {
  const isCustom = ([property]: readonly [string, string]): boolean => property.startsWith('--');
  const vars = declarations.filter(isCustom);
  // A list stands for a declaration with its fallbacks.
  const lists: Record<string, string[]> = {};
  for (const declaration of declarations)
    if (!isCustom(declaration)) (lists[declaration[0]] ??= []).push(declaration[1]);
  return {
    ...(vars.length > 0 && { vars: Object.fromEntries(vars) }),
    ...lists,
  };
}

function nestIn(inner: Nested, atRule: string): Nested {
  const [, name = atRule, query] = /^(\S+) (.*)$/.exec(atRule) ?? [];
  // vanilla-extract drops an at-rule that stands directly in one of its own kind.
  const body = name in inner ? { '@supports': { '(color: red)': inner } } : inner;
  return { [name]: query ? { [query]: body } : body };
}

const sheet: Sheet = {
  add(rules) {
    const keyframes = new Map<string, Record<string, Nested>>();
    for (const rule of rules) {
      const [, animation] = /^@keyframes (.*)$/.exec(rule.atRules[0] ?? '') ?? [];
      if (animation)
        keyframes.set(animation, { ...keyframes.get(animation), [rule.selector]: styleOf(rule) });
      else if (rule.selector === FONT_FACE) {
        const { 'font-family': family, ...descriptors } = styleOf(rule);
        globalFontFace(family as string, descriptors as never);
      } else globalStyle(rule.selector, rule.atRules.reduceRight(nestIn, styleOf(rule)));
    }
    for (const [animation, frames] of keyframes) globalKeyframes(animation, frames);
  },
};

/** The sheet of the `.css.ts` file that one of vanilla-extract's plugins is evaluating. */
export function vanillaExtractSheet(): Sheet | undefined {
  return hasFileScope() ? sheet : undefined;
}

/** Lets style files run in plain Node, where their CSS goes nowhere. */
export function allowWithoutBundler(): void {
  setFileScope('mixcss');
}
