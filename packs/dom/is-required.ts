import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { hasOneOfRoles, inputType } from './controls';
import { type DomNode, native, tagOf } from './nodes';
import { stateMatcher } from './state-matcher';

const ROLES = 'checkbox combobox gridcell listbox radiogroup searchbox spinbutton switch textbox tree';

/**
 * Matches a form control that must be filled in, by `required` or by `aria-required`.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<input required><textarea></textarea>';
 * assertThat(document.querySelector('input'), isRequired());
 * assertThat(document.querySelector('textarea'), isRequired()); // fails: was <textarea>
 * ```
 */
export const isRequired = factory({ name: 'isRequired' }, (): Matcher<DomNode> =>
  stateMatcher('a required element', mustBeFilled, mustBeFilled),
);

function mustBeFilled(element: Element): boolean {
  const isField = /^(input|select|textarea)$/.test(tagOf(element));
  if (
    (isField || hasOneOfRoles(element, ROLES)) &&
    native(element).getAttribute('aria-required') === 'true'
  ) {
    return true;
  }
  const takesInput = !/^(color|hidden|range|submit|image|reset|button)$/.test(inputType(element) ?? '');
  return isField && takesInput && element.hasAttribute('required');
}
