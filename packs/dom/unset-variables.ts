import { native } from './nodes';

// An engine drops a value that uses a variable which is not defined. `var(--ok)` and `var(--danger)` are then computed
// alike. Component tests often load no theme, so such a value is compared with what the element declares.

const INHERITED = /^(color|font.*|line-height|letter-spacing|fill|stroke)$/;

/** Whether a value uses a variable without a fallback that the element does not have. */
export function usesUnsetVariable(value: string, computed: CSSStyleDeclaration): boolean {
  return [...value.matchAll(/var\(\s*(--[^\s,)]+)\s*\)/g)].some(
    ([, name]) => computed.getPropertyValue(name).trim() === '',
  );
}

/** The values that are declared for a property, in the order of the style sheets. An inline value stands alone. */
export function declaredValuesOf(element: Element, property: string): string[] {
  const { parentElement } = native(element);
  const root = native(element).getRootNode() as ParentNode & Partial<DocumentOrShadowRoot>;
  const valueIn = (style: CSSStyleDeclaration | undefined): string =>
    style?.getPropertyValue(property).trim() ?? '';
  const inline = valueIn((native(element) as Partial<HTMLElement>).style);
  // A shadow root of happy-dom does not list its style sheets.
  const sheets = root.styleSheets
    ? Array.from(root.styleSheets)
    : Array.from(root.querySelectorAll('style'), (style) => style.sheet ?? {});
  const values = inline
    ? [inline]
    : [...sheets, ...(root.adoptedStyleSheets ?? [])]
        .flatMap(rulesIn)
        .filter((rule) => valueIn(rule.style) !== '' && appliesTo(element, rule))
        .map((rule) => valueIn(rule.style));
  const inherits = values.length > 0 ? values.at(-1) === 'inherit' : INHERITED.test(property);
  return inherits && parentElement ? declaredValuesOf(parentElement, property) : values;
}

function rulesIn(holder: { cssRules?: CSSRuleList }): CSSStyleRule[] {
  try {
    return Array.from(holder.cssRules ?? [], (rule) => rule as CSSStyleRule).flatMap((rule) => [
      rule,
      ...rulesIn(rule),
    ]);
  } catch {
    // A browser hides the rules of a style sheet from another origin.
    return [];
  }
}

function appliesTo(element: Element, { selectorText }: CSSStyleRule): boolean {
  try {
    return native(element).matches(selectorText);
  } catch {
    // An emulator throws on a selector that it does not know, and does not apply that rule either.
    return false;
  }
}
