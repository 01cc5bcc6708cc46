import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { matcherOfNodes } from './element-matcher';
import { type DomNode, isNode, native } from './nodes';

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
export const isInDocument = factory(
  { name: 'isInDocument' },
  (): Matcher<DomNode | null> =>
    matcherOfNodes(
      'a DOM node or null',
      (value): value is Node | null => value === null || isNode(value),
      () => 'an element in the document',
      (node, _check, tell) =>
        node !== null && (native(node).isConnected || tell(false, () => 'which is in no document')),
    ) as Matcher<DomNode | null>,
);
