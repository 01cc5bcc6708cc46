import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly } from './briefly';
import { type Control, controlsIn } from './controls';
import { type DomNode, native } from './nodes';
import { stateMatcher } from './state-matcher';

/**
 * Matches an element that passes form validation and has no `aria-invalid`. A form or a fieldset matches if all its
 * controls pass validation. No `invalid` event is fired.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<form><input name="city" required></form><input value="Oslo" required>';
 * assertThat(document.querySelector('[value]'), isValid());
 * assertThat(document.querySelector('form'), isValid()); // fails: was <form><input name="city" required></form>, in which <input name="city" required> is invalid (valueMissing)
 * ```
 */
export const isValid = factory({ name: 'isValid' }, (): Matcher<DomNode> =>
  stateMatcher(
    'a valid element',
    (element) => isMarkedInvalid(element) || invalidControlOf(element) !== undefined,
    (element, _check, tell) => {
      if (isMarkedInvalid(element)) return tell(false, () => 'which has aria-invalid');
      const invalid = invalidControlOf(element);
      if (!invalid) return true;
      const faults = FAULTS.filter((fault) => invalid.validity[fault]).join(', ');
      const subject = invalid === element ? 'which' : `in which ${briefly(invalid)}`;
      return tell(false, () => `${subject} is invalid (${faults})`);
    },
  ),
);

function isMarkedInvalid(element: Element): boolean {
  return !/^(false)?$/.test(native(element).getAttribute('aria-invalid') ?? '');
}

/** HTML does not validate a control that is disabled, read-only or hidden. */
function invalidControlOf(element: Element): Control | undefined {
  const controls = controlsIn(element) ?? [element as Control];
  return controls.find(({ willValidate, validity }) => willValidate && !validity.valid);
}

const FAULTS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;
