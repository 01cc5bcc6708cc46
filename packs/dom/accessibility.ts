import { computeAccessibleDescription, computeAccessibleName, getRole } from 'dom-accessibility-api';
import { emptyString, isNull, type Matcher, not, type ValueOrMatcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText, shown, textOf } from '../shared/arguments';
import { type DomNode, elementMatcher } from './element-matcher';

/**
 * Matches an element by its ARIA role, given or implied. One with none, such as a `div`, has the role `null`.
 *
 * @param role - The role, or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<a href="/">Home</a>';
 * assertThat(document.querySelector('a'), hasRole('link'));
 * assertThat(document.querySelector('a'), hasRole('button')); // fails: was <a href="/">Home</a> (role) was "link", expected "button"
 * ```
 */
export const hasRole = factory(
  { name: 'hasRole', required: ['role'] },
  (role: ValueOrMatcher<string | null>): Matcher<DomNode> => {
    const matcher = role === null ? isNull() : textOf('hasRole', role);
    return elementMatcher(
      () => `an element whose role is ${shown(matcher)}`,
      (element, check) => check.feature('role', getRole(element), matcher),
    );
  },
);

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
    spoken('accessible name', computeAccessibleName, optionalText('hasAccessibleName', text)),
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
    spoken(
      'accessible description',
      computeAccessibleDescription,
      optionalText('hasAccessibleDescription', text),
    ),
);

function spoken(
  name: string,
  compute: (element: Element) => string,
  matcher: Matcher<never> | undefined,
): Matcher<DomNode> {
  return elementMatcher(
    () => `an element ${matcher ? `whose ${name} is ${shown(matcher)}` : `with an ${name}`}`,
    (element, check) => check.feature(name, compute(element), matcher ?? not(emptyString())),
  );
}
