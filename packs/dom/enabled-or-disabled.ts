import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly, type DomNode, elementMatcher } from './element-matcher';
import { firstChild } from './visibility';

/**
 * Matches a form control that is disabled, by its own attribute or by a `fieldset`, `optgroup` or `select` around it.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<fieldset disabled><legend><input id="a"></legend><input id="b"></fieldset>';
 * assertThat(document.querySelector('#b'), isDisabled());
 * assertThat(document.querySelector('#a'), isDisabled()); // fails: was <input id="a">
 * ```
 */
export const isDisabled = factory({ name: 'isDisabled' }, (): Matcher<DomNode> =>
  byDisabling('a disabled element', true),
);

/**
 * Matches an element that is not disabled. A failure names the ancestor that disables it.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<button>Save</button><fieldset disabled><input></fieldset>';
 * assertThat(document.querySelector('button'), isEnabled());
 * assertThat(document.querySelector('input'), isEnabled()); // fails: was <input>, disabled by <fieldset disabled>…</fieldset>
 * ```
 */
export const isEnabled = factory({ name: 'isEnabled' }, (): Matcher<DomNode> =>
  byDisabling('an enabled element', false),
);

function byDisabling(text: string, wanted: boolean): Matcher<DomNode> {
  return elementMatcher(
    () => text,
    (element, check, tell) => {
      const button = canBeDisabled(element) ? null : element.closest('button');
      // A query by text often finds the label inside a button, which would pass for enabled.
      if (button && disablerOf(button)) {
        return check.cannotJudge(() => `is only inside ${briefly(button)}: assert on that`);
      }
      const disabler = disablerOf(element);
      if (!disabler || disabler === element) return !!disabler === wanted;
      return tell(wanted, () => `disabled by ${briefly(disabler)}`);
    },
  );
}

function canBeDisabled({ localName }: Element): boolean {
  return /^(button|input|select|textarea|optgroup|option|fieldset)$|-/.test(localName);
}

function disablerOf(element: Element): Element | undefined {
  if (!canBeDisabled(element)) return undefined;
  for (let at: Element | null = element; at; at = at.parentElement) {
    if (!at.hasAttribute('disabled')) continue;
    if (at === element || at.localName === 'optgroup' || at.localName === 'select') return at;
    if (at.localName === 'fieldset' && !firstChild(at, 'legend')?.contains(element)) return at;
  }
  return undefined;
}
