// Each wrapper is put inside each other, and the browser says whether the innermost element is visible.
const tag = (start) => (parent) => {
  parent.insertAdjacentHTML('beforeend', start);
  return parent.lastElementChild;
};
const inShadow = (html, isAssigned) => (parent) => {
  const host = tag('<div>Text</div>')(parent);
  host.attachShadow({ mode: 'open' }).innerHTML = html;
  return isAssigned ? host : host.shadowRoot.querySelector('[t]');
};

export const WRAPPERS = {
  ...Object.fromEntries(
    [
      '<div>',
      '<div hidden>',
      '<div hidden style="display: flex">',
      '<div style="display: none">',
      '<div style="display: contents">',
      '<div style="opacity: 0">',
      '<div style="visibility: hidden">',
      '<div style="visibility: visible">',
      '<div style="content-visibility: hidden">',
      '<details>',
      '<details open>',
      '<dialog>',
      '<dialog open>',
      '<div popover>',
      '<div popover style="display: block">',
    ].map((start) => [start, tag(start)]),
  ),
  'a shadow root': inShadow('<div t></div>'),
  'a slot': inShadow('<slot></slot>', true),
  'a hidden slot': inShadow('<div hidden><slot></slot></div>', true),
  'no slot': inShadow('', true),
  'used fallback': inShadow('<slot name="a"><div t></div></slot>'),
  'unused fallback': inShadow('<slot><div t></div></slot>'),
};

export function nested(document, ...names) {
  document.body.innerHTML = '';
  return tag('<b>Text</b>')(names.reduce((parent, name) => WRAPPERS[name](parent), document.body));
}

/** The cases on which `isVisible` does not agree with the browser. */
export function wrongVisibilities(dom, document) {
  const names = Object.keys(WRAPPERS);
  const wrong = names
    .flatMap((outer) => names.map((inner) => [outer, inner]))
    .filter((pair) => {
      const element = nested(document, ...pair);
      const isShown = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      return dom.isVisible().matches(element) !== isShown;
    });
  for (const style of ['', 'display: none', 'visibility: hidden', 'opacity: 0']) {
    const { contentDocument } = tag(`<iframe style="${style}"></iframe>`)(document.body);
    if (dom.isVisible().matches(nested(contentDocument)) !== (style === '')) wrong.push(['an iframe', style]);
  }
  return wrong.map((pair) => pair.join(' > '));
}
