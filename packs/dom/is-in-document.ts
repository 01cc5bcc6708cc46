import { defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly, type DomNode, isNode } from './element-matcher';

/**
 * Matches a node that is in a document, inside a shadow root too. `null` is a mismatch, so that
 * `not(isInDocument())` suits a query that found nothing.
 *
 * @example
 * ```ts
 * assertThat(document.querySelector('dialog'), not(isInDocument()));
 * assertThat(document.createElement('p'), isInDocument()); // fails: was <p>, which is in no document
 * ```
 */
export const isInDocument = factory({ name: 'isInDocument' }, (): Matcher<DomNode | null> =>
  defineMatcher(
    satisfies(
      'a DOM node or null',
      (value: unknown): value is Node | null => value === null || isNode(value),
    ),
    'an element in the document',
    (node, check) => {
      if (node) {
        check.found(() => `was ${briefly(node)}${node.isConnected ? '' : ', which is in no document'}`);
      }
      return !!node?.isConnected;
    },
  ),
);
