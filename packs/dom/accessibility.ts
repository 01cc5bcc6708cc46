import { computeAccessibleDescription, computeAccessibleName } from 'dom-accessibility-api';
import { emptyString, type Matcher, not } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText, searchableTextOf } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { elementMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';

/**
 * Matches an element by the name that a screen reader would say for it.
 *
 * @param text - The whole name, a RegExp that searches, or a matcher. Without it, any but the empty one will do.
 * @example
 * ```ts
 * document.body.innerHTML = '<label>City <input></label>';
 * assertThat(document.querySelector('input'), hasAccessibleName('City'));
 * assertThat(document.querySelector('input'), hasAccessibleName('Town')); // fails: was <input> (accessible name) was "City", expected "Town"
 * ```
 */
export const hasAccessibleName = factory(
  { name: 'hasAccessibleName', optional: ['text'] },
  (...text: [text?: ExpectedText]): Matcher<DomNode> =>
    accessibleTextMatcher(
      'accessible name',
      computeAccessibleName,
      optionalText('hasAccessibleName', text, searchableTextOf),
    ),
);

/**
 * Matches an element by the description that a screen reader would say after its name.
 *
 * @param text - The whole description, a RegExp that searches, or a matcher. Without it, any but the empty one will do.
 * @example
 * ```ts
 * document.body.innerHTML = '<input aria-describedby="tip"><p id="tip">As on your card</p>';
 * assertThat(document.querySelector('input'), hasAccessibleDescription(/card/));
 * assertThat(document.querySelector('p'), hasAccessibleDescription()); // fails: was <p id="tip">As on your card</p> (accessible description) was "", expected not an empty string
 * ```
 */
export const hasAccessibleDescription = factory(
  { name: 'hasAccessibleDescription', optional: ['text'] },
  (...text: [text?: ExpectedText]): Matcher<DomNode> =>
    accessibleTextMatcher(
      'accessible description',
      computeAccessibleDescription,
      optionalText('hasAccessibleDescription', text, searchableTextOf),
    ),
);

function accessibleTextMatcher(
  name: string,
  compute: (element: Element) => string,
  matcher: Matcher<never> | undefined,
): Matcher<DomNode> {
  return elementMatcher(
    () => phrase`an element ${matcher ? phrase`whose ${name} is ${shown(matcher)}` : `with an ${name}`}`,
    (element, check) => {
      const texts = native(element).ownerDocument.defaultView
        ? [compute(element)]
        : copiesWithStyles(element).map((copy) => compute(copy));
      return texts.length > 0 && texts.every((text) => text === texts[0])
        ? check.feature(name, texts[0], matcher ?? not(emptyString()))
        : check.cannotJudge(
            `is in a document without styles, on which its ${name} depends: put it in a page`,
          );
    },
  );
}

/**
 * A document from `DOMParser` has no window, and so no computed styles. This gives the element in two copies of its
 * document: one where elements are inline unless their own style says otherwise, and one where they are blocks.
 */
function copiesWithStyles(element: Element): Element[] {
  const { ownerDocument } = native(element);
  const index = [...ownerDocument.querySelectorAll('*')].indexOf(element);
  if (index < 0) return [];
  return ['inline', 'block'].map((display) => {
    const getComputedStyle = (one: HTMLElement): Pick<CSSStyleDeclaration, 'getPropertyValue'> => ({
      getPropertyValue: (name) =>
        native(one).style?.getPropertyValue(name) || (name === 'display' ? display : ''),
    });
    const copy = ownerDocument.cloneNode(true) as Document;
    Object.defineProperty(copy, 'defaultView', { value: { getComputedStyle } });
    return copy.querySelectorAll('*')[index];
  });
}
