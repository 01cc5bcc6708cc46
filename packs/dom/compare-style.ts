import colorString from 'color-string';
import { isInLaidOutDocument, native } from './nodes';
import { computeOnProbe, NEEDS_BOX } from './style-probe';
import { declaredValuesOf, usesUnsetVariable } from './unset-variables';

/** For these, a browser reports the size in pixels that layout gave, and not the value that was declared. */
const FROM_LAYOUT =
  /^(width|height|(inline|block)-size|(margin|padding|inset)-.*|top|right|bottom|left|grid-template-(rows|columns))$/;

/** Values that depend on the element's place in the page, which a probe does not share. */
const DEPENDS_ON_PLACE = /\brevert\b|[\d.]cq(w|h|i|b|min|max)\b|\b(attr|anchor|anchor-size|sibling-\w+)\(/i;

const COLOR = /color$|^(fill|stroke)$/;

const NUMBER = /(-?[\d.]+(?:e[+-]?\d+)?)/;

/** `expected` is the value in the form in which the engine computes it. */
export interface StyleComparison {
  readonly verdict: 'same' | 'different' | 'unknown';
  readonly expected: string;
}

/** Compares an element's computed style with a declaration. `declared` holds that declaration, as the engine parsed it. */
export function compareStyle(
  element: Element,
  property: string,
  value: string,
  declared: CSSStyleDeclaration,
): StyleComparison {
  const computed = (native(element).ownerDocument.defaultView as Window).getComputedStyle(element);
  const actualOf = (name: string): string => computed.getPropertyValue(name).trim();
  const written = declared.getPropertyValue(property) || value;
  const isInBrowser = isInLaidOutDocument(element);
  const hasBox = isInBrowser && native(element).getClientRects().length > 0;
  // A browser may report no transform for an element that it does not show.
  if (isInBrowser && !hasBox && NEEDS_BOX.test(property) && actualOf(property) === 'none') {
    const hasNone = declaredValueOf(element, property) === 'none';
    return { verdict: !hasNone ? 'unknown' : written === 'none' ? 'same' : 'different', expected: written };
  }
  if (actualOf(property) === written) return { verdict: 'same', expected: written };
  const isDropped = usesUnsetVariable(value, computed);
  const ownValues = isDropped ? declaredValuesOf(element, property) : [];
  if (ownValues.length > 0) {
    const verdict =
      ownValues.at(-1) === written ? 'same' : ownValues.includes(written) ? 'unknown' : 'different';
    return { verdict, expected: written };
  }
  // jsdom keeps nothing of `border: none`.
  if (declared.length === 0) {
    return { verdict: actualOf(property) === '' ? 'same' : 'different', expected: written };
  }
  if (DEPENDS_ON_PLACE.test(value)) return { verdict: 'unknown', expected: written };

  const longhands = Array.from({ length: declared.length }, (_, index) => declared.item(index));
  const [whole, ...parts] = computeOnProbe(element, [property, value], [property, ...longhands]);
  const verdicts = longhands.map((name, index) => {
    const expected = parts[index];
    if (expected !== '' && isSameValue(actualOf(name), expected)) return 'same';
    if (!isInBrowser && COLOR.test(name) && isSameColor(actualOf(name), expected)) return 'same';
    if (!hasBox || !FROM_LAYOUT.test(name) || /^(-?[\d.]+px ?)+$/.test(expected)) return 'different';
    // A keyword such as `auto` can be compared with the declared value. A percentage may or may not be the same size.
    const keyword = expected.includes('%') ? undefined : declaredValueOf(element, name);
    return keyword === undefined ? 'unknown' : keyword === expected ? 'same' : 'different';
  });
  const verdict = (['different', 'unknown'] as const).find((one) => verdicts.includes(one));
  return { verdict: verdict ?? (isDropped ? 'unknown' : 'same'), expected: whole || written };
}

/** The value before layout, in a browser that can tell. */
function declaredValueOf(element: Element, property: string): string | undefined {
  return (native(element) as Partial<Element>).computedStyleMap?.().get(property)?.toString();
}

/** happy-dom keeps a colour as it was written: as a name, in hex or with `rgb()`. */
function isSameColor(one: string, other: string): boolean {
  const [channels, otherChannels] = [one, other].map((color) => colorString.get.rgb(color.toLowerCase()));
  // In hex, the opacity has 255 steps.
  return (
    !!channels &&
    !!otherChannels &&
    channels.every((channel, index) => Math.abs(channel - otherChannels[index]) < 1 / 255)
  );
}

/** A browser rounds numbers to six digits, and a length in layout to 1/64 of a pixel. */
function isSameValue(one: string, other: string): boolean {
  const [parts, otherParts] = [one.split(NUMBER), other.split(NUMBER)];
  const isSamePart = (part: string, index: number): boolean => {
    if (part === otherParts[index]) return true;
    const allowed = parts[index + 1]?.startsWith('px') ? 1 / 64 : 1e-5;
    return (
      index % 2 === 1 &&
      !one.includes('url(') &&
      Math.abs(Number(part) - Number(otherParts[index])) <= allowed
    );
  };
  return parts.length === otherParts.length && parts.every(isSamePart);
}
