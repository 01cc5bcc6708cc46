import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, shown, textOf } from '../shared/arguments';
import { compressed, type DomNode, nodeMatcher } from './element-matcher';

/**
 * Matches a node by its text content, with the ends trimmed and each run of white space made one space.
 *
 * @param text - The whole text, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<p> 2 items\n left </p>';
 * assertThat(document.querySelector('p'), hasText('2 items left'));
 * assertThat(document.querySelector('p'), hasText('2 items')); // fails: was <p>2 items left</p> (text) was "2 items left", expected "2 items"
 * ```
 */
export const hasText = factory(
  { name: 'hasText', required: ['text'] },
  (text: ExpectedText): Matcher<DomNode> => {
    const matcher = textOf('hasText', typeof text === 'string' ? compressed(text) : text);
    return nodeMatcher(
      () => `an element whose text is ${shown(matcher)}`,
      (node, check) =>
        check.feature(
          'text',
          compressed(((node as Partial<Document>).documentElement ?? node).textContent),
          matcher,
        ),
    );
  },
);
