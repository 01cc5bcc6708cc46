import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { wrongArgument } from '../shared/arguments';
import { briefly } from './briefly';
import { nodeMatcher } from './element-matcher';
import { type DomNode, isNode, native } from './nodes';

/**
 * Matches a node that is this element, or has it somewhere inside.
 *
 * @param element - The element. The `null` of a query that found nothing is refused.
 * @example
 * ```ts
 * document.body.innerHTML = '<main><p></p></main>';
 * assertThat(document.body, containsElement(document.querySelector('p')));
 * assertThat(document.querySelector('p'), containsElement(document.body)); // fails: was <p>
 * ```
 */
export const containsElement = factory(
  { name: 'containsElement', required: ['element'] },
  (element: DomNode | null): Matcher<DomNode> => {
    if (!isNode(element)) throw wrongArgument('containsElement', 'an element', element);
    return nodeMatcher(
      () => `an element containing ${briefly(element)}`,
      (node) => native(node).contains(element),
    );
  },
);
