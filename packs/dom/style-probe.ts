import { isInLaidOutDocument, native } from './nodes';

// `red` and `rgb(255, 0, 0)` are the same colour, and only the engine knows all such cases. So the expected value is set on
// a probe element, and read back. The element under test is never changed, since that could start a transition or reset a
// scroll position.

const HTML = 'http://www.w3.org/1999/xhtml';

/** What a relative value, such as `2em` or `currentcolor`, is worked out from. */
const CONTEXT = [
  'font-size',
  'font-family',
  'font-weight',
  'font-style',
  'line-height',
  'color',
  'color-scheme',
  'direction',
  'writing-mode',
];

/** A browser works these out from the element's own box, and only if it has one. */
export const NEEDS_BOX = /^(-webkit-)?(transform|transform-origin|perspective-origin)$/;

const BOX =
  /^(box-sizing|width|height|padding-(top|right|bottom|left)|border-(top|right|bottom|left)-width)$/;

export function newElement(document: Document): HTMLElement {
  return document.createElementNS(HTML, 'div');
}

/**
 * Computes a declaration as it would be computed on `element`, and gives the values of the `wanted` properties. The probe
 * is in a shadow root, where the page's styles cannot reach it, and is in the document only during this call.
 */
export function computeOnProbe(
  element: Element,
  [property, value]: readonly [string, string],
  wanted: readonly string[],
): string[] {
  const { ownerDocument: document, parentElement, parentNode } = native(element);
  const view = document.defaultView as Window;
  const [host, parent, probe] = [newElement(document), newElement(document), newElement(document)];
  const copy = (from: Element, to: HTMLElement, names: readonly string[]): void => {
    const style = view.getComputedStyle(from);
    for (const name of names) to.style.setProperty(name, style.getPropertyValue(name));
  };
  copy(element, parent, [...CONTEXT, ...(value.match(/--[^\s,)]+/g) ?? [])]);
  // For the properties under test, `inherit` and `2em` refer to the element's parent.
  copy(parentElement ?? (parentNode as ShadowRoot).host ?? element, parent, wanted);

  const needsBox = NEEDS_BOX.test(property) && isInLaidOutDocument(element);
  // Without a style, a line's width is computed as 0.
  if (/width$/.test(property)) {
    probe.style.cssText = 'border-style: solid; outline-style: solid; column-rule-style: solid';
  }
  if (needsBox) {
    probe.style.borderStyle = 'solid';
    copy(
      element,
      probe,
      [...view.getComputedStyle(element)].filter((name) => BOX.test(name)),
    );
  }
  probe.style.setProperty(property, value);
  host.style.cssText = needsBox
    ? 'display: block !important; position: fixed !important; contain: strict !important; opacity: 0 !important'
    : 'display: none !important';
  host.attachShadow({ mode: 'open' }).appendChild(parent).append(probe);

  document.documentElement.append(host);
  try {
    const computed = view.getComputedStyle(probe);
    return wanted.map((name) => computed.getPropertyValue(name).trim());
  } finally {
    host.remove();
  }
}
