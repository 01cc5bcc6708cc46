import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { withHint } from '../../src/shared/hints';
import { elementMatcher } from './element-matcher';
import type { DomNode } from './nodes';
import { whyHidden } from './visibility';

/**
 * Matches an element in a document that nothing hides: no style, `hidden` attribute, closed `details` or
 * popover, or hidden iframe. In a browser, `checkVisibility` decides. A failure names the ancestor that hides it.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<nav hidden><a>Home</a></nav>';
 * assertThat(document.body, isVisible());
 * assertThat(document.querySelector('a'), isVisible()); // fails: was <a>Home</a>, inside <nav hidden>…</nav>, which has the hidden attribute
 * ```
 */
export const isVisible = factory({ name: 'isVisible' }, (): Matcher<DomNode> =>
  withHint(
    elementMatcher(
      () => 'a visible element',
      (element, _check, tell) => {
        const reason = whyHidden(element);
        return tell(!reason, reason);
      },
    ),
    (actual, isNegated) =>
      actual === null && isNegated ? 'for an element that is absent, write not(isInDocument()).' : undefined,
  ),
);
