import { hasProperties, is, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { isObjectWithKeys, wrongArgument } from '../shared/arguments';
import { phrase, type Phrase, shown } from '../shared/phrase';
import { type Control, controlsIn, hasOneOfRoles, isTickBox, valueOfControl } from './controls';
import { elementMatcher } from './element-matcher';
import { type DomNode, tagOf } from './nodes';

/**
 * Matches a form control by its current value. That is a number or `null` for a number field, a list for a multiple
 * `select`, and text for any other field. A slider or a similar widget gives its `aria-valuenow`.
 *
 * @param expected - A value or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<input type="number" value="3">';
 * assertThat(document.querySelector('input'), hasFormValue(greaterThan(2)));
 * assertThat(document.querySelector('input'), hasFormValue(4)); // fails: was <input type="number" value="3"> (value) was <3>, expected <4>
 * ```
 */
export const hasFormValue = factory(
  { name: 'hasFormValue', required: ['expected'] },
  (expected: unknown): Matcher<DomNode> => {
    const matcher = is(expected);
    return elementMatcher(
      () => phrase`a control whose value is ${shown(matcher)}`,
      (element, check) => {
        if (isTickBox(element)) {
          return check.cannotJudge('is ticked or not: use isChecked(), or hasFormValues(…) on its form');
        }
        const isField = /^(input|select|textarea|output|button|option|meter|progress)$/.test(tagOf(element));
        if (!isField && !hasOneOfRoles(element, 'meter progressbar slider spinbutton')) {
          return check.cannotJudge('is no form control');
        }
        const now = element.getAttribute('aria-valuenow');
        const value = isField ? valueOfControl(element) : now === null ? null : Number(now);
        const clash = typeClash(value, expected);
        return clash ? check.cannotJudge(clash) : check.feature('value', value, matcher);
      },
    );
  },
);

/**
 * Matches a form or a fieldset by the values of its named controls. A single checkbox gives `true` or `false`.
 * Checkboxes that share a name give a list of the checked values. A radio group gives the chosen value.
 *
 * @param values - A value or a matcher for each name. The form may have others.
 * @example
 * ```ts
 * document.body.innerHTML = '<form><input name="city" value="Oslo"><input name="agreed" type="checkbox"></form>';
 * assertThat(document.querySelector('form'), hasFormValues({ city: 'Oslo' }));
 * assertThat(document.querySelector('form'), hasFormValues({ agreed: true })); // fails: was <form><input name="city" value="Oslo"><input name="agreed" type="checkbox"></form> .agreed was <false>, expected <true>
 * ```
 */
export const hasFormValues = factory(
  { name: 'hasFormValues', required: ['values'] },
  (values: Readonly<Record<string, unknown>>): Matcher<DomNode> => {
    if (!isObjectWithKeys(values)) {
      throw wrongArgument('hasFormValues', "some values by name, as in { city: 'Oslo' }", values);
    }
    const matcher = hasProperties(values);
    return elementMatcher(
      () => phrase`a form with the values ${shown(values)}`,
      (element, check) => {
        const controls = controlsIn(element);
        if (!controls) return check.cannotJudge('is no form or fieldset');
        const groups = new Map<string, Control[]>();
        for (const control of controls) {
          // A name that ends in [] can be given with or without the brackets.
          for (const name of new Set([control.name, control.name?.replace(/\[]$/, '')])) {
            if (name) groups.set(name, [...(groups.get(name) ?? []), control]);
          }
        }
        const found = new Map(Array.from(groups, ([name, group]) => [name, valueOfGroup(group)]));
        for (const [name, expected] of Object.entries(values)) {
          const clash = typeClash(found.get(name), expected);
          if (clash) return check.cannotJudge(phrase`the field ${shown(name)} ${clash}`);
        }
        return check.that(Object.fromEntries(found), matcher);
      },
    );
  },
);

/** The words for an expected value that the control could never hold, such as `'3'` for a number field. */
function typeClash(value: unknown, expected: unknown): Phrase | undefined {
  const arePlain = [value, expected].every((one) => /^(string|number|boolean)$/.test(typeof one));
  if (!arePlain || typeof value === typeof expected) return undefined;
  return phrase`holds the ${typeof value} ${shown(value)}, which no ${typeof expected} equals`;
}

function valueOfGroup(group: readonly Control[]): unknown {
  const boxes = group.filter(isTickBox);
  const ticked = boxes.filter(({ checked }) => checked).map(({ value }) => value);
  if (boxes.length === 0) return group.length === 1 ? valueOfControl(group[0]) : group.map(valueOfControl);
  if (boxes[0].type === 'radio') return ticked.at(0);
  return boxes.length === 1 ? boxes[0].checked : ticked;
}
