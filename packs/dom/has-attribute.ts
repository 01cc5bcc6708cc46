import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, optionalText, suggestion, wrongArgument } from '../shared/arguments';
import { phrase, shown, shownAsExpected } from '../shared/phrase';
import { elementMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';

/**
 * Matches an element that has this attribute. If a text is given, the value of the attribute must match it.
 *
 * @param name - The attribute's name.
 * @param text - The whole value, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<a href="/home"></a>';
 * assertThat(document.querySelector('a'), hasAttribute('href', /^\//));
 * assertThat(document.querySelector('a'), hasAttribute('herf')); // fails: was <a href="/home">, which has no "herf" (there is "href")
 * ```
 */
export const hasAttribute = factory(
  { name: 'hasAttribute', required: ['name'], optional: ['text'] },
  (name: string, ...text: [text?: ExpectedText]): Matcher<DomNode> => {
    if (typeof name !== 'string' || !/^[^\s"'=<>/]+$/.test(name)) {
      throw wrongArgument('hasAttribute', "an attribute's name first", name);
    }
    const matcher = optionalText('hasAttribute', text);
    return elementMatcher(
      () =>
        phrase`an element ${matcher ? phrase`whose ${name} is ${shown(matcher)}` : phrase`with the attribute ${shown(name)}`}`,
      (element, check, tell) => {
        const value = native(element).getAttribute(name);
        if (value !== null) return !matcher || check.feature(name, value, matcher);
        return tell(
          false,
          () =>
            phrase`which has no ${shownAsExpected(name)}${suggestion(native(element).getAttributeNames(), name)}`,
        );
      },
    );
  },
);
