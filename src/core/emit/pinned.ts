import type { Rule } from '../compile/rules.ts';
import type { ElementCss } from '../compile/style.ts';
import { hashName } from '../values/hash.ts';
import type { Sheet } from './sheet.ts';

// `url(./a.png)` means a different file in each folder. Class names are hashes of the CSS, so such
// a URL is first tied to its file. Otherwise two different images would share one class.

type Declarations = Rule['declarations'];

/** Whether a value has a `url()`. */
export const hasUrl = (declarations: Declarations): boolean =>
  declarations.some((pair) => pair[1].includes('url('));

const changed = (declarations: Declarations, change: (value: string) => string): Declarations =>
  declarations.map(([property, value]) => [property, change(value)]);

/** `rules` with each relative URL tied to its file, where the host can do that. */
export function pinnedRules({ pinUrls }: Sheet, rules: readonly Rule[]): readonly Rule[] {
  if (!pinUrls || !rules.some((rule) => hasUrl(rule.declarations))) return rules;
  return rules.map((rule) => ({ ...rule, declarations: changed(rule.declarations, pinUrls) }));
}

/** The same for a whole style. Keyframes with a URL get a name that follows the file. */
export function pinned(sheet: Sheet, style: ElementCss): ElementCss {
  const { pinUrls } = sheet;
  let rules = pinnedRules(sheet, style.rules);
  const keyframes = style.keyframes.map((each) => {
    if (!pinUrls || !each.stops.some(([, declarations]) => hasUrl(declarations))) return each;
    const stops = each.stops.map(
      ([at, declarations]) => [at, changed(declarations, pinUrls)] as const,
    );
    const name = each.name + hashName(stops.join(), 6);
    const rename = (value: string): string => value.replaceAll(each.name, name);
    rules = rules.map((rule) => ({ ...rule, declarations: changed(rule.declarations, rename) }));
    return { ...each, name, stops };
  });
  return { rules, keyframes };
}
