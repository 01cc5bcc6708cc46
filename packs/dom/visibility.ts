import { briefly } from './element-matcher';

/** The element that it is drawn in, through slots and shadow roots. */
function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** Why an element cannot be seen, as words that follow it, or nothing if it can. */
export function whyHidden(element: Element): (() => string) | undefined {
  const view = element.ownerDocument.defaultView;
  if (!element.isConnected || !view) return () => 'which is not in a document that is shown';
  const because = (culprit: Element, reason: string) => (): string =>
    culprit === element ? `which ${reason}` : `inside ${briefly(culprit)}, which ${reason}`;
  let inherited: [from: Element, visibility: string] | undefined;
  let inherits = true;
  for (let at: Element | undefined = element, child: Element | undefined; at; child = at, at = parentOf(at)) {
    const style = view.getComputedStyle(at);
    const reason = ownReason(at, style) ?? (child && reasonFor(child, at));
    if (reason) return because(at, reason);
    // Unlike the rest, `visibility` is inherited, and an element may take its own back.
    if (style.visibility === 'visible') inherits = false;
    else if (inherits && style.visibility) inherited = [at, style.visibility];
  }
  return inherited && because(inherited[0], `has visibility: ${inherited[1]}`);
}

function ownReason(element: Element, style: CSSStyleDeclaration): string | undefined {
  if (element.hasAttribute('hidden')) return 'has the hidden attribute';
  if (element.localName === 'input' && (element as HTMLInputElement).type === 'hidden') {
    return 'is a hidden input';
  }
  if (element.localName === 'dialog' && !element.hasAttribute('open') && !style.display) return 'is closed';
  if (style.display === 'none') return 'has display: none';
  return parseFloat(style.opacity) === 0 ? 'has opacity: 0' : undefined;
}

/** Why a parent that can be seen does not show this child. */
function reasonFor(child: Element, parent: Element): string | undefined {
  if (parent.shadowRoot && child.parentElement === parent && child.assignedSlot === null) {
    return 'has no slot for it';
  }
  const isShut = parent.localName === 'details' && !parent.hasAttribute('open');
  return isShut && child !== firstChild(parent, 'summary') ? 'is closed' : undefined;
}

export function firstChild(parent: Element, name: string): Element | undefined {
  return [...parent.children].find((child) => child.localName === name);
}
