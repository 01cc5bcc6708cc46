import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import type { Control } from './controls';
import { briefly, type DomNode, elementMatcher } from './element-matcher';

/**
 * Matches an element that meets its constraints and has no `aria-invalid`, or a form or fieldset whose controls all
 * meet theirs. It fires no `invalid` event.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<form><input name="city" required></form><input value="Oslo" required>';
 * assertThat(document.querySelector('[value]'), isValid());
 * assertThat(document.querySelector('form'), isValid()); // fails: was <form>…</form>, in which <input name="city" required> is invalid (valueMissing)
 * ```
 */
export const isValid = factory({ name: 'isValid' }, (): Matcher<DomNode> =>
  elementMatcher(
    () => 'a valid element',
    (element, _check, tell) => {
      if (!/^(false)?$/.test(element.getAttribute('aria-invalid') ?? '')) {
        return tell(false, () => 'which has aria-invalid');
      }
      const controls = [...((element as Partial<HTMLFormElement>).elements ?? [element])] as Control[];
      // HTML leaves out the controls that are disabled, read-only or hidden.
      const wrong = controls.find(({ willValidate, validity }) => willValidate && !validity.valid);
      if (!wrong) return true;
      const faults = FAULTS.filter((fault) => wrong.validity[fault]).join(', ');
      return tell(
        false,
        () => `${wrong === element ? 'which' : `in which ${briefly(wrong)}`} is invalid (${faults})`,
      );
    },
  ),
);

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
