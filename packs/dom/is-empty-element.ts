import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { phrase, shown } from '../shared/phrase';
import { textInField } from './controls';
import { elementMatcher } from './element-matcher';
import { COMMENT, type DomNode, native, TEXT } from './nodes';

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
    (element, check, tell) => {
      const { childNodes, innerHTML } = native(element);
      if (![...childNodes].every(showsNothing)) {
        return tell(false, () => phrase`which holds ${shown(innerHTML)}`);
      }
      const value = textInField(element);
      return (
        value === '' || check.cannotJudge(phrase`holds ${shown(value)} as its value: use hasFormValue('')`)
      );
    },
  ),
);

/** Frameworks such as Vue mark a place with a comment or an empty text node. */
function showsNothing(node: Node): boolean {
  const { nodeType, nodeValue } = native(node);
  return nodeType === COMMENT || (nodeType === TEXT && nodeValue === '');
}
