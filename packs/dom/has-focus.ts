import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly, type DomNode, elementMatcher } from './element-matcher';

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
  elementMatcher(
    () => 'an element with the focus',
    (element, _check, tell) => {
      const focused =
        (element.getRootNode() as Partial<Document>).activeElement ?? element.ownerDocument.activeElement;
      return (
        focused === element ||
        tell(false, () => `while the focus was on ${focused ? briefly(focused) : 'nothing'}`)
      );
    },
  ),
);
