import { invalid } from '../errors.ts';
import type { MixToken, Token } from '../tokens/token.ts';
import { breakpoint, type Bounds } from '../values/breakpoint.ts';
import { cssString, safeCss, splitCss } from '../values/css-text.ts';
import { tokenInfo, type Kind, type Prop } from '../values/prop.ts';
import type { ScalarType } from '../values/type.ts';
import { toExpression } from '../values/write.ts';
import { BUILT_IN, media, state, within } from './builtin.ts';
import { ALWAYS, holds, or, type Condition } from './condition.ts';

const COMBINATOR = /[\s>+~]/;
const PSEUDO_ELEMENT = /::|:(?:before|after|first-line|first-letter)\b/;

function safe(method: string, text: unknown, allowed: string): string {
  const css = typeof text === 'string' ? safeCss(text) : undefined;
  if (css === undefined) throw invalid(method, text, allowed);
  return css;
}

/** The text with the contents of its strings blanked out. */
function withoutStrings(css: string): string {
  return css.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\./g, (text) => '_'.repeat(text.length));
}

/** The element, written `&`, matches a selector. */
export function selectorCondition(method: string, text: string): Condition {
  const allowed =
    `a selector that ends at the element, written &, such as '&[data-open]' or '.sidebar &' ` +
    `(for a pseudo-element, use .pseudoElement())`;
  const selectors = splitCss(safe(method, text, allowed), /,/).map((selector) => {
    const subject = splitCss(selector, COMBINATOR).at(-1)!;
    const bare = withoutStrings(selector);
    const at = bare.indexOf('&');
    const [before, after] = [selector.slice(0, at), selector.slice(at + 1)];
    const endsAtElement =
      at >= selector.length - subject.length && safeCss(`${before}*`) !== undefined;
    if (
      !endsAtElement ||
      bare.includes('&', at + 1) ||
      /^[\w-]/.test(after) ||
      PSEUDO_ELEMENT.test(bare)
    ) {
      throw invalid(method, text, allowed);
    }
    return before + (subject === '&' ? '*' : '') + after;
  });
  return holds({ kind: 'state', selectors });
}

/** One of a list of media queries holds. */
export function mediaCondition(method: string, text: string): Condition {
  const allowed = `a media query such as '(min-resolution: 2x)'`;
  const queries = splitCss(safe(method, text, allowed).replace(/^@media\s*/, ''), /,/);
  return or(
    ...queries.map((query) => {
      if (
        !/^(?:\(.*\)|not \(.*\)|(?:only |not )?(?:all|screen|print)(?: and .*\))?)$/i.test(query)
      ) {
        throw invalid(method, text, allowed);
      }
      return query === 'print' ? BUILT_IN.print.when : media(query.replace(/^only /i, ''));
    }),
  );
}

/** A container or feature query holds. */
export function queryCondition(
  method: string,
  rule: 'container' | 'supports',
  text: string,
): Condition {
  const example = rule === 'container' ? '(width > 400px)' : '(display: grid)';
  const allowed = `a query with its brackets, such as '${example}'`;
  const query = safe(method, text, allowed).replace(`@${rule} `, '');
  if (!/^[^@]*\(.*\)$/.test(query) || splitCss(query, /,/).length > 1)
    throw invalid(method, text, allowed);
  return holds({ kind: 'query', rule, query });
}

/** Bounds on the viewport, or a token of them. */
export type BreakpointValue =
  Bounds | Prop<Bounds | Kind<'breakpoint'>> | MixToken<unknown, Kind<'breakpoint'>>;

/** The viewport is inside the bounds. */
export function breakpointCondition(method: string, bounds: BreakpointValue): Condition {
  const value = tokenInfo(bounds) ? (bounds as MixToken).mix() : bounds;
  const { source } = toExpression(breakpoint as ScalarType, value, method);
  if (source.from === 'token') return holds({ kind: 'breakpoint', token: source.token as Token });
  if (source.from !== 'literal') throw invalid(method, bounds, breakpoint.expects);
  return within(source.value as Bounds);
}

/** The nearest container is inside the bounds. */
export function constraintsCondition(method: string, bounds: Bounds): Condition {
  const { source } = toExpression(
    breakpoint as ScalarType,
    tokenInfo(bounds) ? (bounds as MixToken).mix() : bounds,
    method,
  );
  if (source.from !== 'literal')
    throw invalid(method, bounds, 'plain bounds, as a container query cannot read a token');
  const tests = Object.entries(source.value as Bounds)
    .filter(([, bound]) => bound !== Infinity)
    .map(
      ([name, bound]) =>
        `(${name.slice(3).toLowerCase()} ${name.startsWith('min') ? '>=' : '<='} ${typeof bound === 'number' ? `${bound}px` : bound})`,
    );
  return tests.length > 0
    ? holds({ kind: 'query', rule: 'container', query: tests.join(' and ') })
    : ALWAYS;
}

/** The element has the attribute `prefix-name`, with `value` if one is given. */
export function attributeCondition(
  prefix: 'data' | 'aria',
  name: unknown,
  value: unknown,
): Condition {
  const method = `$on.${prefix}`;
  if (typeof name !== 'string' || !/^[a-z][a-z\d_-]*$/.test(name) || name.startsWith(`${prefix}-`))
    throw invalid(
      method,
      name,
      `the part of the attribute's name after '${prefix}-', in small letters`,
    );
  if (value === undefined) return state(`[${prefix}-${name}]`);
  if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isFinite(value))
    throw invalid(method, value, 'a string, a number or a boolean');
  const text = String(value);
  return state(`[${prefix}-${name}=${/^[a-z][\w-]*$/i.test(text) ? text : cssString(text)}]`);
}

/** Something that matches a relative selector is in the element. */
export function hasCondition(method: string, text: unknown): Condition {
  const allowed = `a selector of what is inside, such as 'svg' or '> img', with no &, :has() or pseudo-element`;
  const selector = safe(method, text, allowed);
  const bare = withoutStrings(selector);
  const isOpen = splitCss(bare, /,/).some((part) => /^(?:@|$)|[>+~]$/.test(part));
  if (isOpen || /&|:has\(/i.test(bare) || PSEUDO_ELEMENT.test(bare))
    throw invalid(method, text, allowed);
  return state(`:has(${selector})`);
}

/** The selectors of a list in which each leads from the element, written `&`, to another one. */
export function descendantSelectors(method: string, text: unknown): string[] {
  const allowed =
    `a selector that leads from the element, written &, to another, such as '& svg' or '& > * + *' ` +
    `(for a pseudo-element, use .pseudoElement())`;
  return splitCss(safe(method, text, allowed), /,/).map((selector) => {
    const bare = withoutStrings(selector);
    const compounds = splitCss(bare, COMBINATOR);
    const isRight = /^&[^\w&-][^&]*$/.test(bare) && compounds.length > 1 && compounds.at(-1) !== '';
    if (!isRight || PSEUDO_ELEMENT.test(bare) || /[>+~]\s*[>+~]/.test(bare))
      throw invalid(method, text, allowed);
    return selector;
  });
}
