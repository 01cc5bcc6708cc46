import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type Control, hasOneOfRoles, isTickBox } from './controls';
import { elementMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';

/**
 * Matches a checkbox or a radio button that is checked, or an element with such a role whose `aria-checked` is
 * `true`. It *cannot judge* any other element.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<input type="checkbox" checked><b role="switch" aria-checked="false"></b>';
 * assertThat(document.querySelector('input'), isChecked());
 * assertThat(document.querySelector('b'), isChecked()); // fails: was <b role="switch" aria-checked="false">, which is not checked
 * ```
 */
export const isChecked = factory({ name: 'isChecked' }, (): Matcher<DomNode> =>
  elementMatcher(
    () => 'a checked element',
    (element, check, tell) => {
      const state = isTickBox(element)
        ? String((element as Control).checked)
        : native(element).getAttribute('aria-checked');
      const canBeChecked =
        isTickBox(element) ||
        hasOneOfRoles(element, 'checkbox radio switch menuitemcheckbox menuitemradio option treeitem');
      if (!canBeChecked || !/^(true|false|mixed)$/.test(state ?? '')) {
        return check.cannotJudge('is no checkbox or radio button, and has no such role with aria-checked');
      }
      return tell(
        state === 'true',
        () => `which is ${state === 'true' ? '' : state === 'mixed' ? 'partly ' : 'not '}checked`,
      );
    },
  ),
);
