import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { shown } from '../shared/arguments';
import { type DomNode, elementMatcher } from './element-matcher';

const COMMENT = 8;

/**
 * Matches an element with nothing in it but comments. White space counts as content.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<p><!-- none --></p><b> </b>';
 * assertThat(document.querySelector('p'), isEmptyElement());
 * assertThat(document.querySelector('b'), isEmptyElement()); // fails: was <b></b>, which holds " "
 * ```
 */
export const isEmptyElement = factory({ name: 'isEmptyElement' }, (): Matcher<DomNode> =>
  elementMatcher(
    () => 'an empty element',
    (element, _check, tell) =>
      [...element.childNodes].every(({ nodeType }) => nodeType === COMMENT) ||
      tell(false, () => `which holds ${shown(element.innerHTML)}`),
  ),
);
