import { briefly } from './briefly';
import { firstChild, isInLaidOutDocument, native, tagOf } from './nodes';

/** Words that follow the element in a message. */
type Reason = () => string;

/** Why an element cannot be seen, or `undefined` if it can. */
export function whyHidden(element: Element): Reason | undefined {
  const { isConnected, ownerDocument } = native(element);
  const view = ownerDocument.defaultView;
  if (!isConnected || !view) return () => 'which is not in a document that is shown';
  const frame = view.frameElement;
  const frameReason = frame && whyHidden(frame);
  if (frameReason) return () => `inside ${briefly(frame)}, ${frameReason()}`;

  const canAskBrowser = isInLaidOutDocument(element) && 'checkVisibility' in element;
  if (canAskBrowser && hasBoxOfItsOwn(element, view)) {
    const isShown = native(element).checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });
    return isShown ? undefined : (reasonInStyles(element, view) ?? (() => 'which the browser does not show'));
  }
  return reasonInStyles(element, view);
}

/** `checkVisibility` says no for these, though their content is on the screen. */
function hasBoxOfItsOwn(element: Element, view: Window): boolean {
  return !/^opt(ion|group)$/.test(tagOf(element)) && view.getComputedStyle(element).display !== 'contents';
}

/** Looks for the reason among the element and its ancestors. In an emulator, this also gives the verdict. */
function reasonInStyles(element: Element, view: Window): Reason | undefined {
  const because = (culprit: Element, reason: string) => (): string =>
    culprit === element ? `which ${reason}` : `inside ${briefly(culprit, 0)}, which ${reason}`;
  let inherited: Reason | undefined;
  let inherits = true;
  for (let at: Element | undefined = element, child: Element | undefined; at; child = at, at = parentOf(at)) {
    const style = view.getComputedStyle(at);
    const reason = ownReason(at, style) ?? (child && reasonAboutChild(at, style, child));
    if (reason) return because(at, reason);
    // `visibility` is inherited, but an element may set it back to `visible`.
    if (style.visibility === 'visible') inherits = false;
    else if (inherits && style.visibility) inherited = because(at, `has visibility: ${style.visibility}`);
  }
  return inherited;
}

/** The element that `element` is drawn in, through slots and shadow roots. */
function parentOf(element: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = native(element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

function ownReason(element: Element, style: CSSStyleDeclaration): string | undefined {
  const byDefault = reasonByDefault(element);
  if (style.display === 'none') return byDefault ?? 'has display: none';
  // An emulator lacks some of a browser's default styles. A `display` that the page has set overrides those.
  const hasOwnDisplay =
    !!native(element as HTMLElement).style?.display || /flex|grid|contents/.test(style.display);
  if (byDefault && !hasOwnDisplay) return byDefault;
  return parseFloat(style.opacity) === 0 ? 'has opacity: 0' : undefined;
}

/** Why a browser's default styles hide the element. */
function reasonByDefault(element: Element): string | undefined {
  const has = (name: string): boolean => native(element).hasAttribute(name);
  if (has('hidden')) return 'has the hidden attribute';
  if (tagOf(element) === 'input' && (element as HTMLInputElement).type === 'hidden') {
    return 'is a hidden input';
  }
  if (tagOf(element) === 'dialog' && has('open')) return undefined;
  if (has('popover')) return isOpenPopover(element) ? undefined : 'is a closed popover';
  return tagOf(element) === 'dialog' ? 'is closed' : undefined;
}

function isOpenPopover(element: Element): boolean {
  return 'showPopover' in element && native(element).matches(':popover-open');
}

/** Why a parent that can be seen does not show this child. */
function reasonAboutChild(parent: Element, style: CSSStyleDeclaration, child: Element): string | undefined {
  if (style.getPropertyValue('content-visibility') === 'hidden') return 'has content-visibility: hidden';
  if (native(child).parentElement !== parent) return undefined;
  if (native(parent).shadowRoot && native(child).assignedSlot === null) return 'has no slot for it';
  if (tagOf(parent) === 'slot' && (parent as HTMLSlotElement).assignedNodes().length > 0) {
    return 'shows other content in place of its fallback';
  }
  const isClosed = tagOf(parent) === 'details' && !parent.hasAttribute('open');
  return isClosed && child !== firstChild(parent, 'summary') ? 'is closed' : undefined;
}
