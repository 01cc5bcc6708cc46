import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly } from './briefly';
import { type DomNode, native } from './nodes';
import { stateMatcher } from './state-matcher';

/**
 * Matches the element that has the focus in its document or shadow root.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<input><button>Go</button>';
 * document.querySelector('input')?.focus();
 * assertThat(document.querySelector('input'), hasFocus());
 * assertThat(document.querySelector('button'), hasFocus()); // fails: was <button>Go</button>, while the focus was on <input>
 * ```
 */
export const hasFocus = factory({ name: 'hasFocus' }, (): Matcher<DomNode> =>
  stateMatcher(
    'an element with the focus',
    (element) => focusedNear(element) === element,
    (element, _check, tell) => {
      const focused = focusedNear(element);
      return (
        focused === element ||
        tell(false, () => `while the focus was on ${focused ? briefly(focused) : 'nothing'}`)
      );
    },
  ),
);

/** The focused element of the document or shadow root that `element` is in. */
function focusedNear(element: Element): Element | null {
  const root = native(element).getRootNode() as Partial<Document>;
  return root.activeElement ?? native(element).ownerDocument.activeElement;
}
