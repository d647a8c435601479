import { splitCss } from '../../../core/values/css-text.ts';
import { brightnessOf, variantOf, type Brightness } from '../modes.ts';

/** When a custom property applies to the whole page. With no member set, it always does. */
export interface Condition {
  readonly brightness?: Brightness | undefined;
  /** The class, or the value of the attribute, that chooses another mode. */
  readonly mode?: string | undefined;
  /** The name of that attribute. */
  readonly attribute?: string | undefined;
  /** Whether the selector shows that it is about the page, and not about a component. */
  readonly isPage?: boolean | undefined;
  /** Of two settings with one rank, the more specific wins. */
  readonly specificity?: number;
}

const ROOT = /:root|:host|:scope|::?(?:backdrop|before|after)|(?<![\w.#="'-])(?:html|body)\b|[*&]/g;
const CLASS_OR_ATTRIBUTE =
  /\.((?:[\w\P{ASCII}-]|\\.)+)|\[\s*([\w-]+)\s*(?:[~|*^$]?=\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*[is]?\s*)?\]/gu;
const ABOUT_THEMES = /theme|mode|scheme|brand|density|contrast|palette/i;
const LIST = /:(?:where|is|host-context|host)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/;
const NOT = /:not\((?:[^()]|\([^()]*\))*\)/g;
const WHERE = /:where\((?:[^()]|\([^()]*\))*\)/g;
const MAX_ALTERNATIVES = 64;

/** `:is(.a, .b) .c` gives `.a .c` and `.b .c`. */
function alternatives(selector: string): string[] {
  const list = [selector];
  for (let index = 0; index < list.length && list.length < MAX_ALTERNATIVES;) {
    const found = LIST.exec(list[index]!);
    if (!found) index++;
    else {
      const root = found[0].startsWith(':host') ? ':root' : '';
      const before = found.input.slice(0, found.index) + root;
      const after = found.input.slice(found.index + found[0].length);
      list.splice(index, 1, ...splitCss(found[1]!, /,/).map((each) => before + each + after));
    }
  }
  return list;
}

/** The conditions under which a selector matches the page. An element's selector gives none. */
export function conditionsOf(selector: string, outer: Condition, scopeClass?: string): Condition[] {
  const specificity = (outer.specificity ?? 0) + specificityOf(selector);
  return alternatives(selector)
    .flatMap((each) => conditionOf(each, outer, scopeClass) ?? [])
    .map((condition) => ({ ...condition, specificity }));
}

/** As CSS counts it, for the page's selectors. A value on `body` hides any that it would inherit. */
function specificityOf(selector: string): number {
  const counted = selector.replace(WHERE, '');
  const classes = counted.match(/\[[^\]]*\]|\.[\w-]+|:(?:root|host|scope)/g)?.length ?? 0;
  const elements = selector.replace(CLASS_OR_ATTRIBUTE, '');
  const hasHtml = /\bhtml\b/.test(elements.replace(WHERE, ''));
  return Number(/\bbody\b/.test(elements)) * 1000 + classes * 2 + Number(hasHtml);
}

function conditionOf(
  selector: string,
  outer: Condition,
  scopeClass?: string,
): Condition | undefined {
  const plain = selector.replace(NOT, '');
  const rest = plain.replace(CLASS_OR_ATTRIBUTE, '');
  if (rest.replace(ROOT, '').trim() !== '') return undefined;
  let { brightness, mode, attribute } = outer;
  let isPage = false;
  const names = [...plain.matchAll(CLASS_OR_ATTRIBUTE)];
  for (const [, className, key, ...values] of names) {
    const value = values.find((each) => each !== undefined);
    const isFlag = key !== undefined && (!value || value === 'true');
    const name = className?.replaceAll('\\', '') ?? (isFlag ? key.replace(/^data-/, '') : value!);
    if (key === undefined && name === scopeClass) continue;
    const isAboutThemes = ABOUT_THEMES.test(key ?? name);
    if (key !== undefined && !isAboutThemes && !/^(?:data-|dir$|lang$|light$|dark$)/.test(key))
      return undefined;
    // A theme named `night` may stand beside the dark one.
    if (/light|dark/i.test(name) && brightnessOf(name) && /^(?:is)?$/.test(variantOf(name)))
      brightness = brightnessOf(name);
    else if (
      key &&
      isAboutThemes &&
      (/^(?:auto|system)$/.test(name) || (isFlag && !brightnessOf(name)))
    )
      continue;
    else if (mode !== undefined && mode !== name) return undefined;
    else {
      [mode, attribute] = [name, isFlag ? undefined : key];
      isPage ||= isAboutThemes;
    }
  }
  // `:root.compact` is the page itself, and `body .card` is something in it.
  isPage ||= /(?::root|html|body)[.[]/.test(plain) || mode === undefined;
  return { brightness, mode, attribute, isPage: isPage || (mode === outer.mode && outer.isPage) };
}

/** What an at-rule makes of the condition around it. One that no token can follow gives none. */
export function conditionUnder(
  name: string,
  params: string,
  outer: Condition,
): Condition | undefined {
  if (name === 'layer' || name === 'theme') return outer;
  // The browsers that a new app is made for have what a stylesheet tests for.
  if (name === 'supports') return /^\(*\s*not\b/i.test(params) ? undefined : outer;
  if (name === 'variant' && /^(?:light|dark)$/.test(params))
    return { ...outer, brightness: params as Brightness };
  if (name !== 'media') return undefined;
  const query = params.toLowerCase().replace(/\b(?:only|screen|all|and)\b|\s/g, '');
  if (query === '') return outer;
  const [, not, scheme] =
    /^(not)?\((?:prefers-color-scheme:|--(?:os)?)(light|dark)\)$/.exec(query) ?? [];
  return scheme
    ? { ...outer, brightness: (scheme === 'dark') === !not ? 'dark' : 'light' }
    : undefined;
}
