// What a pressable element is to browsers and screen readers, and which keys press it.
import type { ReactElement } from 'react';
import type { Props } from './element.ts';

/** The elements that have a role, a focus and a `disabled` attribute of their own. */
const CONTROLS = ['button', 'input', 'select', 'textarea'];

const LINK = ':is(a, area)[href]';

export const isLink = (element: Element): boolean => element.matches(LINK);

/** Whether keys and the pointer edit or choose something in the element. */
export const isField = (element: Element): boolean =>
  element.matches('select, textarea, input:not([type=button], [type=submit], [type=reset])') ||
  (element as HTMLElement).isContentEditable;

/** Who turns this key into a click on the element, if it is a press there. */
export function presserOf(element: Element, key: 'Enter' | ' '): 'browser' | 'us' | undefined {
  if (isField(element)) return undefined;
  if (element.matches('button, input, summary')) return 'browser';
  if (key === 'Enter') return isLink(element) ? 'browser' : 'us';
  // The role decides what people expect, and on a link Space scrolls the page.
  const role = element.getAttribute('role') ?? (isLink(element) && 'link');
  return role === 'link' ? undefined : 'us';
}

/**
 * The attributes that make the element a button. What a component renders is known only once it has
 * mounted as `node`, so until then its props have to tell.
 */
export function semanticsOf(
  { type, props }: ReactElement<Props>,
  node: Element | null,
  href: unknown,
  isDisabled: boolean,
): Props {
  const written = props.as ?? type;
  const rendered = typeof written === 'string' ? null : node;
  const tag = rendered?.localName ?? (written as string);
  // Safari gives a clicked button the focus only if it has a `tabindex`.
  const tabIndex = props.tabIndex ?? 0;
  if (CONTROLS.includes(tag)) return isDisabled ? { disabled: true } : { tabIndex };
  const isNative =
    tag === 'summary' ||
    (href ?? props.href ?? props.to) !== undefined ||
    Boolean(rendered && isLink(rendered));
  const role = props.role ?? (isNative ? undefined : 'button');
  return isDisabled
    ? { role, 'aria-disabled': true, tabIndex: isNative ? -1 : undefined }
    : { role, tabIndex };
}
