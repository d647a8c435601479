import { invalid } from '../errors.ts';
import type { MixToken, Token } from '../tokens/token.ts';
import { breakpoint, type Breakpoint } from '../values/breakpoint.ts';
import { safeCss, splitCss } from '../values/css-text.ts';
import { tokenInfo, type Kind, type Prop } from '../values/prop.ts';
import type { ScalarType } from '../values/type.ts';
import { toExpression } from '../values/write.ts';
import { BUILT_IN, media, within } from './builtin.ts';
import { holds, or, type Condition } from './condition.ts';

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
  Breakpoint | Prop<Breakpoint | Kind<'breakpoint'>> | MixToken<unknown, Kind<'breakpoint'>>;

/** The viewport is inside the bounds. */
export function breakpointCondition(method: string, bounds: BreakpointValue): Condition {
  const value = tokenInfo(bounds) ? (bounds as MixToken).mix() : bounds;
  const { source } = toExpression(breakpoint as ScalarType, value, method);
  if (source.from === 'token') return holds({ kind: 'breakpoint', token: source.token as Token });
  if (source.from !== 'literal') throw invalid(method, bounds, breakpoint.expects);
  return within(source.value as Breakpoint);
}
